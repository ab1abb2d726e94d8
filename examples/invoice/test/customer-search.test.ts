import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { type Customer, CUSTOMERS, findCustomers } from '../src/model/customers.js';
import { CustomerSearch, SEARCH_DELAY_MS } from '../src/view-models/customer-search.js';

interface Request {
  resolve(customers: Customer[]): void;
  reject(error: Error): void;
  text: string;
  signal: AbortSignal;
}

let requests: Request[];
let search: CustomerSearch;

beforeEach(() => {
  vi.useFakeTimers();
  requests = [];
  search = new CustomerSearch(
    (text: string, signal: AbortSignal) =>
      new Promise((resolve, reject) => requests.push({ text, signal, resolve, reject })),
  );
});
afterEach(() => vi.useRealTimers());

async function typeAndWait(text: string, milliseconds: number = SEARCH_DELAY_MS): Promise<void> {
  search.text = text;
  await vi.advanceTimersByTimeAsync(milliseconds);
}

test('asks once, when the typing pauses', async () => {
  for (const text of ['n', 'no', 'nor']) await typeAndWait(text, SEARCH_DELAY_MS - 1);
  expect(requests).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect([requests.map(({ text }) => text), search.statusText]).toEqual([['nor'], 'Searching…']);
});

test('cancels the last search, and drops its late answer', async () => {
  await typeAndWait('nord');
  await typeAndWait('harbour');
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  requests[1]?.resolve([CUSTOMERS[1]]);
  requests[0]?.resolve([CUSTOMERS[0]]);
  await vi.runAllTimersAsync();
  expect([search.results, search.statusText]).toEqual([[CUSTOMERS[1]], '1 customer found']);
});

test('says when a search fails', async () => {
  await typeAndWait('nord');
  requests[0]?.reject(new Error('Offline'));
  await vi.runAllTimersAsync();
  expect(search.statusText).toBe('The search failed.');
});

test('finds by name and town, whatever the case and accents', async () => {
  expect(await findCustomers('munchen FAHRRÄDER', new AbortController().signal)).toEqual([CUSTOMERS[2]]);
});
