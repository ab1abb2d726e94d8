// The fields inside a control that takes part in a form. The browser does not count them as that form's.
import { native, pageOf } from '../core/native.js';
import { formControls, ignoredResets } from '../forms/form-events.js';

/** The id of the form that `actAsForm` makes. */
const PASSING_FORM: string = 'bindable-props-form';

export function innerFieldsOf(control: Element): HTMLInputElement[] {
  const all = formControls.get(control)?.root.querySelectorAll<HTMLInputElement>('*') ?? [];
  return [...all].filter((element) => 'willValidate' in native(element));
}

/**
 * Submits or resets a control's fields in a form that is there for just that moment, and goes nowhere.
 * Nothing else turns their `:user-invalid` on and off.
 */
export function actAsForm(control: Element, action: 'requestSubmit' | 'reset'): void {
  const fields = innerFieldsOf(control).filter((field) => !field.form);
  if (!fields.length) return;
  const form = Object.assign(native(pageOf(control)).createElement('form'), {
    id: PASSING_FORM,
    noValidate: true,
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  ignoredResets.add(form);
  formControls.get(control)!.root.append(form);
  for (const field of fields) field.setAttribute('form', PASSING_FORM);
  native(form)[action]();
  for (const field of fields) field.removeAttribute('form');
  native(form).remove();
  if (action === 'requestSubmit') for (const field of fields) actAsForm(field, action);
}
