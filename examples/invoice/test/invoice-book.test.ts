import { beforeEach, describe, expect, test } from 'vitest';
import { CUSTOMERS, findCustomers } from '../src/model/customers.js';
import { InvoiceStore } from '../src/storage/invoice-store.js';
import { InvoiceBook } from '../src/view-models/invoice-book.js';
import type { InvoiceEditor } from '../src/view-models/invoice-editor.js';
import { ENGLISH } from '../src/words/english.js';
import { MemoryStorage } from './memory-storage.js';

let storage: MemoryStorage;
let book: InvoiceBook;

beforeEach(() => {
  storage = new MemoryStorage();
  book = new InvoiceBook(new InvoiceStore(() => storage), findCustomers);
  book.language = 'en';
  book.addSamplesCommand.execute();
});

function edit(index: number): InvoiceEditor {
  book.editCommand.execute(book.invoices.get(index)!);
  return book.editor!;
}

test('saves a new invoice only once its form is valid', () => {
  book.createCommand.execute();
  book.editor!.invoice.customer = 'Quay Books Ltd';
  book.saveCommand.execute();
  expect(storage.text).not.toContain('Quay Books Ltd');
  book.editor!.isValid = true;
  book.saveCommand.execute();
  expect(storage.text).toContain('Quay Books Ltd');
  expect([book.invoices.length, book.editor]).toEqual([5, null]);
});

test('Cancel asks, and then restores the invoice with its lines', () => {
  const editor = edit(0);
  editor.invoice.taxPercent = 7;
  editor.removeLineCommand.execute(editor.invoice.lines.get(0)!);
  book.cancelCommand.execute();
  expect([book.confirmation.isOpen, editor.invoice.lines.length]).toEqual([true, 2]);
  book.confirmation.confirmCommand.execute();
  expect([JSON.stringify(book.invoices), book.editor]).toEqual([storage.text, null]);
});

test('asks before it leaves an edit, but not if nothing has changed', () => {
  edit(0);
  const editor = edit(1);
  expect(book.confirmation.isOpen).toBe(false);
  editor.invoice.isPaid = true;
  expect(edit(2)).toBe(editor);
  expect(book.confirmation.isOpen).toBe(true);
});

test('deletes only after a yes', () => {
  edit(0);
  book.deleteCommand.execute();
  book.confirmation.dismissCommand.execute();
  expect(book.invoices.length).toBe(4);
  book.deleteCommand.execute();
  book.confirmation.confirmCommand.execute();
  expect([book.invoices.length, storage.text]).toEqual([3, JSON.stringify(book.invoices)]);
});

test('keeps the edit open while the storage is full', () => {
  const editor = edit(0);
  editor.isValid = true;
  storage.isFull = true;
  book.saveCommand.execute();
  expect([book.editor === editor, book.store.problem]).toEqual([true, 'writeFailed']);
  storage.isFull = false;
  book.saveCommand.execute();
  expect([book.editor, book.store.problem]).toEqual([null, null]);
});

test('refuses the number of another invoice, in the current language', () => {
  const editor = edit(0);
  expect(editor.numberError).toBe('');
  editor.invoice.number = book.invoices.get(1)!.number;
  expect(editor.numberError).toBe('Another invoice has this number.');
  book.language = 'de';
  expect(editor.numberError).toBe('Diese Nummer ist schon vergeben.');
});

test('choosing a customer is one step for Undo', () => {
  const editor = edit(0);
  editor.chooseCustomerCommand.execute(CUSTOMERS[5]);
  editor.changes.undo();
  expect([JSON.stringify(book.invoices), editor.hasChanges]).toEqual([storage.text, false]);
});

describe('with a second tab', () => {
  let other: InvoiceBook;
  beforeEach(() => {
    other = new InvoiceBook(new InvoiceStore(() => storage), findCustomers);
  });

  function save(tab: InvoiceBook, customer: string): void {
    tab.editor!.invoice.customer = customer;
    tab.editor!.isValid = true;
    tab.saveCommand.execute();
  }

  test('two new invoices are both kept, each with its own number', () => {
    for (const tab of [book, other]) tab.createCommand.execute();
    save(book, 'First');
    save(other, 'Second');
    book.reload();
    expect(book.invoices.slice(0, 2).map(({ customer }) => customer)).toEqual(['Second', 'First']);
    expect(new Set(book.invoices.map(({ number }) => number)).size).toBe(6);
  });

  test('neither writes over the other’s edit of the same invoice', () => {
    for (const tab of [book, other]) tab.editCommand.execute(tab.invoices.get(0)!);
    save(book, 'First');
    save(other, 'Second');
    expect([other.editor?.invoice.customer, other.editor?.hint]).toEqual(['Second', ENGLISH.changedElsewhere]);
    expect(storage.text).toBe(JSON.stringify(book.invoices));
  });
});
