// `bind:valid` and `bind:validation-message`. No event tells when validity changes, so whatever may change it has all
// such bindings look again.
import { NOTHING, Target } from '../targets/target.js';

const readers: Set<WeakRef<ValidityReader>> = new Set();
let isDue: boolean = false;
/** The one that is writing its source. */
let checked: ValidityReader | undefined;

/** A control brings its validity up to date when it is asked for its message. That is no reason to look yet again. */
function lookQuietly(reader: ValidityReader): unknown {
  const wasDue = isDue;
  isDue = true;
  const value = reader.look();
  isDue = wasDue;
  return value;
}

function checkAll(): void {
  isDue = false;
  for (const reference of readers) {
    const target = reference.deref();
    if (!target?.region) readers.delete(reference);
    else if (target.latest !== (target.latest = lookQuietly(target))) (checked = target).push();
    checked = undefined;
  }
}

/** Call it when a field may have become valid or invalid, or has come or gone. */
export function noteValidity(): void {
  if (readers.size && !isDue) queueMicrotask(checkAll);
  isDue = readers.size > 0;
}

abstract class ValidityReader extends Target<HTMLInputElement> {
  /** The value for the source, as it is now. */
  abstract look(): unknown;

  override prepare(): void {
    readers.add(new WeakRef(this));
  }

  write(): void {}

  /** A new source must wait, since the fields are yet to get its values. */
  override read(): unknown {
    if (checked === this) return this.latest;
    noteValidity();
    return (this.latest = NOTHING);
  }
}

export class ValidTarget extends ValidityReader {
  /** `checkValidity` would raise events. */
  look(): boolean {
    return this.dom.matches(':valid');
  }
}

export class MessageTarget extends ValidityReader {
  /** Another library's field may lack the member. */
  look(): string {
    return this.element.validationMessage ?? '';
  }
}
