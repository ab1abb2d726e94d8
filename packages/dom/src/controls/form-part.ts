// What makes a control with a `formProperty` a field of its form.
import type { BindableProperty } from '@bindable-props/runtime';
import { report } from '../core/errors.js';
import { fieldsOf, isSubmitButton, prepareSubmission } from '../forms/form-events.js';
import { noteValidity } from '../forms/valid.js';
import { isAmong, kebabCase } from '../core/names.js';
import { native, rootOf } from '../core/native.js';
import { controlAround, type FormControl } from '../targets/control-part.js';
import { isDisabledBy, setDisabled } from '../targets/disabled.js';
import { applyAttribute } from './attributes.js';
import type { Control } from './control-class.js';
import type { FieldMembers } from './field-members.js';
import { FieldNames } from './field-names.js';
import { restoreFormValue, toFormValue, type FormValue } from './form-value.js';
import { actAsForm, innerFieldsOf } from './inner-fields.js';
import { OwnEdits } from './own-edits.js';
import { revertRefused } from './refusals.js';
import type { Shadow } from './shadow.js';

/** Inputs in which Enter does not submit a form that has several of them and no submit button. */
const BLOCKING: string = 'text search tel url email password date month week time datetime-local number';

function countBlocking(elements: Iterable<Element>): number {
  const weigh = (field: Element): number =>
    +(field.localName === 'input' && isAmong((field as HTMLInputElement).type, BLOCKING)) +
    countBlocking(innerFieldsOf(field));
  return [...elements].reduce((count, field) => count + weigh(field), 0);
}

export class FormPart implements FieldMembers, FormControl {
  readonly internals: ElementInternals;
  readonly #control: Control;
  readonly #property: BindableProperty;
  readonly #shadow: Shadow;
  readonly #names: FieldNames;
  /** It has these once it has been connected. */
  #edits: OwnEdits | undefined;
  #isListening: boolean = false;
  #isUpdating: boolean = false;
  #customMessage: string = '';
  /** What it has last told a control around it. */
  #complaint: string = '';
  #firstAttribute: string | null = null;

  constructor(control: Control, property: BindableProperty, internals: ElementInternals, shadow: Shadow) {
    this.#control = control;
    this.#property = property;
    this.#shadow = shadow;
    this.#names = new FieldNames(control, internals);
    this.internals = internals;
  }

  get #name(): string {
    return this.#property.propertyName;
  }

  get elements(): Iterable<Element> {
    return this.#shadow.root?.querySelectorAll('*') ?? [];
  }

  onRefused(): void {
    actAsForm(this.#control, 'requestSubmit');
  }

  /** By now the control's fields and bindings are in place. */
  onConnected(): void {
    const control = this.#control;
    this.#names.follow();
    if (this.#edits) return;
    this.#edits = new OwnEdits(control, this.#property);
    this.#firstAttribute = control.getAttribute(kebabCase(this.#name));
    // Any property may be bound to what a field is validated by.
    control.propertyChanged.subscribe(() => this.update());
    this.#shadow.onChanged = (): void => {
      this.#followTemplate();
      this.#names.update();
    };
    this.#followTemplate();
  }

  onDisconnected(): void {
    this.#names.follow();
  }

  #followTemplate(): void {
    const { root } = this.#shadow;
    this.#shadow.hearForms();
    if (root && !this.#isListening) {
      this.#isListening = true;
      for (const type of ['input', 'change', 'keyup', 'focusout']) root.addEventListener(type, () => this.update());
      root.addEventListener('keypress', (event) => this.#onKey(event as KeyboardEvent));
      this.#edits!.listenIn(root);
    }
    this.setDisabled(this.#control.matches(':disabled'));
  }

  /** Gives the form the value, and the first complaint of a field inside. */
  update(): void {
    // A control inside updates itself when it is asked for its validity, and then tells this one.
    if (!this.#edits || this.#isUpdating) return;
    this.#isUpdating = true;
    try {
      this.#giveValue();
      this.#giveValidity();
    } finally {
      this.#isUpdating = false;
    }
  }

  #giveValue(): void {
    const control = this.#control;
    const value = toFormValue(control.getValue(this.#property), control.getAttribute('name'));
    // The second is what the browser keeps for the Back button, and must tell false from nothing.
    this.internals.setFormValue(value, value ?? '');
  }

  #giveValidity(): void {
    const { internals } = this;
    const control = this.#control;
    const fields = innerFieldsOf(control).filter((field) => field.willValidate);
    const invalid = fields.find((field) => !field.validity.valid);
    if (invalid) internals.setValidity(invalid.validity, invalid.validationMessage, invalid);
    else internals.setValidity({ customError: !!this.#customMessage }, this.#customMessage, fields[0]);
    const complaint = internals.willValidate ? (invalid?.validationMessage ?? this.#customMessage) : '';
    if (complaint !== this.#complaint) {
      this.#complaint = complaint;
      controlAround(rootOf(control))?.formPart?.update();
    }
    noteValidity();
  }

  restore(state: FormValue): void {
    const control = this.#control;
    try {
      restoreFormValue(control, this.#property, state);
    } catch (error) {
      report(control, this.#name, error);
    }
  }

  setCustomValidity(message: string): void {
    this.#customMessage = `${message}`;
    this.update();
  }

  setDisabled(isDisabled: boolean): void {
    for (const field of innerFieldsOf(this.#control)) {
      const isByFieldset = isDisabledBy(field, 'fieldset');
      // One that its author has disabled stays so.
      if (isDisabled !== isByFieldset && (isDisabledBy(field) || !field.disabled))
        setDisabled(field, 'fieldset', isDisabled);
    }
    this.update();
  }

  /** Back to the attribute's value, or else the default. */
  reset(): void {
    actAsForm(this.#control, 'reset');
    const attribute = kebabCase(this.#name);
    // A reflected attribute has the present value, and not a default.
    const isReflected = (this.#control.constructor as { reflectedProperties?: string[] }).reflectedProperties?.includes(
      this.#name,
    );
    const text = isReflected ? this.#firstAttribute : this.#control.getAttribute(attribute);
    if (text === null) this.#control.clearValue(this.#property);
    else applyAttribute(this.#control, attribute, text);
    // A default that the source refuses is not the user's text.
    revertRefused(this.#control);
    for (const field of fieldsOf(this.elements)) field.revert();
    this.update();
  }

  /** Enter in an input uses the form's first submit button, or submits a form that has none. */
  #onKey({ key, target, defaultPrevented }: KeyboardEvent): void {
    const { form } = this.internals;
    const { localName, type } = target as HTMLInputElement;
    if (
      key !== 'Enter' ||
      defaultPrevented ||
      !form ||
      localName !== 'input' ||
      isAmong(type, 'button submit reset file color')
    )
      return;
    for (const field of fieldsOf([this.#control])) field.commit();
    const buttons = native(rootOf(form)).querySelectorAll<HTMLButtonElement>('button, input');
    const button = [...buttons].find((each) => each.form === form && isSubmitButton(each));
    if (button) return button.click();
    if (countBlocking(native(form).elements) > 1) return;
    prepareSubmission(form);
    native(form).requestSubmit();
  }
}
