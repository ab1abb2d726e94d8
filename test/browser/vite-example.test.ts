import fs from 'node:fs';
import path from 'node:path';
import { button, root, runScript, testDownloader, useBuiltExample } from './support/examples';

const project = path.join(root, 'examples/vite');
const open = useBuiltExample(project);

test('passes strict tsc', () => {
  expect(runScript(project, 'typecheck')).toMatchObject({ status: 0 });
});

testDownloader(open);

test('the rating rounds, clamps, remembers and refuses', async () => {
  const page = await open();
  const score = page.getByLabel('Or type a score');
  const stars = () => page.locator('x-rating input:checked').getAttribute('aria-label');
  expect(await stars()).toBe('4 stars');
  await page.getByRole('radio', { name: '2 stars' }).click();
  await page.keyboard.press('ArrowLeft');
  expect(await score.inputValue()).toBe('1');

  await score.fill('2.6');
  expect(await stars()).toBe('3 stars');
  const fills = await page.locator('x-rating svg').evaluateAll((all) => all.map((svg) => getComputedStyle(svg).fill));
  expect(fills.map((fill) => fill !== 'none')).toEqual([true, true, true, false, false]);
  await score.fill('8');
  expect(await stars()).toBe('5 stars');
  await page.getByLabel('Out of').selectOption('10');
  expect(await stars()).toBe('8 stars');

  await score.fill('-1');
  expect(await stars()).toBe('8 stars');
  expect(await page.getByRole('status').textContent()).toBe('A score cannot be negative.');
  expect(await score.getAttribute('aria-invalid')).toBe('true');
  await score.fill('1');
  expect(await score.getAttribute('aria-invalid')).toBe('false');
});

// UPDATE_SCREENSHOT=1 renews the picture in the README.
test('has its styles under a strict Content-Security-Policy', async () => {
  const page = await open();
  await button(page, 'Start').click();
  await page.clock.runFor(2500);
  await page.mouse.move(0, 0);
  expect(await page.getByRole('progressbar').evaluate((bar) => getComputedStyle(bar).height)).toBe('10px');
  if (process.env.UPDATE_SCREENSHOT) {
    fs.writeFileSync(path.join(root, 'docs/images/controls.png'), await page.screenshot({ fullPage: true }));
  }
});
