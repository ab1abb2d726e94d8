import {
  BindingMode,
  convertValue,
  valueTypeOf,
  type BindableObject,
  type BindableProperty,
} from '@bindable-props/runtime';
import { Field } from '../forms/field.js';
import type { Markup } from '../markup/markup.js';
import { isOn, toText } from '../values.js';
import { restoreParts } from './attributes.js';
import { setDisabled } from './disabled.js';
import { checkValue } from './safety.js';
import { Target } from './target.js';

type Members = Element & Record<string, unknown>;

/** Members whose attribute has another name. */
const ATTRIBUTES: Record<string, string | undefined> = { className: 'class', htmlFor: 'for' };
/** What elements raise when a user has changed one of their members. */
const EVENTS: string[] = ['input', 'change', 'toggle', 'close', 'compositionend', 'focusout'];
const EDITED: string[] = ['selectedIndex', 'open', 'value', 'checked'];

/** A member of another library's element, which gets values as they are. */
export class MemberTarget extends Field<Members> {
  override get isEditable(): boolean {
    return this.name === 'selectedIndex';
  }

  /** In any mode it must know of a user's edit, or it would skip a source that announces the value before. */
  get events(): readonly string[] {
    return this.writesSource || EDITED.includes(this.name) ? EVENTS : [];
  }

  get state(): unknown {
    return this.element[this.name];
  }

  write(value: unknown): void {
    checkValue(this.element, this.name, value);
    this.element[this.name] = value;
  }

  override save(): unknown {
    return this.state;
  }

  override show(value: unknown): void {
    if (!Object.is(value, this.value) || this.isEdited) this.draw(value);
  }

  override handleEvent(event: Event): void {
    if (event.target !== this.element || (event as InputEvent).isComposing) return;
    if (event.type !== 'focusout' || this.updateOn === event.type) super.handleEvent(event);
    // Refused text that the element has no way to mark as invalid.
    else if (this.isRefused && !this.element.setCustomValidity) this.revert();
  }

  override keepsRefused(): boolean {
    return typeof this.state === 'string';
  }
}

/** A member of the browser's. Its type is that of the value that it has. */
export class NativeMemberTarget extends MemberTarget {
  get #attribute(): string {
    return ATTRIBUTES[this.name] ?? this.name.toLowerCase();
  }

  override write(value: unknown): void {
    const { element, name } = this;
    const type = (this.original as [unknown])[0];
    if (typeof type === 'boolean') element[name] = isOn(value);
    else if (value == null) {
      checkValue(element, name, null);
      // No link is better than a link to "null", and a progress bar without a value is indeterminate.
      if (element.hasAttribute(this.#attribute)) element.removeAttribute(this.#attribute);
      else if (typeof type === 'string' ? element[name] : typeof type !== 'number')
        element[name] = typeof type === 'string' ? '' : value;
    } else if (typeof type === 'number') element[name] = convertValue({ kind: 'number' }, value);
    else super.write(typeof type === 'string' ? toText(value) : value);
  }

  override draw(value: unknown): void {
    super.draw(value);
    restoreParts(this);
  }

  override save(): [value: unknown, attribute: string | null] {
    return [this.state, this.element.getAttribute(this.#attribute)];
  }

  override restore([value, text]: [unknown, string | null]): void {
    const { element } = this;
    if (text === null) element.removeAttribute(this.#attribute);
    else if (element.getAttribute(this.#attribute) !== text) element.setAttribute(this.#attribute, text);
    // An object, such as `style`, is the element's own and follows the attribute.
    if (!Object.is(this.state, value) && Object(value) !== value) element[this.name] = value;
  }
}

/** A bindable property that is written back after an event, which a binding of its own cannot wait for. */
export class PropertyTarget extends MemberTarget {
  readonly #property: BindableProperty;

  constructor(control: Element, property: BindableProperty) {
    super(control as Members, property.propertyName);
    this.#property = property;
  }

  get #control(): BindableObject {
    return this.element as unknown as BindableObject;
  }

  override prepare(markup: Markup): BindingMode {
    const mode = markup.binding.mode || this.#property.defaultBindingMode;
    return super.prepare(markup, this.#property.isReadOnly ? BindingMode.OneWayToSource : mode);
  }

  override write(value: unknown): void {
    this.#control.setValue(this.#property, convertValue(valueTypeOf(this.#control, this.#property), value));
  }

  override restore(): void {
    this.#control.clearValue(this.#property);
  }
}

export class DisabledTarget extends Target<Members> {
  write(value: unknown): void {
    setDisabled(this.element, 'binding', isOn(value));
  }

  override save(): unknown {
    return this.element.disabled;
  }

  override read(): unknown {
    return this.save();
  }
}
