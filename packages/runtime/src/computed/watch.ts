import type { Failure } from '../core/errors.js';
import { checkFunction, type Holder } from '../core/subscriptions.js';
import { beginTurn, endTurn, reads, turns } from '../core/turn.js';
import { BindableObject } from '../properties/bindable-object.js';
import { Announcer } from './settling.js';

type Callback = (value: unknown, oldValue: unknown) => void;

/** The target of the errors of every watch. */
let errorTarget: BindableObject | undefined;

/** Its inputs hold it, as they would an observer. */
class Watcher extends Announcer implements Holder {
  readonly _slots: unknown[] = [this];
  #listener: Callback | undefined;

  constructor(compute: () => unknown, listener: Callback) {
    super((errorTarget ??= new BindableObject()), 'watch', () => compute(), 0);
    this.#listener = listener;
  }

  _isFollowed(): boolean {
    return !!this.#listener;
  }

  _holderFor(): Holder {
    return this;
  }

  _deref(): this {
    return this;
  }

  _spread(): void {
    this._awaitAnnouncement();
  }

  _onRecomputed(): void {}

  _deliver(): void {}

  _tell(value: unknown, oldValue: unknown): Failure {
    const listener = this.#listener;
    listener?.(value, oldValue);
    return undefined;
  }

  _stop(): void {
    this.#listener = undefined;
    this._onUnfollowed();
  }
}

/**
 * Calls `listener` whenever the result of `compute` changes, but not at once. `compute` follows what it reads, as a
 * `@computedProp` does. Returns a function that stops it.
 */
export function watch<Value>(compute: () => Value, listener: (value: Value, oldValue: Value) => void): () => void {
  checkFunction('watch', compute);
  checkFunction('watch.listener', listener);
  let watcher: Watcher | undefined = new Watcher(compute, listener as Callback);
  watcher._start();
  watcher._report();
  return (): void => {
    watcher?._stop();
    watcher = undefined;
  };
}

/** Runs `job`, and returns its result. Computed properties and watches tell of its changes once, when it has ended. */
export function batch<Result>(job: () => Result): Result {
  checkFunction('batch', job);
  const outerDepth = turns._depth;
  const outerReader = beginTurn(reads.current);
  let failure: Failure;
  let result: Result | undefined;
  try {
    result = job();
  } catch (error) {
    failure = [error];
  }
  endTurn(outerDepth, outerReader, failure, errorTarget, 'batch');
  return result as Result;
}
