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
    // An option's `index` counts the options before it each time that it is asked.
    return [...this.element.options].flatMap((option, index) => (option.selected ? index : [])).join();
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
    const { present } = this;
    const kept = new Set(chosen.flatMap(this.finderIn(isList(present) ? [...present] : [])));
    const next = this.changeList(chosen, (item) => kept.has(item));
    if (isCollection(present) || !Array.isArray(next)) return next;
    // An array has the order of the options.
    const find = this.finderIn(next);
    return chosen.map((option) => find(option)[0] ?? valueOf(option));
  }

  write(value: unknown): void {
    const { element: select } = this;
    const options = [...select.options];
    const values = select.multiple && isList(value) ? [...value] : select.multiple && value == null ? [] : [value];
    const found = options.map(this.finderIn(values));
    if (select.multiple) {
      // The browser looks at all options for each that is written.
      options.forEach((option, index): void => {
        if (option.selected !== !!found[index]!.length) option.selected = !option.selected;
      });
    } else if (!found[select.selectedIndex]?.length) select.selectedIndex = found.findIndex((items) => items.length);
    // A value that no option stands for would be saved unseen. Null, blank text and 0 are the usual ways to say none.
    const shown = new Set(found.flat());
    this.#setLost(this.writesSource && values.some((each) => each && !shown.has(each)));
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
