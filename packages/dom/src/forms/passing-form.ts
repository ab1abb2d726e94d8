// Only submitting and resetting a form turn `:user-invalid` on and off.
import { attributeOf, native, pageOf, setAttribute } from '../core/native.js';

const PASSING_FORM: string = 'bindable-props-form';

/** The reset events that have been seen, since several roots may hear of one, and the forms that mean nothing to bindings. */
export const ignoredResets: WeakSet<object> = new WeakSet();

/** Submits or resets `fields` in a form that is inside `parent` for just that moment, and goes nowhere. */
export function passThroughForm(parent: ParentNode, fields: Element[], action: 'requestSubmit' | 'reset'): void {
  if (!fields.length) return;
  const form = Object.assign(native(pageOf(parent)).createElement('form'), { id: PASSING_FORM, noValidate: true });
  const owners = fields.map((field) => attributeOf(field, 'form'));
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('reset', (event) => event.stopPropagation());
  ignoredResets.add(form);
  native(parent).append(form);
  for (const field of fields) setAttribute(field, 'form', PASSING_FORM);
  native(form)[action]();
  fields.forEach((field, index) => setAttribute(field, 'form', owners[index]!));
  native(form).remove();
}
