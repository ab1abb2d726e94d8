// An edit inside a control reaches the view model through two bindings. The field must hear what came of the second.
import type { Audience, BindableObject, BindableProperty, SourceWrite } from '@bindable-props/runtime';
import { editedField, isSameRecord } from '../forms/field.js';
import { fieldsOf, formControls } from '../forms/form-events.js';
import { audienceOf, explainRefusal, setProblem } from '../forms/validity.js';
import { templateRoots } from '../targets/attachments.js';
import { parentOf } from '../tree/regions.js';

/** By control and property, the element that is invalid because the property's source has refused its value. */
const invalidFields: WeakMap<Element, Map<BindableProperty, [field: Element, write: SourceWrite]>> = new WeakMap();

function isInside(node: Node | undefined, control: Element): boolean {
  return !!node && (node === control || isInside(parentOf(node), control));
}

/** What was typed for one source is not for the next, also where both have the same value. */
function dropEdits(control: Element): void {
  for (const field of fieldsOf(templateRoots.get(control)?.querySelectorAll('*') ?? [])) {
    if (field.keepsRefused() && (field.isRefused || field.isEdited)) field.revert();
  }
}

export function onSourceWrite(
  control: Element & BindableObject,
  property: BindableProperty,
  write: SourceWrite,
): Audience {
  const invalid = invalidFields.get(control) ?? new Map<BindableProperty, [Element, SourceWrite]>();
  const earlier = invalid.get(property);
  if (earlier) setProblem(earlier[0], property, '');
  invalid.delete(property);

  if (write.isNewSource) {
    if (!isSameRecord) dropEdits(control);
    return 'all';
  }
  const field = isInside(editedField?.element, control) ? editedField : undefined;
  if (field) (field.laterWrites ??= []).push(write);
  if (write.isAccepted || write.failure) field?.noteWrite(property, write);
  // Without a source, or with a converter that leaves it alone, a control's property is its own, but for a form.
  if (write.isAccepted || !(write.failure ?? (field && formControls.has(control)))) return 'all';
  if (field ? field.keepsRefused() : typeof control.getValue(property) === 'string') {
    // A new culture has the binding try the user's text again, without an edit.
    const element = field?.element ?? earlier?.[0] ?? control;
    setProblem(
      element,
      property,
      explainRefusal(control.hasAttribute('data-invalid-message') ? control : element, write),
    );
    invalidFields.set(control, invalid.set(property, [element, write]));
  } else write.refresh();
  return !field && !earlier ? 'all' : field?.isRetrying ? 'nobody' : audienceOf(write);
}

/** Gives each property whose value was refused that of its source. */
export function revertRefused(control: Element): void {
  for (const [, write] of [...(invalidFields.get(control)?.values() ?? [])]) write.refresh();
}
