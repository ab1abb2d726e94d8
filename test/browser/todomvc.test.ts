import path from 'node:path';
import type { Page } from 'playwright-core';
import { newPage, STRICT_POLICY } from './support/browser';
import { root, runScript, saveScreenshot, useServedExample } from './support/examples';

const project = path.join(root, 'examples/todomvc');
const url = useServedExample(project);

const titles = (page: Page) => page.locator('.todo-list label').allTextContents();
const stored = (page: Page) => page.evaluate(() => JSON.parse(localStorage['todos-bindable-props']));
const todo = (page: Page, index: number, part: string) => page.locator('.todo-list li').nth(index).locator(part);

async function open(...todos: string[]) {
  const page = await newPage();
  // The standard style sheet has its pictures in data: URLs.
  await page.goto(
    `${url()}?${new URLSearchParams({ policy: STRICT_POLICY.replace("img-src 'self'", 'img-src data:') })}`,
  );
  await page.locator('.new-todo:focus').waitFor();
  for (const title of todos) await page.keyboard.type(`${title}\n`);
  return page;
}

test('passes strict tsc', () => {
  expect(runScript(project, 'typecheck')).toMatchObject({ status: 0 });
});

test('adds trimmed todos, counts them, and shows nothing for none', async () => {
  const page = await open('  ');
  expect([await page.isVisible('.main'), await page.isVisible('.footer')]).toEqual([false, false]);
  await page.keyboard.type(' <b>one</b> \n');
  expect([await titles(page), await page.textContent('.todo-count'), await page.inputValue('.new-todo')]).toEqual([
    ['<b>one</b>'],
    '1 item left',
    '',
  ]);
  await page.keyboard.type('two\n');
  expect(await page.textContent('.todo-count')).toBe('2 items left');
  await todo(page, 0, 'label').hover();
  await todo(page, 0, '.destroy').click();
  expect(await titles(page)).toEqual(['two']);
});

test('completes one or all, and clears the completed', async () => {
  const page = await open('one', 'two');
  expect(await page.isVisible('.clear-completed')).toBe(false);
  await page.click('[for=toggle-all]');
  expect(await page.locator('li.completed').count()).toBe(2);
  await todo(page, 0, '.toggle').uncheck();
  expect(await page.isChecked('.toggle-all')).toBe(false);
  await page.click('.clear-completed');
  await todo(page, 0, '.toggle').check();
  expect([await titles(page), await page.isChecked('.toggle-all')]).toEqual([['one'], true]);
});

test.each([
  ['Enter', ' new ', ['new', 'two']],
  ['Tab', ' new ', ['new', 'two']],
  ['Escape', 'new', ['one', 'two']],
  ['Enter', ' ', ['two']],
  ['Tab', ' ', ['two']],
])('an edit that ends with %s and has %j leaves %j', async (key, text, left) => {
  const page = await open('one', 'two');
  await todo(page, 0, 'label').dblclick();
  expect([await page.inputValue('.editing .edit:focus'), await todo(page, 0, '.toggle').isVisible()]).toEqual([
    'one',
    false,
  ]);
  await page.keyboard.press('Control+A');
  await page.keyboard.type(text);
  await page.keyboard.press(key);
  expect([await titles(page), await page.locator('.editing').count()]).toEqual([left, 0]);
});

test('filters by the route, and keeps todos and route across a reload', async () => {
  const page = await open('Taste JavaScript', 'Buy a unicorn', 'Walk the dog');
  await todo(page, 0, '.toggle').check();
  await saveScreenshot(page, 'todomvc', '.scratch');
  await page.getByRole('link', { name: 'Active' }).click();
  await page.locator('.selected', { hasText: 'Active' }).waitFor();
  await todo(page, 0, '.toggle').click();
  await todo(page, 0, 'label').dblclick();
  expect((await stored(page))[1]).toEqual({ id: expect.any(String), title: 'Buy a unicorn', completed: true });
  await page.reload();
  expect([await titles(page), await page.textContent('.selected'), await page.locator('.editing').count()]).toEqual([
    ['Walk the dog'],
    'Active',
    0,
  ]);
  await page.goBack();
  await page.locator('.selected', { hasText: 'All' }).waitFor();
  expect(await titles(page)).toHaveLength(3);
});
