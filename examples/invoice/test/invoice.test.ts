import { restore } from '@bindable-props/runtime';
import { expect, test } from 'vitest';
import { daysFromToday } from '../src/model/days.js';
import { Invoice } from '../src/model/invoice.js';
import { Line } from '../src/model/line.js';
import { roundToCents } from '../src/model/money.js';
import { nextNumber } from '../src/model/numbering.js';

test('rounds each line and the tax, so that the figures shown add up', () => {
  const line = { quantity: 0.5, price: 0.25 };
  const invoice = restore(new Invoice(), { lines: [line, line] }, { lines: Line });
  expect([invoice.net, invoice.tax, invoice.total]).toEqual([0.26, 0.05, 0.31]);
});

test('rounds half a cent away from zero', () => {
  expect([1.005, -1.005, -0.001].map(roundToCents)).toEqual([1.01, -1.01, 0]);
});

test('is overdue from the day after it is due until it is paid', () => {
  const invoice = new Invoice();
  invoice.due = daysFromToday(0);
  expect(invoice.status).toBe('open');
  invoice.due = daysFromToday(-1);
  expect(invoice.status).toBe('overdue');
  invoice.isPaid = true;
  expect(invoice.status).toBe('paid');
});

test('numbers an invoice after the highest of its year', () => {
  expect(nextNumber(['2030-009', '2030-002', '2029-120', 'A7'], 2030)).toBe('2030-010');
  expect(nextNumber(['2029-120'], 2030)).toBe('2030-001');
});
