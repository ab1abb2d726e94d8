import { BindableObject, bindableProp, computedProp, relayCommand, watch } from '@bindable-props/runtime';
import type { Customer, FindCustomers } from '../model/customers.js';
import { currentWords } from '../words/language.js';

export const SEARCH_DELAY_MS: number = 250;

export class CustomerSearch extends BindableObject {
  @bindableProp text: string = '';
  /** Null while there is no answer to show. */
  @bindableProp results: Customer[] | null = null;
  readonly #findCustomers: FindCustomers;

  constructor(findCustomers: FindCustomers) {
    super();
    this.#findCustomers = findCustomers;
    watch(
      () => this.text.trim(),
      // A failure is shown through the command's `error`.
      () => this.findCommand.execute().catch(() => {}),
      { debounce: SEARCH_DELAY_MS },
    );
  }

  @computedProp get statusText(): string {
    const words = currentWords();
    if (this.findCommand.isRunning) return words.searching;
    if (this.findCommand.error) return words.searchFailed;
    return this.results ? words.found(this.results.length) : '';
  }

  @relayCommand({ cancelPrevious: true }) async find(_parameter: unknown, signal: AbortSignal): Promise<void> {
    const text = this.text.trim();
    const results = text ? await this.#findCustomers(text, signal) : null;
    // A source may answer although it was cancelled.
    if (!signal.aborted) this.results = results;
  }

  @relayCommand clear(): void {
    this.findCommand.cancel();
    this.text = '';
    this.results = null;
  }
}
