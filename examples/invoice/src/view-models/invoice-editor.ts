import { BindableObject, bindableProp, computedProp, relayCommand, restore } from '@bindable-props/runtime';
import type { Customer, FindCustomers } from '../model/customers.js';
import type { Invoice } from '../model/invoice.js';
import { Line } from '../model/line.js';
import type { Words } from '../words/english.js';
import { currentWords } from '../words/language.js';
import { CustomerSearch } from './customer-search.js';

/** One edit of one invoice. It changes the invoice itself, so the list shows each change at once. */
export class InvoiceEditor extends BindableObject {
  readonly invoice: Invoice;
  readonly isNew: boolean;
  readonly search: CustomerSearch;

  /** The form writes it, since only the form knows of text that is no number. */
  @bindableProp isValid: boolean = false;
  @bindableProp addedLine: Line | null = null;
  @bindableProp isTitleFocused: boolean = true;
  @bindableProp isCustomerFocused: boolean = false;
  @bindableProp isAddLineFocused: boolean = false;

  readonly #savedJson: string;
  readonly #takenNumbers: string[];

  constructor(invoice: Invoice, invoices: Invoice[], findCustomers: FindCustomers) {
    super();
    this.invoice = invoice;
    this.isNew = !invoices.includes(invoice);
    this.search = new CustomerSearch(findCustomers);
    this.#savedJson = JSON.stringify(invoice);
    this.#takenNumbers = invoices.filter((other) => other !== invoice).map((other) => other.number.trim());
  }

  @computedProp get words(): Words {
    return currentWords();
  }

  @computedProp get title(): string {
    return this.isNew ? this.words.newInvoice : this.words.invoiceTitle(this.invoice.number);
  }

  @computedProp get hasChanges(): boolean {
    return JSON.stringify(this.invoice) !== this.#savedJson;
  }

  @computedProp get hint(): string {
    if (!this.isValid) return this.words.incomplete;
    return this.hasChanges ? this.words.unsaved : '';
  }

  @computedProp get numberError(): string {
    const number = this.invoice.number.trim();
    if (!number) return this.words.numberMissing;
    return this.#takenNumbers.includes(number) ? this.words.numberTaken : '';
  }

  @computedProp get dueError(): string {
    return this.invoice.due < this.invoice.issued ? this.words.dueTooEarly : '';
  }

  @computedProp get customerError(): string {
    return this.invoice.customer.trim() ? '' : this.words.customerMissing;
  }

  @computedProp get hasSeveralLines(): boolean {
    return this.invoice.lines.length > 1;
  }

  @relayCommand chooseCustomer(customer: Customer): void {
    this.invoice.customer = customer.name;
    this.invoice.address = customer.address;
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

  revert(): void {
    restore(this.invoice, JSON.parse(this.#savedJson), { lines: Line });
  }
}
