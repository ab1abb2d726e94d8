import { watch } from '@bindable-props/runtime';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { argumentError, hasSameItems } from './store.js';

function isPlain(value: unknown): value is object {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

/** A function that makes a new array or object each time may well give the same in it. */
function isAlike(first: unknown, second: unknown): boolean {
  if (!isPlain(first) || !isPlain(second)) return Object.is(first, second);
  return hasSameItems(Object.entries(first).flat(), Object.entries(second).flat());
}

/** Watches the function of a component's last render. It does nothing until that render is on the page. */
class Tracker {
  #version: number = 0;
  #onChange: (() => void) | undefined;
  #stop: (() => void) | undefined;
  /** Whether the last render was one to catch up. A result that is never alike must not cause one after another. */
  #hasCaughtUp: boolean = false;

  readonly getVersion = (): number => this.#version;

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.#onChange = onChange;
    return (): void => {
      this.#stop?.();
      this.#onChange = this.#stop = undefined;
    };
  };

  follow(compute: () => unknown, rendered: unknown): void {
    const stopLast = this.#stop;
    let current: unknown;
    const attempt = (): unknown => {
      try {
        return (current = compute());
      } catch (error) {
        // The next render throws it, to the nearest error boundary.
        return (current = [error]);
      }
    };
    this.#stop = watch(attempt, () => this.#render());
    // Only now, so that the computed properties which both read stay cached.
    stopLast?.();
    this.#hasCaughtUp = !isAlike(current, rendered) && !this.#hasCaughtUp;
    if (this.#hasCaughtUp) this.#render();
  }

  #render(): void {
    this.#version++;
    this.#onChange?.();
  }
}

/**
 * The result of `compute`, which runs at each render and may use props. The component renders again when a change of
 * a bindable property, a collection or a computed property that it has read gives another result.
 */
export function useComputed<Value>(compute: () => Value): Value {
  if (typeof compute !== 'function') throw argumentError('useComputed', compute, 'a function');
  const [tracker] = useState(() => new Tracker());
  useSyncExternalStore(tracker.subscribe, tracker.getVersion, tracker.getVersion);
  const value = compute();
  useEffect(() => tracker.follow(compute, value));
  return value;
}
