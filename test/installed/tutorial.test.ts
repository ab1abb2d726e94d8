// Follows docs/tutorial.md from an empty folder, and checks what each step promises. Each test builds on the one before.
// With UPDATE_PICTURES=1 it also takes the tutorial's pictures again.
import fs from 'node:fs';
import path from 'node:path';
import type { Browser, Locator, Page } from '../hosts/node_modules/playwright-core';
import { findChromium } from '../browser/support/programs.js';
import { hostTool } from '../support/installed';
import { root } from '../support/scratch';
import { Reader } from '../support/tutorial';

const reader = new Reader();
const promised = (text: string) => reader.promised(text);
let browser: Browser;
let page: Page;
let complaints: string[] = [];

beforeAll(async () => {
  const { chromium } = await import(hostTool('playwright-core'));
  browser = await chromium.launch({ executablePath: findChromium() });
});
afterAll(() => browser?.close());

beforeEach(() => {
  complaints = [];
  reader.turnPage();
});
afterEach(async () => {
  await page?.close();
  await reader.stopServer();
});

async function open() {
  await page?.close();
  page = await browser.newPage({ viewport: { width: 464, height: 800 }, deviceScaleFactor: 1.5, locale: 'en-US' });
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    const isComplaint = ['error', 'warning'].includes(message.type());
    if (isComplaint && !message.location().url.endsWith('/favicon.ico')) complaints.push(message.text());
  });
  await page.goto(await reader.serve());
}

const field = (label: string) => page.locator('label', { hasText: new RegExp(`^\\s*${label}`) }).locator('input');
const button = (name: string) => page.getByRole('button', { name });
const rows = async () => (await page.getByRole('listitem').allInnerTexts()).map((row) => row.replace(/\s+/g, ' '));
const refusal = (label: string) => field(label).evaluate((input: HTMLInputElement) => input.validationMessage);
const sees = (text: string) => page.getByText(text, { exact: true }).waitFor();
const seesShare = (amount: string) => sees(`Each person pays ${amount}`);

async function picture(name: string, subject: Locator) {
  const file = path.join(root, `docs/images/tutorial-${name}.png`);
  if (process.env.UPDATE_PICTURES) await subject.screenshot({ path: file });
  expect(fs.existsSync(file)).toBe(true);
}

async function addExpense(title: string, amount: string) {
  await field('What for').fill(title);
  await field('Amount').fill(amount);
  expect(await page.locator('small').allTextContents()).toEqual(['', '']);
  await button('Add').click();
}

test('1. the commands install the packages and the tools', () => {
  reader.follow();
  const tools = fs.readdirSync(path.join(reader.folder, 'node_modules/.bin'));
  expect(tools).toEqual(expect.arrayContaining(['bindable-props', 'tsc', 'vite', 'vitest']));
});

test('2. the heading follows the field', async () => {
  reader.follow();
  await open();
  await sees(promised('Weekend at the lake'));
  expect(await field('Trip').inputValue()).toBe('Weekend at the lake');
  await field('Trip').press('End');
  await field('Trip').press('s');
  expect(await page.getByRole('heading').textContent()).toBe('Weekend at the lakes');
  expect(complaints).toEqual([]);
});

test('3. the share follows the people and the rent', async () => {
  reader.follow();
  await open();
  await seesShare(promised('$120.00'));
  await field('People').fill('7');
  await seesShare(promised('$68.57'));
  await field('People').blur();
  await picture('share', page.locator('main'));
  await field('Rent').fill('700');
  await seesShare('$100.00');
  expect(complaints).toEqual([]);
});

test('4. removing an expense changes the list and the share', async () => {
  reader.follow();
  await open();
  await sees(promised('$624.00 in all, with the rent'));
  await seesShare(promised('$156.00'));
  expect(await rows()).toEqual(['Groceries $86.40 Remove', 'Fuel $57.60 Remove']);

  await button('Remove').first().click();
  await seesShare(promised('$134.40'));
  expect(await page.getByText('No expenses yet.').isVisible()).toBe(false);
  await button('Remove').click();
  await sees(promised('No expenses yet.'));
  expect(await rows()).toEqual([]);
  expect(complaints).toEqual([]);
});

test('5. the form adds only a valid expense, and a trip keeps at least one person', async () => {
  reader.follow(4);
  await open();
  await sees('Enter more than 0.');
  await button('Add').click();
  expect(await refusal('What for')).toBe(promised('Say what it was for.'));
  expect(await rows()).toHaveLength(2);

  await addExpense(promised('Canoe hire'), promised('36'));
  await seesShare(promised('$165.00'));
  expect((await rows())[2]).toBe('Canoe hire $36.00 Remove');
  expect([await field('What for').inputValue(), await field('Amount').inputValue()]).toEqual(['', '']);
  await picture('finished', page.locator('main'));
  await field('People').fill('0');
  await page.getByText(/∞|Infinity/).waitFor();

  reader.follow();
  await open();
  await seesShare('$156.00');
  await field('People').fill('0');
  expect(await refusal('People')).not.toBe('');
  await seesShare('$156.00');
  expect(complaints).toEqual([]);
});

test('6. the checker, the dev server and the build all report the slip', async () => {
  const message = "Expense has no member 'titel'. Did you mean 'title'?";
  // Here the page stays open during the edits, as the reader's does.
  await open();
  await sees('Groceries');
  reader.follow(2);
  expect(reader.attempt('npx vite build')).toEqual({ status: 1, output: expect.stringContaining(message) });

  const overlay = page.locator('vite-error-overlay');
  expect(await overlay.locator('.message-body').textContent()).toContain(message);
  await page.setViewportSize({ width: 760, height: 400 });
  // That line names the temporary folder.
  await overlay.locator('.file').evaluate((line) => line.remove());
  await picture('mistake', overlay.locator('.window'));

  reader.follow();
  await sees('Groceries');
  await overlay.waitFor({ state: 'detached' });
});

test("7. the reader's test passes, and the dev server has told tsc about the commands", () => {
  expect(reader.follow()).toMatch(/Tests +1 passed \(1\)/);
  expect(fs.existsSync(path.join(reader.folder, promised('src/bindable-props.d.ts')))).toBe(true);
  expect(reader.attempt('npx tsc')).toEqual({ status: 0, output: '' });
});

test('8. the built page works', async () => {
  reader.follow();
  await open();
  expect(await page.locator('script').getAttribute('src')).toMatch(/^\/assets\//);
  await addExpense('Canoe hire', '36');
  await seesShare('$165.00');
  expect(complaints).toEqual([]);
});

test('no code block is left untried', () => {
  expect(reader.steps).toEqual([]);
  reader.turnPage();
});
