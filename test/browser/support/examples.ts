import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { newPage, serve } from './browser';

export const root = path.resolve(__dirname, '../../..');

export function runScript(project: string, script: string) {
  // Jest's NODE_ENV would make a development build.
  const env = { ...process.env, NODE_ENV: undefined };
  const result = spawnSync(`npm run ${script}`, { cwd: project, env, shell: true, encoding: 'utf8' });
  return { status: result.status, output: result.stdout + result.stderr };
}

/** Builds an example and serves it. Returns a function that gives its address. */
export function useServedExample(project: string) {
  let url: string;
  beforeAll(async () => {
    const { status, output } = runScript(project, 'build');
    if (status !== 0 || /warning/i.test(output)) throw new Error(output);
    url = await serve((name) => {
      const file = path.join(project, 'dist', name);
      return fs.existsSync(file) ? fs.readFileSync(file) : undefined;
    });
  });
  return () => url;
}

/** Returns a function that opens the downloader of an example with the clock stopped, so that the test drives time. */
export function useBuiltExample(project: string) {
  const url = useServedExample(project);
  return async () => {
    const page = await newPage();
    await page.clock.install({ time: 0 });
    await page.goto(url());
    await page.getByRole('heading', { name: 'Dolomites.map' }).waitFor();
    await page.clock.pauseAt(3_600_000);
    return page;
  };
}

/** Only with UPDATE_SCREENSHOT=1. */
export async function saveScreenshot(page: Page, name: string, folder = 'docs/images') {
  if (process.env.UPDATE_SCREENSHOT)
    await page.screenshot({ path: path.join(root, folder, `${name}.png`), fullPage: true });
}

export const button = (page: Page, name: string) => page.getByRole('button', { name });

/** What both examples do, since they share a view model. */
export function testDownloader(open: () => Promise<Page>) {
  const progress = (page: Page) => page.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.value);
  const enabled = (page: Page) => Promise.all(['Start', 'Cancel'].map((name) => button(page, name).isEnabled()));
  const title = (page: Page) => page.getByRole('heading', { level: 2 }).textContent();
  const regions = (page: Page) => page.getByRole('group', { name: 'Region' }).getByRole('radio');

  test('starts, cancels and finishes a download', async () => {
    const page = await open();
    expect(await enabled(page)).toEqual([true, false]);
    await button(page, 'Start').click();
    await page.clock.runFor(2000);
    await page.getByText('Downloading 120 of 240 MB').waitFor();
    expect(await progress(page)).toBe(50);
    expect(await enabled(page)).toEqual([false, true]);

    await button(page, 'Cancel').click();
    await page.clock.runFor(100);
    await page.getByText('Cancelled').waitFor();
    expect(await progress(page)).toBe(0);

    await button(page, 'Start').click();
    await page.clock.runFor(5000);
    await page.getByText('Saved for offline use').waitFor();
    expect(await progress(page)).toBe(100);
    expect(await enabled(page)).toEqual([true, false]);
  });

  test('binds the name both ways, as text, and keeps the caret', async () => {
    const page = await open();
    const name = page.getByLabel('Save as');
    await name.press('Home');
    await name.pressSequentially('<b>My</b> ');
    expect(await title(page)).toBe('<b>My</b> Dolomites.map');
    await name.fill('');
    expect(await enabled(page)).toEqual([false, false]);
    await page.getByRole('radio', { name: 'Lofoten' }).check();
    expect(await name.inputValue()).toBe('Lofoten');
  });

  test('follows the collection as regions are added and removed', async () => {
    const page = await open();
    expect(await button(page, 'Add').isEnabled()).toBe(false);
    await page.getByLabel('Another region').fill('Tatras');
    await page.keyboard.press('Enter');
    expect(await regions(page).count()).toBe(6);
    expect(await page.getByRole('radio', { name: 'Tatras' }).isChecked()).toBe(true);
    expect(await page.getByLabel('Another region').inputValue()).toBe('');

    await button(page, 'Remove').click();
    expect(await title(page)).toBe('Azores.map');
    for (let left = 5; left; left--) await button(page, 'Remove').click();
    expect(await page.getByText('Nothing to pick yet.').isVisible()).toBe(true);
    expect(await button(page, 'Remove').isEnabled()).toBe(false);
  });

  test('works by keyboard alone', async () => {
    const page = await open();
    for (const key of ['Tab', 'ArrowDown', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.getByText('Downloading 0 of 130 MB').waitFor();
    for (const key of ['Tab', 'Space']) await page.keyboard.press(key);
    await page.getByText('Cancelled').waitFor();
    expect(await title(page)).toBe('Lofoten.map');
  });

  test('labels every control, and fits a phone', async () => {
    const page = await open();
    const outline = await page.locator('main').ariaSnapshot();
    expect(outline).toMatch(/progressbar "Dolomites.map"/);
    expect(outline).not.toMatch(/- (textbox|radio|button|spinbutton|combobox|progressbar|group)(?! ")/);
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
}
