import { BindableObject, bindableProp, computedProp } from '@bindable-props/runtime';
import type { Invoice } from '../model/invoice.js';
import type { Words } from '../words/english.js';
import { currentWords } from '../words/language.js';
import { parseInvoices } from './parse-invoices.js';

export const INVOICES_KEY: string = 'bindable-props-invoices';

/** A function, since even reading `window.localStorage` can throw. */
export type OpenStorage = () => Pick<Storage, 'getItem' | 'setItem'>;

/** Keeps the invoices in a storage. It never writes over text that it has not read and understood. */
export class InvoiceStore extends BindableObject {
  @bindableProp problem: keyof Words['problems'] | null = null;
  @bindableProp private knownText: string | null = null;
  readonly #openStorage: OpenStorage;
  /** The invoices that were last loaded or saved, each by its JSON at that time. */
  #known: Map<string, Invoice> = new Map();

  constructor(openStorage: OpenStorage) {
    super();
    this.#openStorage = openStorage;
  }

  @computedProp get problemText(): string {
    return this.problem ? currentWords().problems[this.problem] : '';
  }

  @computedProp get damagedDataUrl(): string | null {
    if (this.problem !== 'damaged') return null;
    return `data:application/json;charset=utf-8,${encodeURIComponent(this.knownText?.toWellFormed() ?? '')}`;
  }

  /** An invoice that is stored as it was the last time is the same object again, with any edits that are under way. */
  load(): Invoice[] {
    try {
      this.knownText = this.#openStorage().getItem(INVOICES_KEY);
    } catch {
      this.problem = 'unavailable';
      return [];
    }
    const stored = this.#parse();
    if (!stored) this.problem = 'damaged';
    else if (this.problem !== 'writeFailed') this.problem = null;
    const earlier = this.#known;
    this.#known = new Map();
    return (stored ?? []).map((invoice: Invoice): Invoice => {
      const json = JSON.stringify(invoice);
      const kept = earlier.get(json) ?? invoice;
      earlier.delete(json);
      this.#known.set(json, kept);
      return kept;
    });
  }

  #parse(): Invoice[] | null {
    try {
      return parseInvoices(this.knownText ?? '[]');
    } catch {
      return null;
    }
  }

  /** Returns whether the invoices were stored. If not, `problem` says why. */
  save(invoices: Invoice[]): boolean {
    if (this.problem === 'damaged' || this.problem === 'unavailable') return false;
    this.problem = this.#write(JSON.stringify(invoices));
    if (this.problem) return false;
    this.#known = new Map(invoices.map((invoice) => [JSON.stringify(invoice), invoice]));
    return true;
  }

  eraseDamagedData(): void {
    // If that fails, the damaged text is still there and still needs its guard.
    if (this.#write('[]') === null) this.problem = null;
  }

  #write(text: string): 'changedElsewhere' | 'writeFailed' | null {
    try {
      const storage = this.#openStorage();
      if (storage.getItem(INVOICES_KEY) !== this.knownText) return 'changedElsewhere';
      storage.setItem(INVOICES_KEY, text);
    } catch {
      return 'writeFailed';
    }
    this.knownText = text;
    return null;
  }
}
