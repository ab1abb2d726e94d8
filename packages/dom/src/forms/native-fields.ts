// The members that the browser gives an element.
import { convertValue } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { show } from '../core/errors.js';
import { isAmong } from '../core/names.js';
import { attributeOf, setAttribute, tagOf } from '../core/native.js';
import { isOn, toText } from '../core/values.js';
import { afterWrite } from '../targets/attributes.js';
import { checkValue } from '../targets/safety.js';
import { NOTHING } from '../targets/target.js';
import { replaceContent } from './caret.js';
import { MemberField } from './member-fields.js';
import { resetSelect } from './select.js';

/** Members whose attribute is not found by `attributeFor`'s rule. */
const ATTRIBUTES: Record<string, string | undefined> = {
  htmlFor: 'for',
  relList: 'rel',
  encoding: 'enctype',
  acceptCharset: 'accept-charset',
  ch: 'char',
  chOff: 'charoff',
};

/** The attribute that a member reflects, if it reflects any. */
function attributeFor(member: string): string {
  return (
    ATTRIBUTES[member] ??
    member
      .replace(/^default\B|Elements?$/g, '')
      .replace(/^aria/, 'aria-')
      .toLowerCase()
  );
}

/** Its type is that of the value that it has. */
export class NativeField extends MemberField {
  override get state(): unknown {
    return this.dom[this.boundName];
  }

  override write(value: unknown): void {
    const { element, dom, boundName: name } = this;
    const [original] = this.original as [unknown];
    const type = name !== 'hidden' ? typeof original : value === 'until-found' ? 'string' : 'boolean';
    checkValue(element, name, value);
    if (type === 'boolean') dom[name] = isOn(value);
    else if (value == null) this.#blank(type);
    else if (type === 'number') this.#writeNumber(convertValue({ kind: 'number' }, value) as number);
    else dom[name] = type === 'string' ? toText(value) : value;
    // No link is better than a link to "null". The attributes of `muted` and `selected` are their defaults.
    if (value == null && !isAmong(name, 'muted selected')) setAttribute(element, attributeFor(name), null);
    if (name === 'style' && toText(value).trim() && !(dom.style as CSSStyleDeclaration).length)
      this.refuse(value, DEV && `${show(value)} has no valid CSS declaration. Bind text such as "color: red".`);
  }

  /** For a member that has no attribute to remove. */
  #blank(type: string): void {
    const { boundName: name } = this;
    // An empty `contentEditable` throws.
    if (attributeOf(this.element, attributeFor(name)) !== null || name === 'contentEditable') return;
    if (type !== 'number' && this.state) this.dom[name] = type === 'string' ? '' : null;
  }

  #writeNumber(value: number): void {
    // A progress bar would ignore it and keep the old one. A max of 0 usually comes from an empty list, so it is not reported.
    if (value > 0 || this.boundName !== 'max' || tagOf(this.element) !== 'progress')
      return void (this.dom[this.boundName] = value);
    setAttribute(this.element, 'max', null);
    if (value) this.refuse(value, DEV && `A progress bar cannot end at ${value}. Bind a number that is not negative.`);
  }

  override draw(value: unknown): void {
    const isFirst = this.latest === NOTHING;
    try {
      super.draw(value);
    } finally {
      afterWrite(this, isFirst);
    }
  }

  override toDefault(): void {
    if (this.boundName === 'selectedIndex') resetSelect(this.element as Element as HTMLSelectElement);
  }

  override save(): [value: unknown, attribute: string | null] {
    return [this.state, attributeOf(this.element, attributeFor(this.boundName))];
  }

  override restore([value, text]: [unknown, string | null]): void {
    const attribute = attributeFor(this.boundName);
    if (attributeOf(this.element, attribute) !== text) setAttribute(this.element, attribute, text);
    // An object, such as `style`, is the element's own and follows the attribute.
    if (!Object.is(this.state, value) && Object(value) !== value) this.dom[this.boundName] = value;
  }
}

/** The text of an element that the user edits in place. */
export class EditableField extends NativeField {
  override get isForPeople(): boolean {
    return true;
  }

  override write(value: unknown): void {
    if (toText(value) !== this.state) replaceContent(this.element, () => super.write(value));
  }
}

/** A dialog's `open`. Removing the attribute would hide a modal dialog but leave the page inert, so it is closed. */
export class OpenField extends NativeField {
  override write(value: unknown): void {
    if (isOn(value)) super.write(true);
    else (this.element as Element as HTMLDialogElement).close();
  }

  override restore([isOpen]: [unknown, unknown]): void {
    this.write(isOpen);
  }
}
