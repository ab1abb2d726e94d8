// Check boxes and radio buttons. A radio button loses its check without an event, so its group is brought into line.
import { convertValue } from '@bindable-props/runtime';
import { boundAs } from '../targets/attachments.js';
import { NOTHING } from '../targets/target.js';
import { native, rootOf } from '../core/native.js';
import { isList } from '../core/values.js';
import { ChoiceField, itemsFor, standsFor, valueOf } from './choices.js';

function groupOf(input: HTMLInputElement): HTMLInputElement[] {
  if (input.type !== 'radio' || !input.name) return [];
  const named = native(rootOf(input)).querySelectorAll<HTMLInputElement>(
    `input[type=radio][name="${CSS.escape(input.name)}"]`,
  );
  return [...named].filter((other) => other.form === input.form);
}

/** Tells the other buttons of a group that `radio` has taken the check, or has had to give it back. */
export function alignGroup(radio: HTMLInputElement): void {
  for (const other of groupOf(radio)) {
    for (const field of other === radio ? [] : boundAs(other, Check)) field.onGroupChanged(radio);
  }
}

abstract class Check extends ChoiceField<HTMLInputElement> {
  get state(): boolean {
    return this.element.checked;
  }

  override save(): boolean {
    return this.state;
  }

  override restore(isChecked: boolean): void {
    const isChange = this.state !== isChecked;
    // Also when it is the same, or the `checked` attribute would still decide.
    this.known = this.element.checked = isChecked;
    if (!isChange || !isChecked || this.element.type !== 'radio') return;
    if (this.element.isConnected) alignGroup(this.element);
    // A new row meets its group when it is inserted.
    else queueMicrotask(() => groupOf(this.element).forEach((radio) => radio.checked && alignGroup(radio)));
  }

  override toDefault(): void {
    this.element.checked = this.element.defaultChecked;
  }

  override pull(): void {
    const wasChosen = this.isEdited && this.state;
    super.pull();
    if (wasChosen) alignGroup(this.element);
  }

  onGroupChanged(radio: HTMLInputElement): void {
    if (radio.checked) this.pull();
    else this.revert();
  }

  onAttributeChanged(name: string): void {
    if (name === 'value' || name === 'name') this.revert();
    // It may have taken the check from its new group on the way in.
    if (name === 'name') alignGroup(this.element);
  }
}

/** `bind:checked`: a boolean, or whether a list has the box's value. */
export class CheckedTarget extends Check {
  write(value: unknown): void {
    const isChecked = isList(value)
      ? itemsFor(this.element, value).length
      : convertValue({ kind: 'boolean', blanks: [null] }, value);
    this.restore(!!isChecked);
  }

  override take(): unknown {
    const { element, state } = this;
    if (!isList(this.present) && this.sourceType.kind !== 'list') return state;
    return this.changeList(state ? [element] : [], (item) => state || !standsFor(element, item));
  }
}

/** `bind:selected-value`: the value of whichever button in a radio group is checked. Each button has the binding. */
export class SelectedValueTarget extends Check {
  /** Whether the source has this button's value, as far as the button knows. */
  #isChosen: boolean = false;

  write(value: unknown): void {
    this.restore(standsFor(this.element, value));
  }

  override restore(isChecked: boolean): void {
    super.restore((this.#isChosen = isChecked));
  }

  override take(): unknown {
    const wasChosen = this.#isChosen;
    if ((this.#isChosen = this.state)) return valueOf(this.element);
    return wasChosen ? null : NOTHING;
  }

  override pull(): void {
    // Each button of a group is asked at each change, and looking at the whole group for each would add up.
    if (!this.isEdited) return;
    // The button that has the check speaks for the group. If that has no binding, or there is none, nothing is chosen.
    const isSpokenFor =
      !this.state && groupOf(this.element).some((radio) => radio.checked && boundAs(radio, SelectedValueTarget).length);
    if (isSpokenFor) this.known = this.#isChosen = false;
    else super.pull();
  }
}
