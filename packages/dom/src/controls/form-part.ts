// What makes a control with a `formProperty` a field of its form.
import { bindablePropertiesOf, type BindableObject, type ClassOf } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { domError, report, show } from '../core/errors.js';
import { isEdit, relayedChanges } from '../forms/edited.js';
import { fieldsOf, isSubmitButton, prepareSubmission } from '../forms/form-events.js';
import { noteValidity } from '../forms/valid.js';
import { isAmong, kebabCase } from '../core/names.js';
import { native, rootOf } from '../core/native.js';
import { controlAround, type FormControl } from '../targets/control-part.js';
import { isDisabledBy, setDisabled } from '../targets/disabled.js';
import { applyAttribute } from './attributes.js';
import type { FieldMembers } from './field-members.js';
import { restoreFormValue, toFormValue, type FormValue } from './form-value.js';
import { actAsForm, innerFieldsOf } from './inner-fields.js';
import { revertRefused } from './refusals.js';

type Control = HTMLElement & BindableObject;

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
  readonly #root: ShadowRoot | undefined;
  readonly #name: never;
  #customMessage: string = '';
  #isStarted: boolean = false;
  #firstAttribute: string | null = null;

  constructor(control: Control, type: ClassOf, name: string, root: ShadowRoot | undefined) {
    const writable = bindablePropertiesOf(type)
      .filter((property) => !property.isReadOnly)
      .map((property) => property.propertyName);
    if (!writable.includes(name)) {
      throw domError(
        'unknown-property',
        `${type.name}.formProperty`,
        DEV && `It is ${show(name)}, which is no writable bindable property. Name one of: ${writable.join(', ')}.`,
      );
    }
    this.#control = control;
    this.#name = name as never;
    this.internals = control.attachInternals();
    this.#root = root;
  }

  get elements(): Iterable<Element> {
    return this.#root?.querySelectorAll('*') ?? [];
  }

  onRefused(): void {
    actAsForm(this.#control, 'requestSubmit');
  }

  /** Call it once the control's fields and bindings are in place. */
  start(): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    const control = this.#control;
    this.#firstAttribute = control.getAttribute(kebabCase(this.#name));
    const update = (): void => this.update();
    // Any property may be bound to what a field is validated by.
    control.propertyChanged.subscribe(update);
    new MutationObserver(update).observe(control, { attributeFilter: ['name'] });
    const root = this.#root;
    if (root) {
      for (const type of ['input', 'keyup', 'focusout']) root.addEventListener(type, update);
      root.addEventListener('keypress', (event) => this.#onKey(event as KeyboardEvent));
      root.addEventListener('change', (event): void => {
        update();
        // It would end at the shadow root.
        if (event.composed) return;
        const relayed = new Event('change', { bubbles: true });
        if (!isEdit(event)) relayedChanges.add(relayed);
        control.dispatchEvent(relayed);
      });
      const onMutation = (): void => this.setDisabled(control.matches(':disabled'));
      new MutationObserver(onMutation).observe(root, { subtree: true, childList: true, attributes: true });
    }
    this.setDisabled(control.matches(':disabled'));
  }

  /** Gives the form the value, and the first complaint of a field inside. */
  update(): void {
    if (!this.#isStarted) return;
    const { internals } = this;
    const control = this.#control;
    const value = toFormValue(control.getValue(this.#name), control.getAttribute('name'));
    // The second is what the browser keeps for the Back button, and must tell false from nothing.
    internals.setFormValue(value, value ?? '');

    const fields = innerFieldsOf(control).filter((field) => field.willValidate);
    const invalid = fields.find((field) => !field.validity.valid);
    if (invalid) internals.setValidity(invalid.validity, invalid.validationMessage, invalid);
    else internals.setValidity({ customError: !!this.#customMessage }, this.#customMessage, fields[0]);
    controlAround(rootOf(control))?.form?.update();
    noteValidity();
  }

  restore(state: FormValue): void {
    const control = this.#control;
    const property = bindablePropertiesOf(control.constructor).find((each) => each.propertyName === this.#name)!;
    try {
      restoreFormValue(control, property, state);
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
    if (text === null) this.#control.clearValue(this.#name);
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
