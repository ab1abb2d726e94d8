import {
  batch,
  BindableObject,
  bindableProp,
  type ChangeTracker,
  computedProp,
  type ObservableCollection,
  relayCommand,
  trackChanges,
} from '@bindable-props/runtime';
import type { Customer, FindCustomers } from '../model/customers.js';
import { type Day, FIRST_YEAR, isBefore, LAST_YEAR, yearOf } from '../model/days.js';
import type { Invoice } from '../model/invoice.js';
import { Line } from '../model/line.js';
import { nextNumber } from '../model/numbering.js';
import type { Words } from '../words/english.js';
import { currentWords } from '../words/language.js';
import { CustomerSearch } from './customer-search.js';

/** One edit of one invoice. It changes the invoice itself, so the list shows each change at once. */
export class InvoiceEditor extends BindableObject {
  readonly invoice: Invoice;
  readonly changes: ChangeTracker;
  readonly search: CustomerSearch;

  // The form writes these four, since only the form knows of text that the invoice has not taken.
  @bindableProp isValid: boolean = false;
  @bindableProp isEdited: boolean = false;
  @bindableProp issuedValidation: string = '';
  @bindableProp dueValidation: string = '';

  @bindableProp addedLine: Line | null = null;
  @bindableProp isTitleFocused: boolean = true;
  @bindableProp isCustomerFocused: boolean = false;
  @bindableProp isAddLineFocused: boolean = false;

  readonly #invoices: ObservableCollection<Invoice>;
  /** The number that a new invoice was given. Null for one that was stored. */
  #suggestedNumber: string | null;
  readonly #wasStored: boolean;

  constructor(invoice: Invoice, invoices: ObservableCollection<Invoice>, findCustomers: FindCustomers) {
    super();
    this.invoice = invoice;
    this.changes = trackChanges(invoice);
    this.search = new CustomerSearch(findCustomers);
    this.#invoices = invoices;
    this.#wasStored = invoices.includes(invoice);
    this.#suggestedNumber = this.#wasStored ? null : invoice.number;
  }

  /** An invoice that another tab has changed or deleted becomes a new one here, so that neither tab's work is lost. */
  @computedProp get isNew(): boolean {
    return !this.#invoices.includes(this.invoice);
  }

  @computedProp get words(): Words {
    return currentWords();
  }

  @computedProp get title(): string {
    return this.isNew ? this.words.newInvoice : this.words.invoiceTitle(this.invoice.number);
  }

  /** Text that a field has refused is an edit too, though it has not changed the invoice. */
  @computedProp get hasChanges(): boolean {
    return this.changes.isChanged || (this.isEdited && !this.isValid);
  }

  @computedProp get hint(): string {
    if (this.isNew && this.#wasStored) return this.words.changedElsewhere;
    if (!this.isValid) return this.words.incomplete;
    return this.hasChanges ? this.words.unsaved : '';
  }

  @computedProp get isNumberTaken(): boolean {
    const number = this.invoice.number.trim();
    return this.#invoices.some((other) => other !== this.invoice && other.number.trim() === number);
  }

  @computedProp get numberError(): string {
    if (!this.invoice.number.trim()) return this.words.numberMissing;
    return this.isNumberTaken ? this.words.numberTaken : '';
  }

  @computedProp get issuedError(): string {
    return this.#errorOf(this.invoice.issued);
  }

  /** It can become true by an edit of the other date. */
  @computedProp get isDueTooEarly(): boolean {
    const { issued, due } = this.invoice;
    return !this.#errorOf(issued) && !this.#errorOf(due) && isBefore(due, issued);
  }

  @computedProp get dueError(): string {
    return this.isDueTooEarly ? this.words.dueTooEarly : this.#errorOf(this.invoice.due);
  }

  @computedProp get issuedMessage(): string {
    return this.#inOurWords(this.issuedValidation, this.issuedError);
  }

  @computedProp get dueMessage(): string {
    return this.#inOurWords(this.dueValidation, this.dueError);
  }

  @computedProp get totalError(): string {
    return this.invoice.total < 0 ? this.words.totalNegative : '';
  }

  @computedProp get customerError(): string {
    return this.invoice.customer.trim() ? '' : this.words.customerMissing;
  }

  @computedProp get hasSeveralLines(): boolean {
    return this.invoice.lines.length > 1;
  }

  @relayCommand chooseCustomer(customer: Customer): void {
    // One step for Undo.
    batch(() => {
      this.invoice.customer = customer.name;
      this.invoice.address = customer.address;
    });
    this.search.clear();
    this.isCustomerFocused = true;
  }

  @relayCommand addLine(): void {
    this.addedLine = new Line();
    this.invoice.lines.push(this.addedLine);
  }

  @relayCommand({ canExecute: 'hasSeveralLines' }) removeLine(line: Line): void {
    this.invoice.lines.remove(line);
    // The button that had the focus goes with its line.
    this.isAddLineFocused = true;
  }

  /** Two tabs suggest the same number for a new invoice. The one that saves later takes the next. */
  avoidTakenNumber(): void {
    if (this.invoice.number !== this.#suggestedNumber || !this.isNumberTaken) return;
    const wasChanged = this.changes.isChanged;
    const taken = this.#invoices.map(({ number }) => number);
    this.invoice.number = this.#suggestedNumber = nextNumber(taken, parseInt(this.#suggestedNumber, 10));
    if (!wasChanged) this.changes.accept();
  }

  #errorOf(day: Day): string {
    if (!day) return this.words.dateInvalid;
    return yearOf(day) < FIRST_YEAR || yearOf(day) > LAST_YEAR ? this.words.yearInvalid(FIRST_YEAR, LAST_YEAR) : '';
  }

  /** The browser's own message for half a date is in the browser's language, which may not be the page's. */
  #inOurWords(validation: string, error: string): string {
    return validation && (error || this.words.dateInvalid);
  }
}
