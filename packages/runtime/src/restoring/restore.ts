import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import { inTurn } from '../core/turn.js';
import { isBindable } from '../properties/snapshot.js';
import { ANYTHING } from '../bindings/value-type.js';
import type { Changes } from './changes.js';
import { checkDepth, copies, isCollection, Refusal, refusals } from './data.js';
import type { MakersArgument, MembersOf } from './makers.js';
import { planCollection, planObject } from './plan.js';
import { prepareUndo } from './undo.js';

/** How many calls are under way, each from a maker of the one before. */
let nesting: number = 0;

function restoreAll(object: object, data: unknown, makers: unknown): void {
  // Before any maker runs, since one may restore an object that is there.
  const undo = prepareUndo(object, data);
  let changes: Changes | undefined;
  try {
    if (isCollection(object)) object.replaceAll(planCollection(object, ANYTHING, data, makers));
    else (changes = planObject(object, data, makers))._store();
  } catch (error) {
    undo();
    throw error;
  }
  changes?._refresh();
}

/**
 * Gives an object the values that its `toJSON` once gave, and returns it. If a value is refused, nothing changes.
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
  if (!nesting) checkDepth(data);
  const job = (): void => {
    nesting++;
    try {
      restoreAll(object, data, makers);
    } catch (cause) {
      const refusal = cause instanceof Refusal ? cause : new Refusal(cause);
      const error = refusal._toError(object);
      refusals.set(error, refusal);
      throw error;
    } finally {
      if (!--nesting) copies.clear();
    }
  };
  inTurn(job, object, 'restore');
  return object;
}
