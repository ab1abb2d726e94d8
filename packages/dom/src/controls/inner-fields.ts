// The fields inside a control that takes part in a form. The browser does not count them as that form's.
import { native } from '../core/native.js';
import { passThroughForm } from '../forms/passing-form.js';
import { controlOf } from '../targets/control-part.js';

export function innerFieldsOf(control: Element): HTMLInputElement[] {
  const all = (controlOf(control)?.formPart?.elements ?? []) as Iterable<HTMLInputElement>;
  return [...all].filter((element) => 'willValidate' in native(element));
}

/** Does to a control's fields what submitting or resetting a form does to its own. */
export function actAsForm(control: Element, action: 'requestSubmit' | 'reset'): void {
  const fields = innerFieldsOf(control).filter((field) => !field.form);
  passThroughForm(controlOf(control)?.root as ShadowRoot, fields, action);
  if (action === 'requestSubmit') for (const field of fields) actAsForm(field, action);
}
