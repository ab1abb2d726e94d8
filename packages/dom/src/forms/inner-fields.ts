// The fields inside a control that takes part in a form. The browser does not count them as that form's.

/** The shadow root of each such control. */
export const formRoots: WeakMap<Element, ShadowRoot> = new WeakMap();

/** The id of the form that `actAsForm` makes, whose events mean nothing to bindings. */
export const PASSING_FORM: string = 'bindable-props-form';

export function innerFieldsOf(control: Element): HTMLInputElement[] {
  const all = formRoots.get(control)?.querySelectorAll<HTMLInputElement>('*') ?? [];
  return [...all].filter((element) => 'willValidate' in element);
}

/**
 * Submits or resets a control's fields in a form that is there for just that moment, and goes nowhere.
 * Nothing else turns their `:user-invalid` on and off.
 */
export function actAsForm(control: Element, action: 'requestSubmit' | 'reset'): void {
  const fields = innerFieldsOf(control).filter((field) => !field.form);
  if (!fields.length) return;
  const form = Object.assign(control.ownerDocument.createElement('form'), {
    id: PASSING_FORM,
    noValidate: true,
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  formRoots.get(control)!.append(form);
  for (const field of fields) field.setAttribute('form', form.id);
  HTMLFormElement.prototype[action].call(form);
  for (const field of fields) field.removeAttribute('form');
  form.remove();
  if (action === 'requestSubmit') for (const field of fields) actAsForm(field, action);
}
