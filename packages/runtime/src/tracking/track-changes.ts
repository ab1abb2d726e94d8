import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { explainUnknownOption, show } from '../core/explain.js';
import type { BindableObject } from '../properties/bindable-object.js';
import { isBindable } from '../properties/snapshot.js';
import type { StopSignal } from '../computed/watch.js';
import type { ObservableMap } from '../collections/observable-map.js';
import type { ObservableSet } from '../collections/observable-set.js';
import { isCollection } from '../undoing/shapes.js';
import { ChangeTracker } from './change-tracker.js';

export interface TrackChangesOptions {
  /** Return true for a property or a field that is neither to be recorded nor to be looked into. */
  skip?: ((owner: BindableObject, name: string) => boolean) | undefined;
  /** How many steps can be undone. The default is 100. It does not affect `reject`. */
  limit?: number | undefined;
  /** Stops the tracker when it aborts. */
  signal?: StopSignal | undefined;
}

const DEFAULT_LIMIT = 100;

function check(isValid: unknown, explanation?: string | false): void {
  if (!isValid) throw new BindableError('invalid-argument', 'trackChanges', explanation);
}

function checkOptions(options: TrackChangesOptions): void {
  check(Object(options) === options, DEV && `The options are ${show(options)}. Pass an object, such as { limit: 20 }.`);
  const { skip, limit = DEFAULT_LIMIT, signal } = options;
  check(skip === undefined || typeof skip === 'function', DEV && `skip is ${show(skip)}. Pass a function.`);
  check(
    limit === Infinity || (Number.isInteger(limit) && limit >= 0),
    DEV && `limit is ${show(limit)}. Pass a whole number of steps, or Infinity.`,
  );
  check(
    signal == null || signal.addEventListener,
    DEV && `signal is ${show(signal)}. Pass the signal of an AbortController.`,
  );
  if (DEV) {
    const complaint = explainUnknownOption(options, ['skip', 'limit', 'signal']);
    check(!complaint, complaint);
  }
}

/**
 * Records the edits of an object, and of all bindable objects and observable collections that it holds, so that they
 * can be cancelled, undone and redone. The present state is the first accepted one.
 */
export function trackChanges<Key, Value>(
  object: BindableObject | ObservableMap<Key, Value> | ObservableSet<Key>,
  options: TrackChangesOptions = {},
): ChangeTracker {
  check(
    isBindable(object) || isCollection(object),
    DEV && `The first argument is ${show(object)}. Pass a bindable object, or an observable collection.`,
  );
  checkOptions(options);
  const { skip, limit = DEFAULT_LIMIT, signal } = options;
  const stop = (): void => tracker.stop();
  const tracker = new ChangeTracker(object, skip, limit, () => signal?.removeEventListener('abort', stop));
  if (signal?.aborted) stop();
  else signal?.addEventListener('abort', stop);
  return tracker;
}
