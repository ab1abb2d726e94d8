import { DEV } from '../dev.js';
import { attempt, BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import { inTurn } from '../core/turn.js';
import { ANYTHING } from '../bindings/value-type.js';
import { checkDepth, isBindable, isCollection, Refusal, refusals } from './data.js';
import type { MakersArgument } from './makers.js';
import { planCollection, planObject } from './plan.js';

/** How many calls are under way, each from a maker of the one before. */
let nesting: number = 0;

/** Putting one value back may set off a hook that changes another, so all are put back until that has had its chance. */
function undo(steps: (() => void)[]): void {
  for (const step of [...steps, ...steps]) attempt(step, undefined);
}

function restoreAll(object: object, data: unknown, makers: unknown): void {
  if (isCollection(object)) return object.replaceAll(planCollection(object, ANYTHING, data, makers));
  const changes = planObject(object, data, makers);
  const steps = changes._remember();
  try {
    changes._storeValues();
    changes._storeCollections();
  } catch (error) {
    undo(steps);
    throw error;
  }
  changes._refresh();
}

/**
 * Gives an object the values that its `toJSON` once gave, and returns it. If a value is refused, nothing changes.
 * `makers` make the members, or their items, that are objects of a class: `restore(invoice, data, { lines: Line })`.
 */
export function restore<Owner extends object>(object: Owner, data: unknown, ...makers: MakersArgument<Owner>): Owner;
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
      nesting--;
    }
  };
  inTurn(job, object, 'restore');
  return object;
}
