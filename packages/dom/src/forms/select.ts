import type { Audience, SourceWrite } from '@bindable-props/runtime';
import { isCollection, isList } from '../core/values.js';
import { ChoiceField, valueOf } from './choices.js';
import { isOutsideCopy } from './chosen-content.js';
import { messageFor, setProblem } from './validity.js';

/** Does what a reset of its form does. */
export function resetSelect(select: HTMLSelectElement): void {
  const options = [...select.options];
  for (const option of options) option.selected = option.defaultSelected;
  if (!select.multiple && select.size < 2 && !options.some((option) => option.defaultSelected))
    select.selectedIndex = options.findIndex((option) => !option.closest(':is(option, optgroup)[disabled]'));
}

/** A select's value. With `multiple`, a list of values. */
export class SelectTarget extends ChoiceField<HTMLSelectElement> {
  // Options often arrive after the value, and the browser then picks the first.
  readonly #observer: MutationObserver = new MutationObserver(
    (records) => records.some(isOutsideCopy) && this.revert(),
  );

  get state(): string {
    return Array.from(this.element.selectedOptions, (option) => option.index).join();
  }

  override prepare(): void {
    const attributeFilter = ['value', 'multiple', 'selected'];
    this.#observer.observe(this.element, { subtree: true, childList: true, characterData: true, attributeFilter });
    super.prepare();
  }

  onContentChanged(): void {
    this.revert();
  }

  override take(): unknown {
    const chosen = [...this.element.selectedOptions];
    if (!this.element.multiple) return chosen[0] ? valueOf(chosen[0]) : null;
    const isChosen = (item: unknown): boolean => chosen.some((option) => this.matches(option, item));
    const next = this.changeList(chosen, isChosen);
    if (isCollection(this.present) || !Array.isArray(next)) return next;
    // An array has the order of the options.
    return chosen.map((option) => next.find((item) => this.matches(option, item)) ?? valueOf(option));
  }

  write(value: unknown): void {
    const { element: select } = this;
    const options = [...select.options];
    const values = select.multiple && isList(value) ? [...value] : select.multiple && value == null ? [] : [value];
    if (select.multiple) {
      for (const option of options) option.selected = values.some((each) => this.matches(option, each));
    } else if (!select.selectedOptions[0] || !this.matches(select.selectedOptions[0], value)) {
      select.selectedIndex = options.findIndex((option) => this.matches(option, value));
    }
    // A value that no option stands for would be saved unseen. Null, blank text and 0 are the usual ways to say none.
    const isLost = values.some((each) => each && !options.some((option) => this.matches(option, each)));
    this.#setLost(isLost && this.writesSource);
  }

  override toDefault(): void {
    resetSelect(this.element);
  }

  override restore(): void {
    this.toDefault();
    this.#setLost(false);
  }

  override onSourceWrite(write: SourceWrite): Audience {
    this.#setLost(false);
    return super.onSourceWrite(write);
  }

  #setLost(isLost: boolean): void {
    setProblem(this.element, SelectTarget, isLost ? messageFor(this.element, 'Choose from the list.') : '');
  }

  override unbind(): void {
    super.unbind();
    this.#observer.disconnect();
    this.#setLost(false);
  }
}
