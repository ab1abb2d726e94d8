// Each recipe of the manual is built, checked and used as it stands.
import fs from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { newPage, serve } from './support/browser';
import { checkFiles } from './support/checker';
import { root } from './support/examples';
import { bundleAll } from './support/pages';

const sections = fs.readFileSync(path.join(root, 'docs/recipes.md'), 'utf8').split(/^## /m).slice(1);
const recipes = new Map(
  sections.map((text) => {
    const blocks = [...text.matchAll(/^```\w+ ?(.*)\n([^]*?)^```/gm)];
    return [text.split('\n')[0], Object.fromEntries(blocks.map(([, name, code]) => [name || 'index.html', code]))];
  }),
);

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const until = (page: Page, selector: string) => page.locator(selector).waitFor({ state: 'attached' });

const USES: Record<string, (page: Page, fetched: string[]) => Promise<void>> = {
  async 'Screens with addresses'(page, fetched) {
    const hasLoadedNote = () => fetched.some((name) => name.startsWith('note'));
    expect([await page.getByText('Welcome').isVisible(), hasLoadedNote()]).toEqual([true, false]);
    await page.getByRole('link', { name: 'Note' }).click();
    await page.getByLabel('Note').fill('Milk');
    expect(hasLoadedNote()).toBe(true);
    const answer = async (action: 'accept' | 'dismiss', leave: () => Promise<unknown>) => {
      await Promise.all([page.waitForEvent('dialog').then((dialog) => dialog[action]()), leave()]);
    };
    for (const leave of [() => page.getByText('Home').click(), () => page.evaluate(() => history.back())]) {
      await answer('dismiss', leave);
      await page.waitForURL(/#\/note$/);
      expect(await page.getByLabel('Note').inputValue()).toBe('Milk');
    }
    await answer('accept', () => page.reload());
    expect(await page.getByLabel('Note').inputValue()).toBe('');
    await page.getByLabel('Note').fill('Tea');
    await answer('accept', () => page.getByText('Home').click());
    await page.getByText('Welcome').waitFor();
    expect(await page.locator('note-screen').count()).toBe(0);
  },

  async 'Errors from a server'(page) {
    await page.route('**/api/users', (route) =>
      route.fulfill({ json: route.request().postDataJSON().email === 'a@b' ? { error: 'It is taken.' } : {} }),
    );
    await page.getByLabel('Email').pressSequentially('a@b\n');
    await until(page, 'input:invalid + p:text("It is taken.")');
    await page.keyboard.type('c');
    await until(page, 'input:valid + p:empty');
    await page.keyboard.press('Enter');
    await page.getByText('Welcome!').waitFor();
  },

  async "Awaiting a dialog's answer"(page) {
    for (const [close, count] of [
      [() => page.keyboard.press('Escape'), '3'],
      [() => button(page, 'Keep').click(), '3'],
      [() => button(page, 'Delete').click(), '0'],
    ] as const) {
      await button(page, 'Delete all').click();
      await page.getByText('Delete 3 drafts?').waitFor();
      await close();
      await until(page, 'body > button:enabled:focus');
      expect(await page.locator('output').textContent()).toBe(count);
    }
  },

  async 'Rows that animate in and out'(page) {
    await page.evaluate(() => {
      const seen: string[] = ((window as any).animated = []);
      addEventListener('animationstart', (event) => seen.push(event.pseudoElement));
    });
    for (const [name, animation] of [
      ['Add', '::view-transition-new(ticket-3)'],
      ['Serve 1', '::view-transition-old(ticket-1)'],
    ]) {
      await page.evaluate(() => ((window as any).animated.length = 0));
      await button(page, name).click();
      await page.waitForFunction((wanted) => (window as any).animated.includes(wanted), animation);
    }
    expect(await page.locator('p button').allTextContents()).toEqual(['Serve 2', 'Serve 3']);
  },

  async 'A file field'(page) {
    let sent = '';
    await page.route('**/api/files', (route) => ((sent = route.request().postData()!), route.fulfill()));
    const files = ['a.txt', 'b.txt'].map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) }));
    await page.getByLabel('Files').setInputFiles(files);
    expect(await page.locator('p').allTextContents()).toEqual(['a.txt', 'b.txt']);
    await button(page, 'Send').click();
    await until(page, 'input:invalid:not(:user-invalid)');
    expect([sent.match(/filename=".*"/g), await page.locator('p').count()]).toEqual([
      ['filename="a.txt"', 'filename="b.txt"'],
      0,
    ]);
  },

  async "Another library's fields and dialogs"(page) {
    const message = () => page.locator('wa-input').evaluate((field: HTMLInputElement) => field.validationMessage);
    for (const [before, name, wanted] of [
      ['Ann', 'root', 'That name is taken.'],
      ['root', 'Bob', ''],
    ]) {
      await button(page, `Edit ${before}`).click();
      await page.getByLabel('Name').fill(name);
      expect(await message()).toBe(wanted);
      await page.keyboard.press('Escape');
      await page.getByLabel('Name').waitFor({ state: 'hidden' });
    }
    await button(page, 'Edit Bob').waitFor();
  },
};

describe.each([...recipes])('%s', (title, files) => {
  const script = '<script type="module" src="main.js"></script>';

  test('works', async () => {
    const folder = path.join(__dirname, '.scratch/recipe');
    fs.mkdirSync(folder, { recursive: true });
    for (const [name, code] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), code);
    const served = {
      ...(await bundleAll(path.join(folder, 'main.ts'), 'production')),
      'index.html': `<!doctype html><link rel="icon" href="data:,">${script}${files['index.html']}`,
    };
    const fetched: string[] = [];
    const url = await serve((name) => (fetched.push(name), served[name]));
    const page = await newPage();
    await page.goto(`${url}?${new URLSearchParams({ policy: "default-src 'self' 'unsafe-inline' data:" })}`);
    await USES[title](page, fetched);
  });

  test('passes the strict check', () => {
    const { strictly } = checkFiles({ ...files, 'index.html': script + files['index.html'] });
    expect(strictly).toEqual({ status: 0, stderr: '' });
  });
});
