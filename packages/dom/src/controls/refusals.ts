// An edit inside a control reaches the view model through two bindings. The field must hear what came of the second.
import type { Audience, BindableObject, BindableProperty, SourceWrite } from '@bindable-props/runtime';
import { currentEdit, type Edit, type Relay } from '../forms/edit.js';
import { fieldsOf } from '../forms/form-events.js';
import { audienceOf, explainRefusal, setProblem } from '../forms/validity.js';
import { controlOf } from '../targets/control-part.js';
import { parentOf } from '../tree/regions.js';

class LaterWrites implements Relay {
  /** The latest first, which is that of the control nearest to the field. */
  #writes: SourceWrite[] = [];

  add(write: SourceWrite): void {
    this.#writes.unshift(write);
  }

  get endsInNumber(): boolean {
    return this.#writes.some(({ sourceType: { kind } }) => kind === 'number' || kind === 'bigint');
  }

  get retry(): (() => void) | undefined {
    return this.#writes.findLast((write) => !write.isAccepted && write.failure)?.retry;
  }

  refresh(isAccepted: boolean): void {
    const due = this.#writes.filter((write) => write.isAccepted === isAccepted);
    this.#writes = this.#writes.filter((write) => !due.includes(write));
    for (const write of due) write.refresh();
  }
}

/** By control and property, the element that is invalid because the property's source has refused its value. */
const invalidFields: WeakMap<Element, Map<BindableProperty, [field: Element, write: SourceWrite]>> = new WeakMap();

/** By control, the last edit that has passed through it. */
const lastEdits: WeakMap<Element, Edit> = new WeakMap();

/** The control has left the page. Only Chromium tells the field inside that it has lost the focus by that. */
export function endEdit(control: Element): void {
  lastEdits.get(control)?.dropFragments();
}

function isInside(node: Node | undefined, control: Element): boolean {
  return !!node && (node === control || isInside(parentOf(node), control));
}

/** What was typed for one source is not for the next, also where both have the same value. */
function dropEdits(control: Element): void {
  for (const field of fieldsOf(controlOf(control)!.root?.querySelectorAll('*') ?? [])) {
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
    if (!controlOf(control)!.isRenewed) dropEdits(control);
    return 'all';
  }
  const edit = isInside(currentEdit()?.field.element, control) ? currentEdit() : undefined;
  const field = edit?.field;
  if (edit) {
    lastEdits.set(control, edit);
    ((edit.relay ??= new LaterWrites()) as LaterWrites).add(write);
  }
  if (write.isAccepted || write.failure) edit?.note(property, write);
  // Without a source, or with a converter that leaves it alone, a control's property is its own, but for a form.
  if (write.isAccepted || !(write.failure ?? (field && controlOf(control)!.formPart))) return 'all';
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
  return !field && !earlier ? 'all' : edit?.isRetrying ? 'nobody' : audienceOf(write);
}

/** Gives each property whose value was refused that of its source. */
export function revertRefused(control: Element): void {
  for (const [, write] of [...(invalidFields.get(control)?.values() ?? [])]) write.refresh();
}
