// The value of a text area, or of an input that is typed in or dragged. The user's editing always comes first.
import type { Audience, SourceWrite, ValueKind } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { show } from '../core/errors.js';
import { hasFocus, native } from '../core/native.js';
import { isRenewed } from '../targets/control-part.js';
import { NOTHING } from '../targets/target.js';
import { isComposing } from '../core/keys.js';
import { isObject, toText } from '../core/values.js';
import { replaceText } from './caret.js';
import {
  declaredDateClass,
  explainMisspelling,
  formatDate,
  isDateInput,
  isDateValue,
  parseDate,
  type DateClass,
} from './dates.js';
import { Edit } from './edit.js';
import { noteEdit } from './edited.js';
import { Field } from './field.js';
import { explainLength, isLost } from './text-checks.js';
import { noteValidity } from './valid.js';
import { messageFor, setProblem } from './validity.js';

const EVENTS: string[] = ['input', 'change', 'blur', 'keydown', 'keyup', 'compositionstart', 'compositionend'];

/** The state of an input with half a number or date in it. Its text reads as empty, though the user has not emptied it. */
const INCOMPLETE: unique symbol = Symbol();

function hasKeyCommand(element: Element): boolean {
  return element.getAttributeNames().some((name) => name.startsWith('bind:on.key'));
}

export class TextField extends Field<HTMLInputElement> {
  /** Whether the user has typed in it since its form was last reset. */
  #isUsers: boolean = false;
  #isLost: boolean = false;
  /** While an IME composes, the state before that. */
  #beforeComposing: unknown;
  #isTyping: boolean = false;
  /** Whether the binding has a value that the field is yet to show. */
  #isBehind: boolean = false;
  /** Whether the text is the user's spelling, which the source's replaces when the user is done. */
  #isSpelt: boolean = false;
  /** The class of the date that the source has held last. A source of no declared type takes another such. */
  #dateClass: DateClass | undefined;

  /** The date that the source last gave. An edit passes through others, which may lack its day or its time. */
  #base: unknown;

  get events(): readonly string[] {
    return EVENTS;
  }

  get state(): unknown {
    const { element } = this;
    return explainMisspelling(element) || (!element.value && element.validity.badInput) ? INCOMPLETE : element.value;
  }

  /** A field that is read-only writes nothing, unless the markup asks for that: a date picker's script may fill it. */
  override get writesSource(): boolean {
    return super.writesSource && (!!this.attribute.markup.binding.mode || !this.element.readOnly);
  }

  override get expectsEdits(): boolean {
    return this.writesSource;
  }

  /** The browser shows a number or a date in the user's way by itself. */
  override get isForPeople(): boolean {
    return !this.#holdsNumber && !isDateInput(this.element);
  }

  get #holdsNumber(): boolean {
    return this.element.type === 'number' || this.element.type === 'range';
  }

  override save(): string {
    return this.element.value;
  }

  override restore(text: string): void {
    this.#showText(text);
  }

  override take(): unknown {
    const { element } = this;
    const text = element.value;
    if (this.state === INCOMPLETE) return NOTHING;
    const { kind = 'any' } = this.sourceType;
    if (isDateInput(element)) return this.#takeDate(kind);
    if (!this.#holdsNumber || kind === 'string') return text;
    // A source with a type reads the text itself, so a bigint loses no digit and an enum is held to its members.
    return !text ? null : kind === 'any' ? +text || 0 : text;
  }

  #takeDate(kind: ValueKind): unknown {
    const { element, present } = this;
    const held = kind === 'any' || kind === 'object' ? this.#dateClass : undefined;
    const type = held ?? declaredDateClass(this.sourceType);
    if (!element.value) return type || kind === 'string' ? null : '';
    const base = present === this.latest || (present == null && this.latest == null) ? this.#base : present;
    return type ? parseDate(element, type, base) : element.value;
  }

  /** The value as the field spells it. */
  spell(value: unknown): string {
    if (isDateValue(value) && isDateInput(this.element)) return formatDate(this.element, value);
    // A number input takes no separators, and shows the user's own if it likes.
    const hasNumberFormat = /^\{0:N\d*\}$/i.test(`${this.attribute.markup.binding.stringFormat}`);
    return hasNumberFormat && this.#holdsNumber ? toText(value).replaceAll(',', '') : toText(value);
  }

  override show(value: unknown): void {
    if (!isRenewed(this.region) || !hasFocus(this.element)) return super.show(value);
    const [text, typed] = [this.spell(value), this.element.value];
    if (text !== this.spell(this.latest) && !(text && typed.trim() && +text === +typed)) super.show(value);
  }

  /** A shortcut may save a form while the user is typing in it, so the caret stays. */
  override prepareReset(): () => void {
    const { element } = this;
    const { selectionStart: start, selectionEnd: end } = element;
    const finish = super.prepareReset();
    return (): void => {
      finish();
      if (start !== null && hasFocus(element)) element.setSelectionRange(start, end);
    };
  }

  override toDefault(): void {
    this.#isUsers = false;
    this.element.value = this.element.defaultValue;
  }

  write(value: unknown): void {
    if (!this.#isTyping) {
      this.#base = value;
      if (this.edit) this.edit.relay = undefined;
    }
    if (value != null)
      this.#dateClass =
        value instanceof Date ? Date : isDateValue(value) ? (value.constructor as DateClass) : undefined;
    const text = this.spell(value);
    this.#showText(text);
    const { type } = this.element;
    // A field that writes its source is invalid instead. A slider's limits may be yet to come.
    if (this.#holdsNumber ? Number.isFinite(+text) : !this.#isLost || this.writesSource) return;
    throw this.toError(
      'conversion-failed',
      DEV &&
        `A ${type} input cannot show ${show(value)}. Bind ${this.#holdsNumber ? 'a number' : 'a value that it can'}, ` +
          'or give the binding a converter.',
    );
  }

  #showText(text: string): void {
    const { element } = this;
    const isShown = text === this.state;
    this.#isBehind = !isShown && (this.#beforeComposing !== undefined || (this.#isTyping && this.#wouldDisturb(text)));
    if (this.#isBehind) return;
    if (!isShown) replaceText(element, text);
    this.known = this.state;
    this.#validate(isLost(element, text) || !!explainMisspelling(element));
  }

  #validate(isLost: boolean): void {
    const { element } = this;
    this.#isLost = isLost;
    const message = isLost && this.writesSource ? 'Choose a value.' : this.#isUsers ? explainLength(element) : '';
    const problem = explainMisspelling(element) || message;
    setProblem(element, TextField, problem && messageFor(element, problem));
  }

  /** Trimming would eat the space between two words, and some types of input have no way to put the caret back. */
  #wouldDisturb(text: string): boolean {
    const { type, selectionStart, value } = this.element;
    if (type === 'range' || type === 'color') return false;
    const { kind } = this.sourceType;
    // Behind a converter, only the value tells.
    const isNumber =
      kind === 'number' ||
      kind === 'bigint' ||
      !!this.edit?.relay?.endsInNumber ||
      (!!value.trim() && !!text.trim() && kind === 'any' && isFinite(+value + +text));
    return selectionStart === null || text.trim() === value.trim() || isNumber;
  }

  override keepsRefused(): boolean {
    return this.element.type !== 'range' && this.element.type !== 'color';
  }

  override onSourceWrite(write: SourceWrite): Audience {
    this.#isSpelt = write.isAccepted;
    this.#isBehind = false;
    this.#validate(false);
    if (this.state !== INCOMPLETE) return super.onSourceWrite(write);
    this.activeEdit?.note(this, write);
    // The browser has a message for that, in the user's language.
    this.setRefusal('');
    return 'all';
  }

  override handleEvent(event: Event): void {
    const { type, key } = event as KeyboardEvent;
    const { element, updateOn } = this;
    if (type === 'input') {
      // A script's edit is held to no length, as in plain HTML.
      this.#isUsers ||= event.isTrusted;
      this.#validate(false);
    } else if (type === 'keyup' && this.isEdited) {
      // A date input raises no `input` while it goes from empty to half filled, or back.
      noteValidity();
      if (this.state === INCOMPLETE) noteEdit(element);
    } else if (type === 'compositionstart') this.#beforeComposing = this.state;
    else if (type === 'compositionend') {
      const isUnchanged = this.state === this.#beforeComposing;
      this.#beforeComposing = undefined;
      if (isUnchanged) return this.#isBehind ? this.revert() : undefined;
      // The source may have changed meanwhile, and the user's text wins.
      this.known = NOTHING;
    }
    if (this.#beforeComposing !== undefined || isComposing(event)) return;

    // A date input raises `change` at each key, and nothing at all when the last part of a date is deleted.
    // While the focus moves from one of its parts to the next, Chromium has no active element.
    const isInDate = isDateInput(element) && (hasFocus(element) || element.matches(':focus-within'));
    const isLeaving = type === 'blur' || (type === 'change' && !isInDate);
    const isDue = updateOn ? this.isDueOn(type) || (updateOn === 'change' && type === 'blur') : type !== 'keydown';
    // Enter submits a form or runs a command, which must not leave an edit behind.
    const isEnter = type === 'keydown' && key === 'Enter' && element.localName === 'input';
    if (isEnter && (element.form || !updateOn || updateOn === 'change' || hasKeyCommand(element))) this.commit();
    else if (isLeaving) return isDue ? this.commit(type === 'blur') : this.#settle();
    else if (isDue) this.#type();
  }

  #type(): void {
    this.#isTyping = true;
    try {
      this.pull();
    } finally {
      this.#isTyping = false;
    }
  }

  /** What was refused may be acceptable by now, if that depends on another field. */
  override commit(retries: boolean = true): void {
    const edit = (this.edit ??= new Edit(this));
    const retry = this.isRefused ? (): void => this.push() : edit.relay?.retry;
    if (!retries || this.isEdited) this.pull();
    else if (retry) edit.run(retry, true);
    this.#settle();
  }

  #settle(): void {
    const edit = (this.edit ??= new Edit(this));
    edit.dropFragments();
    if (this.isEdited) return;
    const { relay } = edit;
    relay?.refresh(true);
    if (this.#isSpelt || this.#isBehind) this.revert();
    this.#isSpelt = false;
    // Showing a value has dropped it, but what was refused is still to be tried again.
    edit.relay = relay;
  }

  onAttributeChanged(name: string): void {
    const { readOnly, disabled } = this.element;
    // A slider clamps its value to its limits, which may arrive later. The type and the step decide how a date is spelt.
    const isReshaped =
      name === 'type' || name === 'step' || (this.element.type === 'range' && (name === 'min' || name === 'max'));
    // The browser does not validate a locked field, so that must not keep text which the source lacks.
    const isLocked = (name === 'readonly' && readOnly) || (name === 'disabled' && disabled);
    const hasOwnText = this.keepsRefused() && (this.isRefused || hasFocus(this.element));
    if (isLocked ? this.isRefused || this.isEdited : isReshaped && !hasOwnText) this.revert();
    else this.#validate(this.#isLost);
  }

  override unbind(): void {
    super.unbind();
    setProblem(this.element, TextField, '');
  }
}

/** `valueAsNumber` and `valueAsDate`, which mean what the browser says that they mean. */
export class ValueAsField extends TextField {
  override spell(value: unknown): string {
    if (value == null || value === '') return '';
    const probe = native(document).createElement('input');
    probe.type = this.element.type === 'range' ? 'number' : this.element.type;
    return Object.assign(probe, { [this.boundName]: value }).value;
  }

  override take(): unknown {
    if (this.state === INCOMPLETE) return NOTHING;
    const value = this.element.value ? this.element[this.boundName as 'valueAsDate'] : null;
    // An input in a frame gives a date of that frame's class.
    return isObject(value) ? new Date(+value) : value;
  }
}
