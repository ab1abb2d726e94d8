// Edits while the dev server runs, in each version of Vite.
import { hasReloaded, launch, serveProject, VITES } from './dev-server';

const FILES = {
  'tsconfig.json':
    '{ "compilerOptions": { "module": "preserve", "target": "es2022", "strict": true, "skipLibCheck": true, "types": [] } }',
  'index.html': `<!doctype html><html><head><title>Shop</title><script type="module" src="/main.ts"></script></head>
<body x:DataType="./main.js#Shop"><noscript><b>Off</b></noscript>
  <h1>Shop</h1>
  <div class="a"><input id="name" bind:value="name"><button id="plain">Plain</button></div>
  <x-card bind:text="name"></x-card><x-fancy></x-fancy><x-note></x-note><x-badge></x-badge><x-finder></x-finder>
  <ul><template bind:each="rows"><li bind:text="."></li></template></ul>
  <script type="module">document.title = 'First';</script>
</body></html>`,
  'other.html': '<!doctype html><p>Other</p>',
  'main.ts': `import { bind } from '@bindable-props/dom'; import { BindableObject, bindableProp } from '@bindable-props/runtime';
    import './card.js'; import './fancy.js'; import './note.js'; import './finder.js';
    export class Shop extends BindableObject { @bindableProp name = 'Ann'; @bindableProp rows = ['a', 'b']; }
    bind(document.body, new Shop());
    document.querySelector('#plain')!.addEventListener('click', () => (document.title = 'Clicked'));`,
  'card.ts': `import { ContentView, defineElement } from '@bindable-props/dom';
    import { BindingMode, bindableProp } from '@bindable-props/runtime';
    import { theme } from './theme.js';
    const heading = '<h2>Card</h2>';
    export class Card extends ContentView {
      static override template = \`<template x:Host role="group" bind:title="text"></template>\${heading}<input class="entry" bind:value="text">\`;
      static override styles = [theme, 'h2 { order: 1 }'];
      @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
    }
    defineElement('x-card', Card);`,
  'fancy.ts': `import { defineElement } from '@bindable-props/dom'; import { Card } from './card.js';
    defineElement('x-fancy', class extends Card { static override styles = [...Card.styles, 'h2 { z-index: 1 }']; });`,
  'theme.ts': "export const theme: string = 'h2 { flex-grow: 1 }';",
  'note.ts': `import { ContentView, defineElement } from '@bindable-props/dom';
    import markup from './note.html?raw'; import css from './note.css?inline';
    class Note extends ContentView { static override template = markup; static override styles = css; }
    class Badge extends ContentView { static override template = String.raw\`<b>Badge</b>\`; }
    defineElement('x-note', Note); defineElement('x-badge', Badge);`,
  'note.html': '<p>Note</p>',
  'note.css': 'p { order: 1 }',
  'finder.ts': `import { ContentView, defineElement } from '@bindable-props/dom';
    class Finder extends ContentView {
      static override template = '<s>Find</s>';
      constructor() { super(); this.shadowRoot!.querySelectorAll('s').forEach((each) => (each.title = 'found')); }
    }
    defineElement('x-finder', Finder);`,
};

let browser: any;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser?.close());

describe.each(Object.entries(VITES))('Vite %s', (version, vite) => {
  let server: Awaited<ReturnType<typeof serveProject>>;
  let page: any;
  beforeAll(async () => {
    server = await serveProject(vite, FILES, '{ check: true }');
    page = await server.open(browser);
    await page.fill('#name', 'Bo');
  });
  afterAll(() => Promise.all([page?.close(), server?.stop()]));

  const sees = (text: string) => page.getByText(text, { exact: true }).first().waitFor();
  const overlay = () => page.locator('vite-error-overlay .message-body');
  async function hasStyle(selector: string, name: string, value: string) {
    const elements = await page.locator(selector).elementHandles();
    expect(elements).not.toEqual([]);
    await page.waitForFunction(
      ([all, key, wanted]: any) =>
        all.every((each: Element) => getComputedStyle(each).getPropertyValue(key) === wanted),
      [elements, name, value],
    );
  }
  const isLive = async () => expect([await hasReloaded(page), await page.inputValue('#name')]).toEqual([false, 'Bo']);

  test('a syntax error shows in the overlay, and mending it loses no state', async () => {
    await server.edit('card.ts', "'<h2>Card</h2>';", "'<h2>Card</h2>;");
    expect(await overlay().textContent()).toContain('Unterminated string');
    await server.edit('card.ts', "'<h2>Card</h2>;", "'<h2>Mended</h2>';");
    await sees('Mended');
    await overlay().waitFor({ state: 'detached' });
    await isLive();
  });

  test('a template reaches every instance, and a field keeps its focus and caret', async () => {
    await page
      .locator('x-card input')
      .evaluate((field: HTMLInputElement) => (field.focus(), field.setSelectionRange(1, 1)));
    await server.edit('card.ts', '<input class="entry"', '<em bind:text="text"></em><input class="wide"');
    await page.locator('x-fancy input.wide').waitFor();
    expect(await page.locator('em').allTextContents()).toEqual(['Bo', '']);
    await page.locator('x-card input.wide:focus').waitFor();
    await page.keyboard.type('r');
    expect(await page.inputValue('#name')).toBe('Bro');
    await page.keyboard.press('Backspace');

    await server.edit('card.ts', 'role="group" bind:title="text"', 'tabindex="0" bind:id="text"');
    await page.locator('x-card#Bo[tabindex]:not([role], [title])').waitFor();
    await isLive();
  });

  test('styles, inline or from a module, reach a subclass that builds on them', async () => {
    await server.edit('card.ts', 'order: 1', 'order: 2');
    await hasStyle('h2', 'order', '2');
    await server.edit('theme.ts', 'flex-grow: 1', 'flex-grow: 2');
    await hasStyle('h2', 'flex-grow', '2');
    await server.edit('fancy.ts', 'z-index: 1', 'z-index: 2');
    await hasStyle('x-fancy h2', 'z-index', '2');
    await isLive();
  });

  test('imported markup and styles are replaced, also for an instance that is made later', async () => {
    await server.edit('note.html', 'Note', 'Second note');
    await sees('Second note');
    await server.edit('note.css', '1', '2');
    await server.edit('note.ts', '>Badge<', '>Second badge<');
    await sees('Second badge');
    await page.evaluate("document.body.append(document.createElement('x-note'))");
    await hasStyle('x-note p', 'order', '2');
    expect(await page.getByText('Second note').count()).toBe(2);
    await isLive();
  });

  test('an instance that is out of the page catches up when it comes back', async () => {
    await page.evaluate(
      "(window.away = document.querySelector('x-note')).before((window.mark = new Comment())); away.remove()",
    );
    await server.edit('note.html', 'Second note', 'Third note');
    await sees('Third note');
    expect(await page.evaluate('away.shadowRoot.textContent')).toBe('Second note');
    await page.evaluate('mark.replaceWith(away)');
    await page.waitForFunction("away.shadowRoot.textContent === 'Third note'");
    await isLive();
  });

  test("a page's edit keeps the elements that it does not touch, and leaves other pages alone", async () => {
    const other = await server.open(browser, 'other.html');
    const kept = await page.locator('#name, #plain, x-card, li').elementHandles();
    await server.edit(
      'index.html',
      '<h1>Shop</h1>\n  <div class="a">',
      '<h1>Store</h1><u bind:text="name"></u><div class="b">',
    );
    await sees('Store');
    expect([await page.textContent('u'), await page.getAttribute('div', 'class')]).toEqual(['Bo', 'b']);
    expect(await page.evaluate((all: Element[]) => all.map((each) => each.isConnected), kept)).toEqual(
      Array(5).fill(true),
    );
    await isLive();
    expect(await hasReloaded(other)).toBe(false);
    await other.close();
  });

  test.each([
    ['the check', 'index.html', '<u bind:text="name">', '<u bind:text="nmae">', "no member 'nmae'"],
    ['the page', 'note.html', '<p>', '<p x:Name="id">', 'x:Name='],
  ])('a mistake that %s finds shows until it is mended', async (_, file, right, wrong, message) => {
    await server.edit(file, right, wrong);
    await overlay().filter({ hasText: message }).waitFor();
    await server.edit(file, wrong, right);
    await overlay().waitFor({ state: 'detached' });
    await page.locator('u', { hasText: 'Bo' }).waitFor();
    await isLive();
  });

  test('a mistake outlasts an edit of styles, and a page that has loaded with it keeps its state', async () => {
    await server.edit('index.html', '<u bind:text="name">', '<u bind:text="nmae">');
    await overlay().waitFor();
    await page.close();
    page = await server.open(browser);
    await overlay().waitFor();
    await page.keyboard.press('Escape');
    await page.fill('#name', 'Bo');
    await server.edit('note.css', '2', '3');
    await hasStyle('x-note p', 'order', '3');
    await overlay().waitFor();
    await server.edit('index.html', '<u bind:text="nmae">', '<u bind:text="name">');
    await page.locator('u', { hasText: 'Bo' }).waitFor();
    await overlay().waitFor({ state: 'detached' });
    await isLive();
  });

  const UNSURE = [
    ['code', 'card.ts', "text = '';", "text = '?';"],
    ['an inline script', 'index.html', "'First'", "'Second'"],
    ['the head', 'index.html', '<title>Shop', '<title>Store'],
    ['an element that a script holds', 'index.html', '<button id="plain">', '<button id="plain" bind:title="name">'],
    ['a template in which code looks elements up', 'finder.ts', '<s>Find</s>', '<s>Find</s><s>More</s>'],
    ['a module of styles that does more', 'theme.ts', 'export', "console.log('again'); export"],
  ];
  test.each(version === '8' ? UNSURE : UNSURE.slice(0, 2))('an edit of %s reloads', async (_, file, before, after) => {
    await page.close();
    page = await server.open(browser);
    await Promise.all([page.waitForEvent('load'), server.edit(file, before, after)]);
    expect(await hasReloaded(page)).toBe(true);
  });
});

test('with hot: false, an edit reloads', async () => {
  const server = await serveProject('vite', FILES, '{ hot: false }');
  try {
    const page = await server.open(browser);
    await server.edit('card.ts', '>Card<', '>Edited<');
    await page.getByText('Edited').first().waitFor();
    expect(await hasReloaded(page)).toBe(true);
  } finally {
    await server.stop();
  }
});
