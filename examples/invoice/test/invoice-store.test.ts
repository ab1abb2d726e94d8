import { expect, test } from 'vitest';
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
  expect(invoices[0]?.due).toBeInstanceOf(Date);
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
