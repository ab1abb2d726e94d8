// `bind:valid`. No event tells when a form's validity changes, so whatever may change it has all such forms look again.
import { NOTHING, Target } from '../targets/target.js';

const forms: Set<WeakRef<ValidTarget>> = new Set();
let isDue: boolean = false;
/** The form that is writing its source. */
let checked: ValidTarget | undefined;

function checkAll(): void {
  isDue = false;
  for (const reference of forms) {
    const target = reference.deref();
    if (!target?.region) forms.delete(reference);
    // `checkValidity` would raise events.
    else if (target.value !== (target.value = target.dom.matches(':valid'))) (checked = target).push();
    checked = undefined;
  }
}

/** Call it when a field may have become valid or invalid, or has come or gone. */
export function noteValidity(): void {
  if (forms.size && !isDue) queueMicrotask(checkAll);
  isDue = forms.size > 0;
}

export class ValidTarget extends Target {
  override prepare(): void {
    forms.add(new WeakRef(this));
  }

  write(): void {}

  /** A new source must wait, since the fields are yet to get its values. */
  override read(): unknown {
    if (checked === this) return this.value;
    noteValidity();
    return (this.value = NOTHING);
  }
}
