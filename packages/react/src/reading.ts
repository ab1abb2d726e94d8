import { watch } from '@bindable-props/runtime';
import { hasSameItems, isPlain } from './values.js';

declare function setTimeout(job: () => void, milliseconds: number): unknown;

/** A function that makes a new array or object each time may well give the same in it. */
function isAlike(first: unknown, second: unknown): boolean {
  if (!isPlain(first) || !isPlain(second)) return Object.is(first, second);
  return hasSameItems(Object.entries(first).flat(), Object.entries(second).flat());
}

/** The readings of renders that are not on the page yet. React does not say when it drops one. */
const waiting: Set<Reading> = new Set();
const LONGEST_WAIT = 1000;
let hasTimer: boolean = false;

function pauseWaiting(): void {
  for (const reading of waiting) reading.pause();
}

function wait(reading: Reading): void {
  waiting.add(reading);
  if (hasTimer) return;
  hasTimer = true;
  setTimeout((): void => {
    hasTimer = false;
    pauseWaiting();
  }, LONGEST_WAIT);
}

/**
 * What one render has computed. It follows its inputs from that very moment, so React can ask at any time whether it
 * still holds: before it shows a transition, and after effects that write.
 */
export class Reading {
  readonly value: unknown;
  readonly #compute: () => unknown;
  /** Replaced when the value is out of date. Each render has its own, or React would take that render for needless. */
  #snapshot: object = {};
  #isOutdated: boolean = false;
  /** Undefined while it is paused. It must then compute again to know. */
  #stop: (() => void) | undefined;
  #onChange: (() => void) | undefined;

  constructor(compute: () => unknown) {
    this.#compute = compute;
    this.value = this.#follow();
  }

  /** Before it is subscribed to, this ends with the first change of an input. */
  get isFollowing(): boolean {
    return !!this.#stop;
  }

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.#onChange = onChange;
    // By the end of this commit, all that still wait have most likely been dropped.
    if (waiting.delete(this) && waiting.size) void Promise.resolve().then(pauseWaiting);
    if (!this.#stop && this.#snapshot !== this.getSnapshot()) onChange();
    return (): void => {
      this.#onChange = undefined;
      this.pause();
    };
  };

  readonly getSnapshot = (): object => {
    if (this.#stop || this.#isOutdated) return this.#snapshot;
    try {
      if (!isAlike(this.#follow(), this.value)) this.#outdate();
    } catch {
      // The next render throws it, to the nearest error boundary.
      this.#outdate();
    }
    return this.#snapshot;
  };

  pause(): void {
    waiting.delete(this);
    this.#stop?.();
    this.#stop = undefined;
  }

  #outdate(): void {
    this.#isOutdated = true;
    this.#snapshot = {};
    this.pause();
  }

  /** Returns the result, or throws what the function has thrown. */
  #follow(): unknown {
    let result: [value: unknown] | undefined;
    let failure: [error: unknown] | undefined;
    let changes = 0;
    // It returns a count. With an object as its result, the watch would not follow a model that is made on first use.
    const attempt = (): number | void => {
      // A render that may have been dropped runs nothing until it is asked.
      if (this.#stop && !this.#onChange) return this.pause();
      const last = result;
      try {
        result = [this.#compute()];
        return last?.includes(result[0]) ? changes : ++changes;
      } catch (error) {
        failure = [error];
        return ++changes;
      }
    };
    this.#stop = watch(attempt, (): void => {
      this.#outdate();
      this.#onChange?.();
    });
    if (!this.#onChange) wait(this);
    if (!failure) return result![0];
    this.pause();
    throw failure[0];
  }
}
