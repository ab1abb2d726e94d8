// Listeners, bindings, computed properties and children all hear of a change through one kind of node.
//
//   source._slots[at] ──► first ──► second ──► last        `_next`; `_previous` leads back, and from first to last
//                           │          │
//                           ▼          ▼
//                       listener     holder ┄┄► target._slots[followerAt] ──► follower
//                                                                                │ `_watches`, then `_sibling`
//                                                                                ▼
//                                                                      its subscriptions, in any lists
import { DEV } from '../dev.js';
import { BindableError, type Failure } from './errors.js';
import { show } from './explain.js';

/** Something to listen to. */
export interface BindableEvent<Arguments extends unknown[]> {
  /** Adds a listener, and returns a function that removes it. */
  subscribe(listener: (...values: Arguments) => void): () => void;
}

/** The value has changed. */
export const CHANGED = 0;
/** An input of the value has changed, and it is yet to be computed again. */
export const MAYBE_CHANGED = 1;
/** Anything about the source may have changed. */
export const ALL_CHANGED = 2;
/** What was read until now stood in for an initializer that had not run. */
export const INITIALIZED = 3;

export type News = typeof CHANGED | typeof MAYBE_CHANGED | typeof ALL_CHANGED | typeof INITIALIZED;

/** A binding or a computation. All followers of a value are marked before any runs, so none acts on half the news. */
export interface Follower {
  _watches: Subscription | undefined;
  /** Takes note of a change. It runs no code of the user's. Returns whether it is to be woken. */
  _mark(news: News, through: Subscription): boolean;
  /** Acts on what it has noted, if it has not done so yet. */
  _wake(through: Subscription, value: unknown): void;
}

/** The way from a subscription to the object that has its follower. */
export interface Holder {
  /** Undefined once that object has been collected. */
  _deref(): { readonly _slots: unknown[] } | undefined;
  /** Hears of each subscription that begins or ends. */
  _count?(change: 1 | -1): void;
}

export type Listener = (first: never, second: never) => void;

/** In place of a new value: the follower must read it. */
export const NO_VALUE: unique symbol = /* @__PURE__ */ Symbol();

let serials: number = 0;

export class Subscription {
  // `declare` because the constructor assigns all of these: defining them first would cost time and bytes.
  /** Undefined once it has ended. */
  declare _source: Source | undefined;
  declare readonly _at: number;
  declare _receiver: Listener | Holder | undefined;
  declare readonly _followerAt: number;
  /** Tells a notification which subscriptions came after it began. Those wait for the next. */
  declare readonly _serial: number;
  declare _previous: Subscription | undefined;
  declare _next: Subscription | undefined;
  declare _sibling: Subscription | undefined;
  /** What a computation has read: a descriptor, or another computation. For a path, the `Member` of its step. */
  declare _subject: object | undefined;

  constructor(source: Source, at: number, receiver: Listener | Holder, followerAt: number) {
    const first = source._first(at);
    this._source = source;
    this._at = at;
    this._receiver = receiver;
    this._followerAt = followerAt;
    this._serial = ++serials;
    this._previous = first ? first._previous : this;
    this._next = this._sibling = this._subject = undefined;
    if (first) first._previous = first._previous!._next = this;
    else source._slots[at] = this;
  }

  /** Undefined for a listener. A subscription whose target has been collected ends here. */
  _target(): ReturnType<Holder['_deref']> {
    const receiver = this._receiver;
    if (typeof receiver !== 'object') return undefined;
    const target = receiver._deref();
    if (!target) this._end();
    return target;
  }

  _follower(): Follower | undefined {
    return this._target()?._slots[this._followerAt] as Follower | undefined;
  }

  /** It keeps `_next`, so that a notification which has reached it can go on. */
  _end(): void {
    const { _source: source, _at: at, _previous: previous, _next: next } = this;
    if (!source) return;
    const first = source._first(at)!;
    (next ?? first)._previous = previous;
    if (first === this) source._slots[at] = next;
    else previous!._next = next;
    (this._receiver as Holder)._count?.(-1);
    this._source = this._receiver = this._previous = undefined;
    source._onEnded(this);
  }
}

/** How many subscriptions a source takes before it first looks for those of collected targets. */
export const FIRST_SWEEP = 32;

/** An object starts with at most these, since it may use few of the many properties that its class has slots for. */
const BLANK: unknown[] = /* @__PURE__ */ Array.from({ length: 48 });

/** Lists of subscriptions. A source of one event has a single list, at 0. */
export class Source {
  /** The object that the lists are about. */
  declare readonly _owner: unknown;
  declare readonly _slots: unknown[];
  declare _untilSweep: number;

  constructor(owner?: unknown, size: number = 1) {
    this._owner = owner;
    this._slots = BLANK.slice(0, size);
    this._untilSweep = FIRST_SWEEP;
  }

  _first(at: number): Subscription | undefined {
    return this._slots[at] as Subscription | undefined;
  }

  /** Adds a listener, which is held strongly, and returns what removes it. */
  _listen(at: number, listener: Listener): () => void {
    checkFunction('listener', listener);
    return stopperOf(new Subscription(this, at, listener, 0));
  }

  /** Adds a follower. Now and then it drops those that are gone, or a source that never changes would gather them. */
  _follow(at: number, holder: Holder, followerAt: number): Subscription {
    const added = new Subscription(this, at, holder, followerAt);
    holder._count?.(1);
    if (!--this._untilSweep) {
      this._untilSweep = FIRST_SWEEP + this._slots.length;
      for (const first of this._slots) {
        if (!(first instanceof Subscription)) continue;
        for (let node: Subscription | undefined = first; node; node = node._next) {
          node._target();
          if (node._source) this._untilSweep += 2;
        }
      }
    }
    return added;
  }

  /** Returns whether the list has anyone but computations, for whom a mark is enough. */
  _mark(at: number, news: News): boolean {
    let hasOthers = false;
    for (let node = this._first(at); node !== undefined; node = node._next) {
      if (node._follower()?._mark(news, node) !== false) hasOthers = true;
    }
    return hasOthers;
  }

  _wake(at: number, value: unknown = NO_VALUE): void {
    for (let node = this._first(at), last = serials; node !== undefined && node._serial <= last; node = node._next) {
      node._follower()?._wake(node, value);
    }
  }

  /** Calls every listener, and returns the first failure. With `canCancel`, a throw ends the round at once. */
  _emit(at: number, first: unknown, second?: unknown, failure?: Failure, canCancel?: boolean): Failure {
    for (let node = this._first(at), last = serials; node !== undefined && node._serial <= last; node = node._next) {
      const listener = node._receiver;
      try {
        if (typeof listener === 'function') listener(first as never, second as never);
      } catch (error) {
        if (canCancel) throw error;
        failure ??= [error];
      }
    }
    return failure;
  }

  _onEnded(_subscription: Subscription): void {}
}

/** Those of a source of one event, as they are now. */
export function followersOf(source: Source): Follower[] {
  const followers: Follower[] = [];
  for (let node = source._first(0); node; node = node._next) {
    const follower = node._follower();
    if (follower) followers.push(follower);
  }
  return followers;
}

export function checkFunction(name: string, given: unknown): void {
  if (typeof given === 'function') return;
  throw new BindableError('invalid-argument', name, DEV && `Pass a function, not ${show(given)}.`);
}

/** Once called, the function holds nothing. */
function stopperOf(subscription: Subscription | undefined): () => void {
  return (): void => {
    subscription?._end();
    subscription = undefined;
  };
}
