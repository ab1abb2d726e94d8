import {
  BindableObject,
  bindableProp,
  computedProp,
  ObservableCollection,
  relayCommand,
} from '@bindable-props/runtime';
import type { FindCustomers } from '../model/customers.js';
import { yearOf } from '../model/days.js';
import { Invoice } from '../model/invoice.js';
import { Line } from '../model/line.js';
import { sumOf } from '../model/money.js';
import { nextNumber } from '../model/numbering.js';
import { sampleInvoices } from '../model/samples.js';
import type { InvoiceStore } from '../storage/invoice-store.js';
import type { Words } from '../words/english.js';
import { currentLanguage, currentWords, type Language, setLanguage } from '../words/language.js';
import { Confirmation } from './confirmation.js';
import { InvoiceEditor } from './invoice-editor.js';

/** The page: all invoices, and the editor of one. */
export class InvoiceBook extends BindableObject {
  readonly invoices: ObservableCollection<Invoice>;
  readonly store: InvoiceStore;
  readonly confirmation: Confirmation = new Confirmation();

  @bindableProp editor: InvoiceEditor | null = null;
  /** Its row takes the focus back from the editor. */
  @bindableProp lastClosed: Invoice | null = null;
  @bindableProp isCreateFocused: boolean = false;
  @bindableProp private notice: 'saved' | 'deleted' | null = null;

  readonly #findCustomers: FindCustomers;

  constructor(store: InvoiceStore, findCustomers: FindCustomers) {
    super();
    this.store = store;
    this.invoices = new ObservableCollection(store.load());
    this.#findCustomers = findCustomers;
  }

  @computedProp get language(): Language {
    return currentLanguage();
  }
  set language(language: Language) {
    setLanguage(language);
  }

  @computedProp get words(): Words {
    return currentWords();
  }

  @computedProp get noticeText(): string {
    return this.notice ? this.words[this.notice] : '';
  }

  @computedProp get outstanding(): number {
    return sumOf(this.invoices.map((invoice) => (invoice.isPaid ? 0 : invoice.total)));
  }

  @computedProp get overdue(): number {
    return sumOf(this.invoices.map((invoice) => (invoice.status === 'overdue' ? invoice.total : 0)));
  }

  @computedProp get canAddSamples(): boolean {
    return !this.invoices.length && !this.editor && !this.store.problem;
  }

  @relayCommand create(): void {
    this.#leaveEditor(() => {
      const invoice = new Invoice();
      invoice.number = nextNumber(
        this.invoices.map(({ number }) => number),
        yearOf(invoice.issued),
      );
      invoice.lines.push(new Line());
      this.#openEditor(invoice);
    });
  }

  @relayCommand edit(invoice: Invoice): void {
    if (invoice !== this.editor?.invoice) this.#leaveEditor(() => this.#openEditor(invoice));
  }

  /** Its button is never disabled, so that an attempt to save shows what is missing. */
  @relayCommand save(): void {
    this.reload();
    if (!this.editor?.isValid || this.editor.numberError) return;
    const { invoice, isNew } = this.editor;
    if (this.#commit(isNew ? [invoice, ...this.invoices] : [...this.invoices])) this.#closeEditor('saved');
  }

  @relayCommand cancel(): void {
    this.#leaveEditor(() => this.#closeEditor(null));
  }

  @relayCommand delete(): void {
    this.confirmation.ask('delete', () => {
      this.reload();
      if (this.#commit(this.invoices.filter((invoice) => invoice !== this.editor?.invoice)))
        this.#closeEditor('deleted');
    });
  }

  @relayCommand({ canExecute: 'canAddSamples' }) addSamples(): void {
    if (this.#commit(sampleInvoices())) this.isCreateFocused = true;
  }

  @relayCommand startAfresh(): void {
    this.confirmation.ask('erase', () => this.store.eraseDamagedData());
  }

  /** Takes in what other tabs have saved. */
  reload(): void {
    this.invoices.replaceAll(this.store.load());
    this.editor?.avoidTakenNumber();
  }

  /** The list changes only once the storage has, so that it never claims more than is kept. */
  #commit(invoices: Invoice[]): boolean {
    const isStored = this.store.save(invoices);
    if (isStored) this.invoices.replaceAll(invoices);
    return isStored;
  }

  #leaveEditor(next: () => void): void {
    if (!this.editor?.hasChanges) return next();
    this.confirmation.ask('discard', () => {
      this.editor?.changes.reject();
      next();
    });
  }

  #openEditor(invoice: Invoice): void {
    this.notice = null;
    this.lastClosed = null;
    this.editor?.changes.stop();
    this.editor = new InvoiceEditor(invoice, this.invoices, this.#findCustomers);
  }

  #closeEditor(notice: 'saved' | 'deleted' | null): void {
    this.lastClosed = this.invoices.find((invoice) => invoice === this.editor?.invoice) ?? null;
    this.isCreateFocused = !this.lastClosed;
    this.editor?.changes.stop();
    this.editor = null;
    this.notice = notice;
  }
}
