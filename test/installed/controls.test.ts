// examples/controls, packed and installed, in the hands of each kind of user.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { findChromium } from '../browser/support/programs.js';
import { serve } from '../browser/support/server';
import { installation } from '../support/install-once';
import { hosts, hostTool, installedProject } from '../support/installed';
import { node, run } from '../support/run';
import { root, scratchProject, writeFiles } from '../support/scratch';
import { LIBRARY, OWN, REACT, VUE, WITHOUT_BUILD } from './controls-apps';

const example = path.join(root, 'examples/controls');
const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
let user: string;
let browser: any;

beforeAll(async () => {
  user = installedProject({});
  run('npm', ['pack', '--pack-destination', user], { cwd: example });
  run('npm', ['install', '--no-audit', '--no-workspaces', `./${LIBRARY}-1.0.0.tgz`], { cwd: user });
  const { chromium } = createRequire(path.join(hosts, 'package.json'))('playwright-core');
  browser = await chromium.launch({ executablePath: findChromium() });
});
afterAll(() => browser?.close());

const complaints: string[] = [];
afterEach(() => expect(complaints.splice(0)).toEqual([]));

const readIn = (folder: string, name: string) =>
  fs.existsSync(path.join(folder, name)) ? fs.readFileSync(path.join(folder, name)) : undefined;

async function open(read: (name: string) => string | Buffer | undefined, options = {}) {
  const page = await browser.newPage(options);
  page.on('console', (message: any) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  page.on('pageerror', (error: Error) => complaints.push(error.message));
  await page.goto(`${await serve(read)}?policy=`);
  await page.getByRole('switch').first().waitFor();
  return page;
}

function buildAndOpen(folder: string) {
  node([hostTool('vite/bin/vite.js'), 'build'], folder);
  return open((name) => readIn(path.join(folder, 'dist'), name));
}

async function press(page: any, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

async function violationsIn(page: any) {
  await page.evaluate(fs.readFileSync(hostTool('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

async function fillInByKeyboard(page: any) {
  // A framework may render a little later.
  const shows = (model: unknown[]) =>
    page.locator('pre', { hasText: JSON.stringify(model) }).waitFor({ timeout: 10_000 });
  const field = (role: string, name: string) => page.getByRole(role, { name });
  await press(page, 'Tab A n n Tab b e r ArrowDown ArrowDown');
  expect(await violationsIn(page)).toEqual([]);
  await press(page, 'Enter Tab ArrowUp Tab Space');
  await shows(['Ann', 'Berlin', 5, true, 1]);
  await page.click('ds-stepper [part=increase]');
  await page.click('ds-switch');
  await page.click('ds-switch');
  await shows(['Ann', 'Berlin', 7, true, 2]);

  await press(page, 'Tab Enter');
  await shows(['Bo', 'Berlin', 1, false, 2]);
  const shown = [
    page.inputValue('ds-text-field input'),
    page.inputValue('ds-stepper input'),
    field('switch', 'Wifi').isChecked(),
  ];
  expect(await Promise.all(shown)).toEqual(['Bo', '1', false]);
  expect(await page.$eval('ds-grid b', (cell: HTMLElement) => cell.offsetLeft - cell.parentElement!.offsetLeft)).toBe(
    50,
  );

  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  expect(nodes.map(({ role, name }: any) => `${role?.value} ${name?.value.trim()}`)).toEqual(
    expect.arrayContaining(['textbox Name', 'combobox Town', 'spinbutton Guests', 'switch Wifi', 'button Fill']),
  );
  expect(await violationsIn(page)).toEqual([]);
}

describe('a page of our own', () => {
  let folder: string;
  let page: any;
  beforeAll(async () => void (page = await buildAndOpen((folder = scratchProject(OWN, user)))));

  test('passes check --strict and tsc, and its mistakes are found', () => {
    const check = () =>
      node([path.join(installation, 'node_modules/.bin/bindable-props'), 'check', '--strict'], folder);
    expect(check()).toContain('; 0 are not checked');
    node([tsc], folder);
    writeFiles(folder, {
      'index.html': OWN['index.html']
        .replace('grid.column="1"', 'grid.column="a"')
        .replace('detail.checked', 'detail.on'),
    });
    expect(check).toThrow(/missing-member.*invalid-attribute/s);
  });

  test('works by keyboard', () => fillInByKeyboard(page));

  test('the arrow keys, Home and End choose a tab, and Tab goes on to its panel', async () => {
    const seen = [];
    await page.getByRole('tab', { name: 'One' }).focus();
    for (const key of ['ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Home']) {
      await press(page, key);
      seen.push(
        `${await page.textContent('[role=tab]:focus[aria-selected=true]')} ${await page.textContent('ds-tab:visible')}`,
      );
    }
    expect(seen).toEqual(['Two Second', 'Three Third', 'One First', 'Three Third', 'One First']);
    await press(page, 'Tab');
    expect(await page.locator('[role=tabpanel]:focus').count()).toBe(1);
  });

  test('Escape closes the suggestions, and the stepper keeps its limits', async () => {
    await page.fill('ds-combo-box input', 'o');
    expect(await page.locator('ds-combo-box').getByRole('option').allTextContents()).toEqual(['Oslo']);
    await press(page, 'Escape');
    expect(await page.getByRole('combobox').getAttribute('aria-expanded')).toBe('false');
    await press(page, 'Tab End ArrowUp');
    expect([await page.inputValue('ds-stepper input'), await page.isDisabled('[part=increase]')]).toEqual([
      '100',
      true,
    ]);
  });

  test('a card shows its own template, or that of the page', async () => {
    expect(await page.locator('ds-card').getByRole('heading').allTextContents()).toEqual(['Plain', 'Own template']);
  });

  test('the list has elements only for the rows in view, wherever that is', async () => {
    await page.getByRole('listbox', { name: 'Parcels' }).focus();
    for (const [keys, code] of [
      ['ArrowDown ArrowDown', 'P1'],
      ['End', 'P99999'],
      ['ArrowUp', 'P99998'],
      ['Home PageDown', 'P7'],
    ]) {
      await press(page, keys);
      const slot = page.locator('ds-virtual-list [aria-selected=true] slot');
      expect(await slot.evaluate((each: HTMLSlotElement) => each.assignedElements()[0].textContent)).toBe(code);
      expect(await page.locator('code').count()).toBeLessThan(25);
    }
    await page.$eval('[part=viewport]', (viewport: Element) => (viewport.scrollTop = 36 * 50_000));
    await page.getByText('P50000').waitFor();
    expect(await violationsIn(page)).toEqual([]);
  });
});

test('Vue: v-model works, and vue-tsc knows the controls', async () => {
  const folder = scratchProject(VUE, user);
  await fillInByKeyboard(await buildAndOpen(folder));
  const check = () => node([hostTool('vue-tsc/bin/vue-tsc.js')], folder);
  // The text for a number is converted, but the types ask for the number.
  const right = VUE['App.vue'].replace('step="2"', ':step="2"');
  writeFiles(folder, { 'App.vue': right });
  check();
  writeFiles(folder, {
    'App.vue': right.replace('v-model="guests"', 'v-model="wifi"').replace('detail.checked', 'detail.on'),
  });
  expect(check).toThrow(/'boolean' is not assignable to type 'number.*Property 'on' does not exist/s);
});

test('React 19: properties and events work, and have types', async () => {
  const folder = scratchProject(REACT, user);
  await fillInByKeyboard(await buildAndOpen(folder));
  node([tsc], folder);
  writeFiles(folder, {
    'main.tsx': REACT['main.tsx'].replace('step={2}', 'step="2"').replace('detail.checked', 'detail.on'),
  });
  expect(() => node([tsc], folder)).toThrow(
    /'string' is not assignable to type 'number.*Property 'on' does not exist/s,
  );
});

test('a page needs no build', async () => {
  const read = (name: string) =>
    name === 'index.html' ? WITHOUT_BUILD : (readIn(user, name) ?? readIn(installation, name));
  await fillInByKeyboard(await open(read));
});

test('Node can import each entry, and the manifest names files that are there', () => {
  const entries = ['', '/react', '/vue'].map((entry) => `import('${LIBRARY}${entry}')`);
  const script = `const [{ Switch }] = await Promise.all([${entries}]); console.log(Switch.CheckedProperty.propertyName)`;
  expect(node(['--input-type=module', '--eval', script], user)).toBe('checked\n');
  const installed = path.join(user, 'node_modules', LIBRARY);
  const { modules } = JSON.parse(`${readIn(installed, 'custom-elements.json')}`);
  expect(modules.length).toBeGreaterThan(8);
  expect(modules.filter((each: any) => !readIn(installed, each.path))).toEqual([]);
});

test('the gallery has no violations, in light and dark', async () => {
  run('npm', ['run', 'gallery'], { cwd: example });
  for (const colorScheme of ['light', 'dark']) {
    const options = { colorScheme, viewport: { width: 1200, height: 760 }, reducedMotion: 'reduce' };
    const page = await open((name) => readIn(path.join(example, 'gallery/dist'), name), options);
    await page.getByText('P-000003').waitFor();
    expect(await violationsIn(page)).toEqual([]);
    if (process.env.UPDATE_SCREENSHOT)
      await page.screenshot({ path: path.join(root, `docs/images/controls-${colorScheme}.png`), fullPage: true });
  }
});
