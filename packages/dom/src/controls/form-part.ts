// What makes a control with a `formProperty` a field of its form.
import { bindablePropertiesOf, type BindableObject, type ClassOf } from '@bindable-props/runtime';
import { DEV } from '../dev.js';
import { domError, show } from '../errors.js';
import { fieldsOf, isSubmitButton, prepareSubmission } from '../forms/form-events.js';
import { actAsForm, formRoots, innerFieldsOf } from '../forms/inner-fields.js';
import { validityListeners } from '../forms/validity.js';
import { kebabCase } from '../names.js';
import { isDisabledBy, setDisabled } from '../targets/disabled.js';
import { isList, toText } from '../values.js';
import { applyAttribute } from './attributes.js';
import { revertRefused } from './refusals.js';

type Control = HTMLElement & BindableObject;

/** What a control with a `formProperty` has at run time, as a native field does. */
export type FormField = Pick<
  HTMLInputElement,
  | 'form'
  | 'labels'
  | 'validity'
  | 'validationMessage'
  | 'willValidate'
  | 'checkValidity'
  | 'reportValidity'
  | 'setCustomValidity'
>;

const parts: WeakMap<object, FormPart> = new WeakMap();

export function formPartOf(control: object): FormPart | undefined {
  return parts.get(control);
}

/** They are not on `ContentView`, where they would take names from every control. */
function addFieldMembers(prototype: object): void {
  const names = [
    'form',
    'labels',
    'validity',
    'validationMessage',
    'willValidate',
    'checkValidity',
    'reportValidity',
    'setCustomValidity',
  ];
  for (const name of names.filter((each) => !(each in prototype))) {
    function get(this: object): unknown {
      const part = parts.get(this)!;
      if (name === 'setCustomValidity') return (message: string): void => part.setCustomValidity(message);
      part.update();
      const member = part.internals[name as 'checkValidity'];
      return typeof member === 'function' ? member.bind(part.internals) : member;
    }
    Object.defineProperty(prototype, name, { get, configurable: true });
  }
}

function toEntry(value: unknown): string | File {
  return value instanceof File ? value : value instanceof Date ? (value.toJSON() ?? '') : toText(value);
}

export class FormPart {
  readonly internals: ElementInternals;
  readonly #control: Control;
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
    parts.set(control, this);
    if (root) formRoots.set(control, root);
    addFieldMembers(type.prototype as object);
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
    // A list's entries carry the name themselves.
    new MutationObserver(update).observe(control, { attributeFilter: ['name'] });
    const root = formRoots.get(control);
    if (root) {
      validityListeners.set(root, update);
      for (const type of ['input', 'keyup', 'focusout']) root.addEventListener(type, update);
      root.addEventListener('keypress', (event) => this.#onKey(event as KeyboardEvent));
      root.addEventListener('change', (event): void => {
        update();
        // It would end at the shadow root.
        if (!event.composed) control.dispatchEvent(new Event('change', { bubbles: true }));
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
    const value: unknown = control.getValue(this.#name);
    if (isList(value)) {
      const entries = new FormData();
      const name = control.getAttribute('name');
      for (const item of name ? value : []) entries.append(name!, toEntry(item));
      internals.setFormValue(entries);
    } else {
      // As with a check box, false is left out.
      internals.setFormValue(value === false ? null : value === true ? 'on' : toEntry(value));
    }

    const fields = innerFieldsOf(control).filter((field) => field.willValidate);
    const invalid = fields.find((field) => !field.validity.valid);
    if (invalid) internals.setValidity(invalid.validity, invalid.validationMessage, invalid);
    else internals.setValidity({ customError: !!this.#customMessage }, this.#customMessage, fields[0]);
    validityListeners.get(control.getRootNode())?.();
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
    for (const field of fieldsOf(formRoots.get(this.#control)?.querySelectorAll('*') ?? [])) field.revert();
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
      /^(button|submit|reset|file|color)$/.test(type)
    )
      return;
    for (const field of fieldsOf([this.#control])) field.commit();
    const buttons = (form.getRootNode() as ParentNode).querySelectorAll<HTMLButtonElement>('button, input');
    const button = [...buttons].find((each) => each.form === form && isSubmitButton(each));
    if (button) return button.click();
    prepareSubmission(form);
    form.requestSubmit();
  }
}
