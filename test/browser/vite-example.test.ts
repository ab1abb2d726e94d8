import path from 'node:path';
import type { Page } from 'playwright-core';
import { button, root, runScript, saveScreenshot, testDownloader, useBuiltExample } from './support/examples';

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

test('finished downloads are listed, and can be deleted', async () => {
  const page = await open();
  const library = page.getByRole('region', { name: 'Your maps' });
  await button(page, 'Start').click();
  await page.clock.runFor(5000);
  await library.getByText('275 MB').waitFor();
  expect(await library.locator('li span').allTextContents()).toEqual(['Dolomites.map', 'Home.map']);
  for (const name of ['Delete Home.map', 'Delete Dolomites.map']) await button(page, name).click();
  expect(await library.getByRole('listitem').allTextContents()).toEqual(['Finished downloads appear here.']);
});

test('the list folds with an animation', async () => {
  const page = await open();
  const pane = page.locator('#maps');
  const { height } = (await pane.boundingBox())!;
  const halfWay = await pane.evaluate((element: HTMLElement) => {
    (element.previousElementSibling as HTMLElement).click();
    const [animation] = element.getAnimations();
    animation.currentTime = 100;
    return element.offsetHeight;
  });
  expect([halfWay > 0, halfWay < height]).toEqual([true, true]);
  await pane.waitFor({ state: 'hidden' });
  await button(page, 'Your maps').click();
  await pane.evaluate((element) => Promise.all(element.getAnimations().map((animation) => animation.finished)));
  expect((await pane.boundingBox())!.height).toBe(height);
});

describe('the sign-up form', () => {
  async function openForm() {
    const page = await open();
    await page.clock.setSystemTime(new Date(2030, 0, 1));
    await page.getByRole('link', { name: 'Sign up' }).click();
    await page.getByLabel('Postal code').waitFor();
    return page;
  }
  const messages = (page: Page) => page.locator('.error:visible').allTextContents();

  test('says what is missing beside each field, once the user has tried', async () => {
    const page = await openForm();
    expect(await messages(page)).toEqual([]);
    await page.getByLabel('Email').pressSequentially('nobody');
    await page.keyboard.press('Tab');
    expect(await messages(page)).toEqual(['Enter an address such as name@example.com.']);
    await button(page, 'Sign up').click();
    expect((await messages(page)).sort()).toEqual([
      'Choose at least one.',
      'Enter a date in the past.',
      'Enter an address such as name@example.com.',
      'Enter five digits.',
      'Enter your name.',
    ]);
    expect(await page.getByRole('status').textContent()).toBe('');
    expect(await page.getByLabel('Name').evaluate((input) => input.matches(':focus'))).toBe(true);
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    const name = nodes.find((node) => node.role?.value === 'textbox' && node.name?.value === 'Name')!;
    expect(name.description?.value).toBe('Enter your name.');
    await saveScreenshot(page, 'sign-up');
  });

  test('submits typed values on Enter', async () => {
    const page = await openForm();
    await page.getByLabel('Name').fill('A. Walker');
    await page.getByLabel('Email').fill('name@example.com');
    await page.getByLabel('Birthday').fill('1990-01-01');
    await page.getByLabel('Plan').selectOption('Guide');
    for (const name of ['Walking', 'Skiing', 'Cycling', 'Walking']) await page.getByLabel(name).click();
    await page.getByLabel('Postal code').fill('01234');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('status').textContent()).toBe(
      'Welcome, A. Walker (1990, 01234): Guide plan for skiing and cycling.',
    );
    expect(await page.locator('form').evaluate((form) => new FormData(form).get('zip'))).toBe('01234');
    await saveScreenshot(page, 'sign-up-valid', '.scratch');
  });
});

// UPDATE_SCREENSHOT=1 renews the picture in the example's README.
test('has its styles under a strict Content-Security-Policy', async () => {
  const page = await open();
  await button(page, 'Start').click();
  await page.clock.runFor(2500);
  await page.mouse.move(0, 0);
  expect(await page.getByRole('progressbar').evaluate((bar) => getComputedStyle(bar).height)).toBe('10px');
  await saveScreenshot(page, 'controls');
});
