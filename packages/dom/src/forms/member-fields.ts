// The members of custom elements.
import { convertValue, valueTypeOf, type BindableObject } from '@bindable-props/runtime';
import { checkValue } from '../targets/safety.js';
import { Field } from './field.js';

type Members = Element & Record<string, unknown>;

/** What elements raise when a user has changed one of their members. */
const EVENTS: string[] = ['input', 'change', 'toggle', 'close', 'compositionend', 'focusout'];
const EDITED: string[] = ['selectedIndex', 'open', 'value', 'checked'];

/** A member of another library's element, which gets values as they are. */
export class MemberField extends Field<Members> {
  /** In any mode it must know of a user's edit, or it would skip a source that announces the value before. */
  get events(): readonly string[] {
    return this.writesSource || EDITED.includes(this.boundName) ? EVENTS : [];
  }

  get state(): unknown {
    return this.element[this.boundName];
  }

  write(value: unknown): void {
    checkValue(this.element, this.boundName, value);
    this.element[this.boundName] = value;
  }

  override save(): unknown {
    return this.state;
  }

  override show(value: unknown): void {
    if (!Object.is(value, this.latest) || this.isEdited) this.draw(value);
  }

  override handleEvent(event: Event): void {
    if (event.target !== this.element || (event as InputEvent).isComposing) return;
    if (event.type !== 'focusout' || this.updateOn === event.type) super.handleEvent(event);
    if (event.type !== 'focusout') return;
    this.edit?.dropFragments();
    // Refused text that the element has no way to mark as invalid.
    if (this.isRefused && !this.dom.setCustomValidity && this.updateOn !== event.type) this.revert();
  }

  override keepsRefused(): boolean {
    return typeof this.state === 'string';
  }
}

/** A bindable property with `UpdateOn`, or with a path after `Equals`. A binding of its own can do neither. */
export class PropertyField extends MemberField {
  get #control(): BindableObject {
    return this.element as unknown as BindableObject;
  }

  override get isForPeople(): boolean {
    return valueTypeOf(this.#control, this.attribute.property!).kind === 'string';
  }

  override write(value: unknown): void {
    const property = this.attribute.property!;
    this.#control.setValue(property, convertValue(valueTypeOf(this.#control, property), value));
  }

  override restore(): void {
    this.#control.clearValue(this.attribute.property!);
  }
}
