import { DEV } from '../dev.js';
import { BindableError, type Failure } from '../core/errors.js';
import { explainUnknownOption, show } from '../core/explain.js';
import { checkFunction, type Holder } from '../core/subscriptions.js';
import { batches, beginTurn, endTurn, inTurn, reads, turns } from '../core/turn.js';
import { isSame } from '../core/values.js';
import { BindableObject } from '../properties/bindable-object.js';
import { HAS_FAILED, IS_DIRTY } from './flags.js';
import { Announcer } from './settling.js';

type Callback = (value: unknown, oldValue: unknown) => void;

/** The part of an `AbortSignal` that is used here. */
export interface StopSignal {
  readonly aborted: boolean;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface WatchOptions {
  /** Also calls the listener at once, with undefined as the old value. */
  immediate?: boolean | undefined;
  /** Calls the listener only when the result has not changed for this many milliseconds. */
  debounce?: number | undefined;
  /** Stops the watch when it aborts. */
  signal?: StopSignal | undefined;
}

function ignore(): void {}

/** The target of the errors of every watch. */
let errorTarget: BindableObject | undefined;

/** Its inputs hold it, as they would an observer. */
class Watcher extends Announcer implements Holder {
  readonly _slots: unknown[] = [this];
  /** Undefined once it has been stopped. */
  _listener: Callback | undefined = ignore;

  constructor(compute: () => unknown) {
    super((errorTarget ??= new BindableObject()), 'watch', () => this._listener && compute(), 0);
  }

  _isFollowed(): boolean {
    return !!this._listener;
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
    const listener = this._listener;
    listener?.(value, oldValue);
    return undefined;
  }

  _stop(): void {
    this._listener = undefined;
    // If it is looking at its inputs, it need look no further.
    this._flags |= IS_DIRTY;
    this._onUnfollowed();
  }
}

function checkOptions(options: WatchOptions): void {
  const check = (isValid: unknown, explanation?: string | false): void => {
    if (!isValid) throw new BindableError('invalid-argument', 'watch.options', explanation);
  };
  check(Object(options) === options, DEV && `They are ${show(options)}. Pass an object, such as { immediate: true }.`);
  const { debounce = 0, signal } = options;
  // `setTimeout` would fire at once for any longer delay.
  check(
    typeof debounce === 'number' && debounce >= 0 && debounce < 2 ** 31,
    DEV && `debounce is ${show(debounce)}. Pass a number of milliseconds.`,
  );
  check(
    signal == null || signal.addEventListener,
    DEV && `signal is ${show(signal)}. Pass the signal of an AbortController.`,
  );
  if (DEV) {
    const complaint = explainUnknownOption(options, ['immediate', 'debounce', 'signal']);
    check(!complaint, complaint);
  }
}

/** Gives a watcher that has just started its listener, and returns what stops it. */
function applyOptions(watcher: Watcher, given: Callback, { immediate, debounce, signal }: WatchOptions): () => void {
  // The signal's earlier listeners run before the one that stops the watch.
  const listener: Callback = (value, oldValue) => signal?.aborted || given(value, oldValue);
  const hasValue = (): boolean => !(watcher._flags & HAS_FAILED);
  let heard = hasValue() ? watcher._result : undefined;
  let timer: unknown;
  const tell = (): void => inTurn(() => void listener((heard = watcher._result), undefined), errorTarget, 'watch');
  const tellIfChanged = (): void => {
    const oldValue = heard;
    if (!hasValue() || isSame(watcher._result, oldValue)) return;
    inTurn(() => void listener((heard = watcher._result), oldValue), errorTarget, 'watch');
  };
  const wait = (): void => {
    clearTimeout(timer);
    timer = setTimeout(tellIfChanged, debounce!);
  };
  const stop = (): void => {
    if (timer !== undefined) clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    watcher._stop();
  };
  watcher._listener = debounce === undefined ? listener : wait;
  signal?.addEventListener('abort', stop);
  try {
    if (signal?.aborted) stop();
    else if (immediate && hasValue()) tell();
  } catch (error) {
    // The caller never gets the means to stop it.
    stop();
    throw error;
  }
  return stop;
}

/**
 * Calls `listener` whenever the result of `compute` changes. `compute` follows what it reads, as a `@computedProp` does.
 * Returns a function that stops it.
 */
export function watch<Value>(
  compute: () => Value,
  listener: (value: Value, oldValue: Value) => void,
  options?: WatchOptions & { immediate?: false | undefined },
): () => void;
export function watch<Value>(
  compute: () => Value,
  listener: (value: Value, oldValue: Value | undefined) => void,
  options: WatchOptions,
): () => void;
export function watch(compute: () => unknown, listener: Callback, options?: WatchOptions): () => void {
  checkFunction('watch', compute);
  checkFunction('watch.listener', listener);
  if (options !== undefined) checkOptions(options);
  if (options?.signal?.aborted) return ignore;
  const watcher = new Watcher(compute);
  // It has no listener yet, since a getter that writes its own input would have that called.
  watcher._start();
  watcher._report();
  watcher._listener = listener;
  return stopperOf(options ? applyOptions(watcher, listener, options) : watcher._stop.bind(watcher));
}

/** Once called, the function holds nothing. */
function stopperOf(stop: (() => void) | undefined): () => void {
  return (): void => {
    stop?.();
    stop = undefined;
  };
}

/** Runs `job`, and returns its result. Computed properties and watches tell of its changes once, when it has ended. */
export function batch<Result>(job: () => Result): Result {
  checkFunction('batch', job);
  const outerDepth = turns._depth;
  const outerReader = beginTurn(reads.current);
  let failure: Failure;
  let result: Result | undefined;
  batches._open++;
  try {
    result = job();
  } catch (error) {
    failure = [error];
  }
  batches._open--;
  endTurn(outerDepth, outerReader, failure, errorTarget, 'batch');
  return result as Result;
}
