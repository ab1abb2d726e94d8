// After the Back button, the browser puts the user's text back into the fields of a page, and raises no event on them.
import { native } from '../core/native.js';
import { Field } from '../forms/field.js';
import { boundAs } from '../targets/attachments.js';
import { shadowOf } from './regions.js';

function editedFieldsIn(root: ParentNode | null): Field[] {
  return [...(root ? native(root).querySelectorAll('*') : [])].flatMap((element) => [
    ...editedFieldsIn(shadowOf(element)),
    ...boundAs(element, Field).filter((field) => field.isEdited),
  ]);
}

function takeRestored(page: Document): void {
  // One field's value may be on its way to the model when another shows its source, so all are read first.
  const fields = editedFieldsIn(page);
  for (const field of fields) field.commit();
  for (const field of fields) if (!field.writesSource) field.revert();
}

/** Browsers restore fields either just before this event or just after it. */
function onPageShow({ target }: Event): void {
  takeRestored(target as Document);
  setTimeout(takeRestored, 0, target);
}

export function watchRestoring(page: Document): void {
  native(page).defaultView?.addEventListener('pageshow', onPageShow);
}
