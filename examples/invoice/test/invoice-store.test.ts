import { expect, test } from 'vitest';
import { daysFromToday } from '../src/model/days.js';
import { sampleInvoices } from '../src/model/samples.js';
import { InvoiceStore } from '../src/storage/invoice-store.js';
import { MemoryStorage } from './memory-storage.js';

const SAMPLES = JSON.stringify(sampleInvoices());

function loadedStore(storage: MemoryStorage): InvoiceStore {
  const store = new InvoiceStore(() => storage);
  store.load();
  return store;
}

test('loads what was saved', () => {
  const invoices = new InvoiceStore(() => new MemoryStorage(SAMPLES)).load();
  expect(JSON.stringify(invoices)).toBe(SAMPLES);
  expect(invoices[0]?.due).toBe(daysFromToday(12));
  expect(invoices[0]?.total).toBe(2404.4);
});

test.each([
  ['cut short', SAMPLES.slice(0, -9)],
  ['empty', ''],
  ['no list', '{}'],
  ['a null invoice', '[null]'],
  ['an invoice without members', '[{}]'],
  ['a null line', SAMPLES.replace('"lines":[', '"lines":[null,')],
  ['an unknown member', SAMPLES.replace('"price"', '"unit":"h","price"')],
  ['a refused quantity', SAMPLES.replace('12.5', '-1')],
  ['no date', SAMPLES.replace(/"due":"[^"]+"/, '"due":"soon"')],
])('leaves damaged data as it is: %s', (_name: string, text: string) => {
  const storage = new MemoryStorage(text);
  const store = loadedStore(storage);
  expect([store.save([]), store.problem, storage.text]).toEqual([false, 'damaged', text]);
});

test('saves again once the damaged data is erased', () => {
  const storage = new MemoryStorage('[{');
  const store = loadedStore(storage);
  storage.isFull = true;
  store.eraseDamagedData();
  expect(store.problem).toBe('damaged');
  storage.isFull = false;
  store.eraseDamagedData();
  expect(store.save([])).toBe(true);
});

test('reports a storage that cannot be opened', () => {
  const store = new InvoiceStore(() => {
    throw new Error('Access is denied.');
  });
  expect([store.load(), store.save([]), store.problem]).toEqual([[], false, 'unavailable']);
});

test('does not write over what another tab has saved', () => {
  const storage = new MemoryStorage();
  const store = loadedStore(storage);
  storage.text = SAMPLES;
  expect([store.save([]), store.problem, storage.text]).toEqual([false, 'changedElsewhere', SAMPLES]);
});

test.each([
  ['here', new Date(2030, 5, 18).toJSON(), '2030-06-18'],
  ['in Tokyo', '2030-06-17T15:00:00.000Z', '2030-06-18'],
  ['in Los Angeles', '2030-06-18T07:00:00.000Z', '2030-06-18'],
  ['with a mistyped year', '+020277-01-05T23:00:00.000Z', '20277-01-06'],
])('opens a day that was stored as a moment %s', (_name: string, moment: string, day: string) => {
  const storage = new MemoryStorage(SAMPLES.replace(/"due":"[^"]+"/, `"due":"${moment}"`));
  const store = new InvoiceStore(() => storage);
  store.save(store.load());
  expect([store.load()[0]?.due, store.problem]).toEqual([day, null]);
});
