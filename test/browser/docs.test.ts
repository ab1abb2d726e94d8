// Each page on the DOM opens with a script and its markup, which must work as they stand.
import fs from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { newPage, serve } from './support/browser';
import { checkFiles, falseAlarmsIn } from './support/checker';
import { button, root } from './support/examples';
import { bundle } from './support/pages';

const uses: Record<string, [use: (page: Page) => Promise<unknown>, shown: string]> = {
  dom: [(page) => button(page, 'Add').dblclick(), '2 so far'],
  templates: [
    async (page) => [await button(page, 'Remove').first().click(), await button(page, 'Remove').click()],
    'The basket is empty.',
  ],
  forms: [(page) => page.getByLabel('Name').pressSequentially('A\n'), '3 chairs for A'],
  controls: [(page) => page.locator('progress[value="40"]').waitFor(), 'Saving'],
  culture: [(page) => page.getByLabel('Price').fill('8,5'), '8,50 €'],
  undo: [
    async (page) => {
      for (const name of ['Name', 'Town']) await page.getByLabel(name).pressSequentially('ab');
      await button(page, 'Undo').click();
      expect(await page.getByLabel('Town').inputValue()).toBe('Leeds');
    },
    'Not saved',
  ],
  security: [async () => {}, '<img src="x" onerror="alert(1)">'],
};

test.each(Object.entries(uses))('docs/%s.md', async (name, [use, shown]) => {
  const text = fs.readFileSync(path.join(root, `docs/${name}.md`), 'utf8');
  const [script, markup] = ['ts', 'html'].map((language) => text.split(`\`\`\`${language}\n`)[1].split('```')[0]);
  const file = path.join(__dirname, `.scratch/${name}.ts`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, script);
  const files = {
    'index.html': `<!doctype html><link rel="icon" href="icon.svg"><script type="module" src="main.js"></script>${markup}`,
    'main.js': await bundle(file),
    'icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  };
  const page = await newPage();
  await page.goto(await serve((asked) => files[asked]));
  await use(page);
  expect(await page.getByText(shown).isVisible()).toBe(true);
});

const manual = (name: string) => fs.readFileSync(path.join(root, 'docs', name), 'utf8');
const blocksOf = (text: string, language: string) =>
  text
    .split(`\`\`\`${language}\n`)
    .slice(1)
    .map((part) => part.split('```')[0]);

test('the check passes each of those, with the type of its view model', () => {
  const files = Object.keys(uses).flatMap((name) => {
    const [[script], [markup]] = ['ts', 'html'].map((language) => blocksOf(manual(`${name}.md`), language));
    return [
      [`${name}.ts`, `${script.replace('bind(document.body, ', 'const model = (')}export type Model = typeof model;`],
      [`${name}.html`, `<body x:DataType="./${name}.js#Model">${markup}`],
    ];
  });
  const { strictly, checked } = checkFiles(Object.fromEntries(files));
  expect([strictly, checked]).toEqual([{ status: 0, stderr: '' }, files.join().match(/\sbind:/g)!.length]);
});

test('the check passes the targets and options of all other markup in the manual', () => {
  const pages = fs.readdirSync(path.join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const blocks = pages
    .flatMap((name) => blocksOf(manual(name), 'html'))
    .map((block) => block.replace(/x:DataType="[^"]*"/g, ''));
  expect(falseAlarmsIn(blocks.map((block) => [block, 'Record<string, any>']))).toEqual([]);
});
