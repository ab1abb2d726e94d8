import fs from 'node:fs';
import path from 'node:path';
import type { AxeResults } from 'axe-core';
import type { Locator, Page } from 'playwright-core';
import { newPage } from './support/browser';
import { root, runScript, saveScreenshot, useServedExample } from './support/examples';

const KEY = 'bindable-props-invoices';
const AXE_SOURCE = fs.readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const project = path.join(root, 'examples/invoice');
const url = useServedExample(project);

const button = (page: Page, name: string): Locator => page.getByRole('button', { name }).filter({ visible: true });
const field = (page: Page, name: string): Locator => page.getByRole('textbox', { name, exact: true });
const errors = (page: Page): Promise<string[]> => page.locator('.error:visible').allTextContents();
const sums = (page: Page): Promise<string[]> => page.locator('#net, #tax, #total').allTextContents();
const stored = (page: Page): Promise<string | null> => page.evaluate((key) => localStorage.getItem(key), KEY);
const focusedText = (page: Page): Promise<string> => page.locator(':focus').innerText();

async function open(prepare?: (page: Page) => Promise<unknown>): Promise<Page> {
  const page = await newPage();
  await page.clock.setFixedTime('2030-06-18T19:00:00Z');
  await page.setViewportSize({ width: 1240, height: 800 });
  await prepare?.(page);
  await page.goto(url());
  await page.getByRole('heading', { name: 'Invoices' }).waitFor();
  return page;
}

async function openSample(): Promise<Page> {
  const page = await open();
  await button(page, 'Add sample invoices').click();
  await button(page, 'Nordlicht').click();
  return page;
}

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

async function tabTo(page: Page, target: Locator): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element.matches(':focus'))) return;
    await press(page, 'Tab');
  }
  throw new Error(`Tab does not reach ${target}.`);
}

async function retype(input: Locator, text: string): Promise<void> {
  await input.press('Control+A');
  await input.press('Delete');
  await input.pressSequentially(text);
  await input.press('Tab');
}

/** Presses Save, and returns whether that has stored the invoice and closed its editor. */
async function trySaving(page: Page): Promise<boolean> {
  await page.click('.editor .primary');
  return !(await page.locator('.editor').count());
}

async function axeViolations(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE_SOURCE);
  // Preloading would fetch the style sheets, which the policy forbids.
  const { violations } = await page.evaluate<AxeResults>('axe.run({ preload: false })');
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

test.each([
  ['typecheck', /tsc/],
  ['check', /Checked \d{3} bindings in 2 files; 0 are not checked/],
  ['test', /Tests.*\d+ passed/],
])('npm run %s passes', (script: string, output: RegExp) => {
  expect(runScript(project, script)).toEqual({ status: 0, output: expect.stringMatching(output) });
});

test('writes, saves and deletes an invoice by keyboard alone', async () => {
  const page = await open();
  await press(page, 'Tab', 'Tab', 'Enter');
  expect(await page.locator('h2:focus').textContent()).toBe('New invoice');
  expect([await button(page, 'Save').isEnabled(), await errors(page)]).toEqual([true, []]);

  await tabTo(page, page.getByRole('searchbox'));
  await page.keyboard.type('nord');
  await page.getByText('2 customers found').waitFor();
  await press(page, 'Tab', 'Tab', 'Enter');
  expect(await page.inputValue(':focus')).toBe('Nordhafen Segelmacherei KG');

  await press(page, 'Tab', 'Tab');
  for (const text of ['Sail plans', '2.5', '1,000']) {
    await page.keyboard.type(text);
    await press(page, 'Tab');
  }
  await press(page, 'Enter');
  await page.keyboard.type('A mistake');
  await press(page, 'Tab', 'Tab', 'Tab', 'Space');
  expect([await focusedText(page), await sums(page)]).toEqual(['Add a line', ['€2,500.00', '€475.00', '€2,975.00']]);

  await press(page, 'Tab', 'Enter');
  await page.getByText('The invoice is saved.').waitFor();
  expect(await focusedText(page)).toMatch(/Nordhafen.*€2,975.00.*2030-001/s);

  await page.reload();
  await tabTo(page, button(page, 'Nordhafen'));
  await press(page, 'Enter');
  expect([await page.inputValue('#due'), await field(page, 'Unit price').inputValue()]).toEqual([
    '2030-07-02',
    '1,000.00',
  ]);
  await tabTo(page, button(page, 'Delete'));
  await press(page, 'Enter');
  expect(await page.locator('dialog:modal :focus').textContent()).toBe('Go back');
  await press(page, 'Escape');
  await page.locator('.delete:focus').waitFor();
  await press(page, 'Enter', 'Tab', 'Enter');
  expect([await stored(page), await focusedText(page)]).toEqual(['[]', 'New invoice']);
});

test('Cancel asks, and then puts the invoice back', async () => {
  const page = await openSample();
  await page.mouse.move(0, 0);
  await saveScreenshot(page, 'invoice');
  const before = [await page.locator('.invoice').allTextContents(), await stored(page)];
  await retype(field(page, 'Customer'), 'Quay Books Ltd');
  await button(page, 'Remove the line').first().click();
  expect(await button(page, 'Quay Books').textContent()).toContain('€1,065.65');
  await button(page, 'Cancel').click();
  await button(page, 'Go back').click();
  expect(await field(page, 'Customer').inputValue()).toBe('Quay Books Ltd');
  await button(page, 'Cancel').click();
  await button(page, 'Discard').click();
  expect([await page.locator('.invoice').allTextContents(), await stored(page)]).toEqual(before);
  expect(await focusedText(page)).toContain('Nordlicht');
});

test.each([
  ['Number', '2030-003', 'Another invoice has this number.'],
  ['Customer', ' ', 'Enter the customer’s name.'],
  ['Description', '', 'Describe this line.'],
  ['Quantity', '0', 'Enter a quantity above 0, such as 1.5.'],
  ['Unit price', 'ten', 'Enter a price, such as 19.90.'],
  ['Tax in %', '101', 'Enter a rate from 0 to 100.'],
])('Save waits while %s is %j', async (name: string, text: string, message: string) => {
  const page = await openSample();
  const input = field(page, name).first();
  await retype(input, text);
  expect([await errors(page), await trySaving(page)]).toEqual([[message], false]);
  await retype(input, '7');
  expect([await errors(page), await trySaving(page)]).toEqual([[], true]);
});

test('Save waits for a due date that is not before the invoice’s', async () => {
  const page = await openSample();
  await page.locator('#issued').pressSequentially('08');
  expect([await errors(page), await trySaving(page)]).toEqual([['Enter the invoice’s date or a later one.'], false]);
});

test.each([
  ['the year 20277', ['Tab', 'Tab', ...'20277'], 'Enter a year from 1970 to 2099.'],
  ['the year 26', ['Tab', 'Tab', ...'26'], 'Enter a year from 1970 to 2099.'],
  ['no month', ['Delete'], 'Enter a date.'],
])('a due date with %s gets a message, and is not stored', async (_name: string, keys: string[], message: string) => {
  const page = await openSample();
  const before = await stored(page);
  await page.focus('#due');
  await press(page, ...keys);
  expect([await trySaving(page), await errors(page), await stored(page)]).toEqual([false, [message], before]);
});

test('an attempt to save shows what is missing, and the next invoice starts without messages', async () => {
  const page = await openSample();
  await button(page, 'New invoice').click();
  expect([await trySaving(page), await errors(page)]).toEqual([
    false,
    ['Enter the customer’s name.', 'Describe this line.'],
  ]);
  await button(page, 'New invoice').click();
  expect([await errors(page), await page.locator('h2:focus').textContent()]).toEqual([[], 'New invoice']);
});

test('a German price that was typed in English is read after the switch', async () => {
  const page = await openSample();
  await retype(field(page, 'Unit price').first(), '1.234,50');
  expect((await sums(page))[0]).toBe('€2,020.50');
  await page.selectOption('select', 'de');
  expect([await trySaving(page), JSON.parse((await stored(page))!)[0].lines[0].price]).toEqual([true, 1234.5]);
});

test('refused text counts as an edit, and goes when it is discarded', async () => {
  const page = await openSample();
  await retype(field(page, 'Tax in %'), 'x');
  await field(page, 'Unit price').first().fill('€160.00');
  await button(page, 'Harbour').click();
  await button(page, 'Discard').click();
  expect([
    await field(page, 'Unit price').inputValue(),
    await field(page, 'Tax in %').inputValue(),
    await errors(page),
  ]).toEqual(['145.00', '19', []]);
});

test('a discount says so, and cannot make the total negative', async () => {
  const page = await openSample();
  await retype(field(page, 'Unit price').last(), '-1000');
  await saveScreenshot(page, 'invoice-discount', '.scratch');
  expect([
    await page.locator('.discount:visible').allTextContents(),
    await trySaving(page),
    await errors(page),
  ]).toEqual([['Discount'], false, ['The total is below zero. Lower the discount.']]);
  await retype(field(page, 'Unit price').last(), '-10');
  expect(await trySaving(page)).toBe(true);
});

test('a double click removes one line, and Undo and Redo go by steps', async () => {
  const page = await openSample();
  const state = async () => [await field(page, 'Description').count(), await field(page, 'Customer').inputValue()];
  await retype(field(page, 'Customer'), 'Quay');
  await button(page, 'Remove the line').first().dblclick({ delay: 40 });
  expect(await state()).toEqual([2, 'Quay']);
  await button(page, 'Undo').click();
  expect(await state()).toEqual([3, 'Quay']);
  await button(page, 'Undo').click();
  expect([await state(), await button(page, 'Undo').isEnabled(), await page.textContent('.hint')]).toEqual([
    [3, 'Nordlicht Druckerei GmbH'],
    false,
    '',
  ]);
  await button(page, 'Redo').click();
  expect(await state()).toEqual([3, 'Quay']);
});

test('two tabs keep each other’s invoices', async () => {
  const page = await openSample();
  const [second] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => void window.open(location.href)),
  ]);
  await button(second, 'Harbour').click();
  await retype(field(page, 'Customer'), 'First');
  await retype(field(second, 'Customer'), 'Second');
  expect([await trySaving(page), await trySaving(second)]).toEqual([true, true]);
  await button(page, 'Second').waitFor();
  expect(await stored(page)).toMatch(/First.*Second/);
  await second.close();
});

test('what was due becomes overdue at midnight', async () => {
  const page = await open();
  await button(page, 'Add sample invoices').click();
  const badge = button(page, 'Harbour').locator('.badge');
  await page.clock.setFixedTime('2030-06-23T19:00:00Z');
  await page.waitForTimeout(1100);
  expect(await badge.textContent()).toBe('Open');
  await page.clock.setFixedTime('2030-06-24T19:00:00Z');
  await badge.getByText('Overdue').waitFor();
});

test('opens invoices whose days are stored as moments', async () => {
  const line = { description: 'Maps', quantity: 1, price: 5 };
  const invoice = { lines: [line], number: '2030-001', customer: 'Quay', address: '', isPaid: false, taxPercent: 19 };
  const text = JSON.stringify([{ ...invoice, issued: '2030-06-15T22:00:00.000Z', due: '2030-06-29T22:00:00.000Z' }]);
  const page = await open((page) => page.addInitScript(([key, text]) => localStorage.setItem(key, text), [KEY, text]));
  await button(page, 'Quay').click();
  expect([await page.inputValue('#issued'), await page.inputValue('#due'), await trySaving(page)]).toEqual([
    '2030-06-16',
    '2030-06-30',
    true,
  ]);
  expect(await stored(page)).toContain('"issued":"2030-06-16"');
});

test('a message that appears does not move Cancel from under the pointer', async () => {
  const page = await openSample();
  await field(page, 'Description').last().clear();
  await button(page, 'Cancel').click();
  expect(await page.locator('dialog:modal').count()).toBe(1);
});

test('switches to German during an edit, and remembers it', async () => {
  const page = await openSample();
  const validationMessage = (input: Locator): Promise<string> =>
    input.evaluate((element: HTMLInputElement) => element.validationMessage);
  await retype(field(page, 'Customer'), '');
  await page.getByLabel('Language').press('d');
  expect([await page.getAttribute('html', 'lang'), await page.title()]).toEqual(['de', 'Rechnungen']);
  const message = 'Geben Sie den Namen des Kunden ein.';
  expect([await errors(page), await validationMessage(field(page, 'Kunde'))]).toEqual([[message], message]);
  await retype(field(page, 'Kunde'), 'Nordlicht');
  expect(await field(page, 'Menge').first().inputValue()).toBe('12,5');

  const price = field(page, 'Einzelpreis').nth(1);
  await retype(price, '1.5');
  expect(await validationMessage(price)).toBe('Geben Sie einen Preis ein, etwa 19,90.');
  await retype(price, '1.000,5');
  expect((await sums(page))[0]).toBe('25.192,50\u00a0€');
  await button(page, 'Speichern').click();
  await page.reload();
  expect(await button(page, 'Nordlicht').textContent()).toMatch(/29\.979,08.*16\.0?6\.2030.*Offen/s);
});

test.each([
  ['en', 'Cancel'],
  ['de', 'Abbrechen'],
])('in %s, passes axe and fits a phone', async (language: string, cancel: string) => {
  const page = await openSample();
  await page.selectOption('select', language);
  await retype(page.locator('.description input').first(), '');
  await page.getByRole('searchbox').pressSequentially('nord');
  await page.locator('.result').first().waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await saveScreenshot(page, `invoice-${language}`, '.scratch');

  await page.setViewportSize({ width: 360, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await saveScreenshot(page, `invoice-${language}-phone`, '.scratch');
  await button(page, cancel).click();
  await page.locator('dialog:modal').waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await saveScreenshot(page, `invoice-${language}-dialog`, '.scratch');

  await page.click('dialog .danger');
  expect(await focusedText(page)).toContain('Nordlicht');
  expect(await axeViolations(page)).toEqual([]);
  await saveScreenshot(page, `invoice-${language}-list`, '.scratch');
});

async function saveNewInvoice(page: Page): Promise<void> {
  await button(page, 'New invoice').click();
  await retype(field(page, 'Customer'), 'Quay');
  await retype(field(page, 'Description'), 'Maps');
  await button(page, 'Save').click();
}

test('reports damaged data, and keeps it until the user erases it', async () => {
  const damaged = '[{"number":"2030-001","cust';
  const page = await open((page) =>
    page.addInitScript(([key, text]) => localStorage.setItem(key, text), [KEY, damaged]),
  );
  expect(await page.getByRole('alert').textContent()).toContain('damaged');
  await saveScreenshot(page, 'invoice-damaged', '.scratch');
  await saveNewInvoice(page);
  expect([await stored(page), await axeViolations(page)]).toEqual([damaged, []]);

  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('link').click()]);
  expect(fs.readFileSync(await download.path(), 'utf8')).toBe(damaged);
  await button(page, 'Start afresh').click();
  await button(page, 'Erase').click();
  await button(page, 'Save').click();
  expect([await stored(page), await page.getByRole('alert').count()]).toEqual([expect.stringContaining('Quay'), 0]);
});

test.each([
  ['denied', `Object.defineProperty(window, 'localStorage', { get() { throw new Error('Denied'); } })`, 'not allow'],
  ['full', `Storage.prototype.setItem = () => { throw new Error('Full'); }`, 'may be full'],
])('keeps the edit and says so if the storage is %s', async (_name: string, script: string, message: string) => {
  const page = await open((page) => page.addInitScript(script));
  await saveNewInvoice(page);
  expect(await page.getByRole('alert').textContent()).toContain(message);
  expect([await field(page, 'Customer').inputValue(), await page.locator('.invoice').count()]).toEqual(['Quay', 0]);
});
