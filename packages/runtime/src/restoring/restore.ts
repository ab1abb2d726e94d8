import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import { inBatch } from '../core/turn.js';
import { isBindable } from '../properties/snapshot.js';
import { ANYTHING } from '../bindings/value-type.js';
import { isCollection } from '../undoing/shapes.js';
import { dropRefusedText, hasRefusedText } from '../undoing/show-model.js';
import { fill, type Changes } from './changes.js';
import { claims } from './claims.js';
import { checkDepth, forgetCopies, Refusal, refusals } from './data.js';
import type { MakersArgument, MembersOf } from './makers.js';
import { planCollection, planObject } from './plan.js';
import { savedObjectsOf } from './saved-objects.js';
import { Backup } from './undo.js';

/** That of the call which is under way. A maker may call `restore` in turn. */
let outerBackup: Backup | undefined;

function store(object: object, data: unknown, makers: unknown): Changes | undefined {
  if (isCollection(object)) return void fill(object, planCollection(object, ANYTHING, data, makers));
  const changes = planObject(object, data, makers);
  changes._store();
  return changes;
}

function restoreOrUndo(object: object, data: unknown, makers: unknown): void {
  const outer = outerBackup;
  // A list may keep the row of an item that is replaced, and the row its text.
  const edited = !outer && hasRefusedText() ? savedObjectsOf(object) : undefined;
  const backup = (outerBackup = new Backup());
  let changes: Changes | undefined;
  try {
    // Before any maker runs, since one may restore an object that is there.
    backup._addObject(object, data);
    changes = store(object, data, makers);
    outer?._absorb(backup);
  } catch (cause) {
    const isUndone = backup._putBack();
    backup._end();
    const refusal = cause instanceof Refusal ? cause : new Refusal(cause);
    const error = refusal._toError(object, isUndone);
    refusals.set(error, refusal);
    throw error;
  } finally {
    outerBackup = outer;
    if (!outer) {
      backup._end();
      claims.clear();
      forgetCopies();
    }
  }
  changes?._refresh();
  if (edited) dropRefusedText(edited);
}

/**
 * Loads the values that an object's `toJSON` once gave, and returns the object. If a value is refused, nothing changes.
 * `makers` make the members, or their items, that are objects of a class: `restore(invoice, data, { lines: Line })`.
 */
export function restore<Owner extends object, Shape extends object>(
  object: Owner | (MembersOf<Shape> & object),
  data: unknown,
  ...makers: MakersArgument<NoInfer<Shape>>
): Owner;
export function restore(object: object, data: unknown, makers?: unknown): object {
  if (!isBindable(object) && !isCollection(object)) {
    const explanation =
      DEV && `The first argument is ${show(object)}. Pass a bindable object, or an observable collection.`;
    throw new BindableError('invalid-argument', 'restore', explanation);
  }
  // The outermost call has seen all of the data.
  if (!outerBackup) checkDepth(data);
  inBatch(() => restoreOrUndo(object, data, makers), object, 'restore');
  return object;
}
