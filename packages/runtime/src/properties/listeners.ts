import { DEV } from '../dev.js';
import { BindableError, type Failure } from './errors.js';
import { show } from './explain.js';

/** Something to listen to. */
export interface BindableEvent<Arguments extends unknown[]> {
  /** Adds a listener, and returns a function that removes it. */
  subscribe(listener: (...values: Arguments) => void): () => void;
}

export interface Entry<First, Second> {
  _listener: ((first: First, second: Second) => void) | undefined;
}

/**
 * Listeners in the order that they came. One that is added during a notification waits for the next;
 * one that is removed is not called again.
 */
export class Listeners<First, Second = void> {
  _entries: Entry<First, Second>[] = [];
  _count: number = 0;

  _add(listener: (first: First, second: Second) => void): () => void {
    if (typeof listener !== 'function') {
      throw new BindableError('invalid-argument', 'listener', DEV && `Pass a function, not ${show(listener)}.`);
    }
    const entry: Entry<First, Second> = { _listener: listener };
    this._entries.push(entry);
    this._count++;
    return (): void => {
      if (!entry._listener) return;
      entry._listener = undefined;
      // A new array leaves a running notification undisturbed; waiting for half keeps removal constant on average.
      if (--this._count * 2 < this._entries.length) this._entries = this._entries.filter((other) => other._listener);
    };
  }

  /** Calls every listener, and returns the first failure. With `canCancel`, a throw ends the round at once. */
  _emit(first: First, second: Second, failure?: Failure, canCancel?: boolean): Failure {
    const entries = this._entries;
    for (let index = 0, count = entries.length; index < count; index++) {
      const listener = entries[index]!._listener;
      try {
        listener?.(first, second);
      } catch (error) {
        if (canCancel) throw error;
        failure ??= [error];
      }
    }
    return failure;
  }
}
