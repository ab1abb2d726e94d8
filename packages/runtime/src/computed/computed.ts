import type { Failure } from '../core/errors.js';
import { JobQueue } from '../core/job-queue.js';
import {
  CHANGED,
  checkFunction,
  MAYBE_CHANGED,
  type Follower,
  type Holder,
  type Listener,
  type Source,
  type Subscription,
} from '../core/subscriptions.js';
import { beginTurn, endTurn, inTurn, reads, turns, type Reader } from '../core/turn.js';
import { isSame } from '../core/values.js';
import { DERIVED, type Members } from '../properties/members.js';
import { LINK, type State } from '../properties/state.js';
import { cycleError, type Computation } from './computation.js';
import {
  AWAITS_DELIVERY,
  HAS_BINDINGS,
  HAS_FAILED,
  HAS_RESULT,
  IS_ANNOUNCING,
  IS_EARLY,
  IS_KEPT,
  IS_REPORTED,
  IS_RUNNING,
  IS_SUSPECT,
  IS_TOLD,
  NEEDS_REFRESH,
} from './flags.js';
import { isHalfMade } from './half-made.js';
import { endAll, keep, outermostRead } from './keeping.js';
import { Announcer } from './settling.js';

export type Equals = (first: unknown, second: unknown) => boolean;

/** What a `Computed` needs to know of its getter. */
export interface Getter {
  readonly _name: string;
  readonly _getter: (this: object) => unknown;
  readonly _equals: Equals | undefined;
}

export interface Role {
  /** Whether it is announced by its name. A getter that is reached through `super` is not. */
  readonly _ownsName: boolean;
  /** Whether the class itself listens, through an `onPropertyChanged` of its own or a `@dependsOn`. */
  readonly _isAlwaysHeard: boolean;
}

export interface Place extends Role {
  readonly _members: Members;
  readonly _definition: Getter;
  readonly _at: number;
  /** Whether it is followed from its first read. */
  readonly _isKept: boolean;
}

function ignore(): void {}

/** One computed property of one object. It has a result and subscriptions only while its own list has any. */
export class Computed extends Announcer implements Holder {
  declare readonly _state: State;
  declare readonly _place: Place;

  constructor(state: State, place: Place) {
    super(state._owner, place._definition._name, place._definition._getter, place._at + LINK);
    this._state = state;
    this._place = place;
    state._reach(place._at);
    state._slots[place._at + LINK] = this;
  }

  _isFollowed(): boolean {
    return this._state._first(this._place._at) !== undefined;
  }

  override _isSame(result: unknown, other: unknown): boolean {
    const equals = this._place._definition._equals;
    return isSame(result, other) || (equals !== undefined && equals(result, other));
  }

  /** An object may hold itself, and then needs no weak reference. */
  _holderFor(source: Source): Holder {
    return source === this._state ? this : this._state._weakly();
  }

  _deref(): State {
    return this._state;
  }

  _read(): unknown {
    const { _state: state, _place: place } = this;
    const reader = reads.current;
    if (place._isKept && !(this._flags & IS_KEPT)) this._keepFollowed();
    if (reader === undefined) {
      if (this._isFollowed()) {
        if (this._flags & IS_EARLY) startAnew(state, true, true);
        else if (this._flags & IS_SUSPECT) this._retry();
      } else if (outermostRead._kept === undefined) return this._computeOnce(undefined);
      else outermostRead._kept.push(keep(state, place._at));
    } else if (!reader._readsAgain(this._owner, this)) {
      // On an object that the reader has made, the getter's inputs become the reader's own.
      if (!(reader as Computation)._made?.has(this._owner)) reader._depend(state, place._at, this);
      else if (outermostRead._maker !== reader) return this._computeOnce(reader);
      else this._computeFor(reader as Computation);
    }
    if (this._flags & NEEDS_REFRESH) this._refresh();
    if (this._flags & HAS_FAILED) throw this._result;
    return this._result;
  }

  /** A getter that is running may yet read it, so a current result is kept until that ends. */
  override _release(): void {
    const kept = outermostRead._kept;
    if (kept !== undefined && !(this._flags & NEEDS_REFRESH)) kept.push(keep(this._state, this._place._at));
    else super._release();
  }

  /** Nobody can have missed a change before the first read, so that is when the class's own listening begins. */
  _keepFollowed(): void {
    this._flags |= IS_KEPT;
    if (this._place._isAlwaysHeard) this._state._owner[DERIVED]!.get(this._name)!._follow!(this._state);
    else keep(this._state, this._place._at);
  }

  /** A binding is about to follow it. Returns where its list is. */
  _open(): number {
    this._flags |= HAS_BINDINGS;
    if (!(this._flags & IS_RUNNING)) this._refresh();
    return this._place._at;
  }

  /** Runs the getter as an ordinary one. */
  _computeOnce(reader: Reader | undefined): unknown {
    if (this._flags & IS_RUNNING) throw cycleError(this);
    const outerDepth = turns._depth;
    const outerReader = beginTurn(reader);
    const { _kept: outerKept, _maker: outerMaker } = outermostRead;
    outermostRead._maker = reader;
    const kept: Subscription[] = (outermostRead._kept = []);
    let failure: Failure;
    let value: unknown;
    this._flags |= IS_RUNNING;
    try {
      value = this._getter.call(this._owner);
    } catch (error) {
      failure = [error];
    }
    this._flags &= ~IS_RUNNING;
    outermostRead._kept = outerKept;
    outermostRead._maker = outerMaker;
    try {
      endAll(kept);
    } finally {
      endTurn(outerDepth, outerReader, failure, this._owner, this._name);
    }
    return value;
  }

  /** Keeps its result for the rest of the read, and passes its inputs on to the computation that has made its object. */
  _computeFor(maker: Computation): void {
    outermostRead._kept!.push(keep(this._state, this._place._at));
    this._refresh();
    const made: Set<Computation> = new Set([this]);
    for (const each of made) {
      for (let watch = each._watches; watch !== undefined; watch = watch._sibling) {
        const { _source: source, _subject: subject } = watch;
        if (subject instanceof Computed && maker._made!.has(subject._owner)) made.add(subject);
        else if (source) maker._depend(source, watch._at, subject);
      }
    }
  }

  /** Without a listener of its own, it is followed for the sake of the object's `propertyChanged`. */
  _listen(listener: Listener = ignore): () => void {
    const { _state: state, _place: place } = this;
    checkFunction('listener', listener);
    // A getter that writes its own input announces a change at once, and that is none to the listener.
    const stop = state._listen(place._at, ignore);
    const subscription = state._first(place._at)!._previous!;
    if (!(this._flags & IS_RUNNING)) this._start();
    subscription._receiver = listener;
    if (turns._depth && listener !== ignore) this._catchUp(subscription, listener);
    return stop;
  }

  /** For a listener that comes in the middle of a batch. If the result goes back, the others have nothing to hear. */
  _catchUp(subscription: Subscription, listener: Listener): void {
    const { _result: seen, _announced: announced } = this;
    if (this._flags & (HAS_FAILED | IS_RUNNING) || !subscription._source || isSame(seen, announced)) return;
    const untold: Listener = (...values) => (subscription._receiver = listener)(...values);
    subscription._receiver = untold;
    (turns._jobs ??= new JobQueue())._add((): void => {
      if (subscription._receiver !== untold) return;
      subscription._receiver = listener;
      if (!(this._flags & HAS_FAILED) && !this._isSame(seen, this._result))
        listener(this._result as never, seen as never);
    });
  }

  /** A failure that comes of a half-made object is none. */
  override _report(): void {
    if (this._flags & HAS_FAILED && !isHalfMade(this._state._owner)) super._report();
  }

  /** A constructor has assigned plain fields, which it may have missed. */
  _startAnew(isEarly: boolean, isSilent: boolean): void {
    this._flags = isEarly ? this._flags | IS_EARLY : this._flags & ~IS_EARLY;
    // To a listener, the result for the finished object is the first.
    if (isSilent) this._takeAsAnnounced();
  }

  /** Its object is finished, but may have been made by the constructor of one that is not, and have read that. */
  _suspect(): void {
    if (this._flags & IS_SUSPECT || !(this._flags & HAS_RESULT)) return;
    this._flags |= IS_SUSPECT;
    void Promise.resolve().then((): void => {
      if (this._flags & IS_SUSPECT) this._retry();
      this._flags &= ~IS_SUSPECT;
    });
  }

  /** Runs the getter once more. A failure that is still there is not reported again. */
  _retry(): void {
    if (this._flags & NEEDS_REFRESH || !(this._flags & HAS_RESULT)) return;
    const wasReported = this._flags & IS_REPORTED;
    const job = (): void => {
      this._invalidate();
      this._refresh();
      if (this._flags & HAS_FAILED) this._flags |= wasReported;
    };
    inTurn(job, this._owner, this._name);
  }

  _spread(depth: number): void {
    this._flags &= ~IS_TOLD;
    for (let node = this._state._first(this._place._at); node !== undefined; node = node._next) {
      const follower = node._follower();
      if (follower === undefined) {
        if (node._source !== undefined) this._awaitAnnouncement();
        continue;
      }
      if ((follower as Computation)._mark(MAYBE_CHANGED, node, depth)) this._awaitDelivery();
    }
  }

  _onRecomputed(): void {
    // An object that a later run has given may be in use, and yet another run would replace it.
    if (this._flags & IS_SUSPECT && !(this._flags & HAS_FAILED) && Object(this._result) === this._result)
      this._flags &= ~IS_SUSPECT;
    // Most have no binding, and are spared the walk over their followers.
    if (!(this._flags & HAS_BINDINGS)) return;
    for (let node = this._state._first(this._place._at); node !== undefined; node = node._next) {
      const follower = node._follower();
      if (follower !== undefined && !(follower as Computation)._isComputation) follower._mark(CHANGED, node);
    }
  }

  _deliver(visited: Set<unknown> | undefined): void {
    if (!(this._flags & AWAITS_DELIVERY)) return;
    // Twice, since running may give it new inputs.
    for (let pass = 0; visited !== undefined && pass < 2; pass++) {
      deliverUpstream(this, visited.add(this));
      if (!(this._flags & AWAITS_DELIVERY)) return;
      this._refresh();
    }
    this._flags &= ~AWAITS_DELIVERY;
    this._refresh();
    // The bindings report a failure, each with its own target.
    if (this._flags & HAS_FAILED) this._flags |= IS_REPORTED;
    this._state._wake(this._place._at);
  }

  _tell(value: unknown, oldValue: unknown): Failure {
    const { _state: state, _place: place } = this;
    let failure: Failure;
    if (place._ownsName && !(this._flags & IS_TOLD) && (place._isAlwaysHeard || state._extras?._changed)) {
      this._flags |= IS_ANNOUNCING;
      try {
        state._owner.onPropertyChanged(this._name);
      } catch (error) {
        failure = [error];
      }
      this._flags &= ~IS_ANNOUNCING;
    }
    return state._emit(place._at, value, oldValue, failure);
  }

  /** Its name has been announced. If by the program, then something that it cannot follow has changed. */
  _onAnnounced(isByName: boolean): boolean {
    if (isByName && this._flags & IS_ANNOUNCING) {
      this._flags &= ~IS_ANNOUNCING;
      return false;
    }
    this._invalidate();
    if (isByName) this._flags |= IS_TOLD;
    return true;
  }

  _invalidate(): void {
    if (this._flags & HAS_RESULT) this._mark(CHANGED);
  }
}

/** Has each computed property of an object run again. One that has no other change to announce may do so in silence. */
export function startAnew(state: State, isEarly: boolean, mayBeSilent: boolean): void {
  const job = (): void => {
    const all = state._slots.filter((slot) => slot instanceof Computed);
    const areSilent = all.map((each) => mayBeSilent && !(each._flags & NEEDS_REFRESH));
    for (const each of all) each._invalidate();
    all.forEach((each, index) => each._startAnew(isEarly, areSilent[index]!));
    if (mayBeSilent && !isEarly) for (const each of all) each._suspect();
  };
  inTurn(job, state._owner);
}

/** A binding may lead from one computed property to an input of another, which must then wait for it. */
function deliverUpstream(follower: Pick<Follower, '_watches'>, visited: Set<unknown>): void {
  for (const part of (follower as { _trails?: Follower[] })._trails ?? []) deliverUpstream(part, visited);
  for (let watch = follower._watches; watch !== undefined; watch = watch._sibling) {
    const upstream = watch._source?._slots[watch._at + LINK] as Follower | undefined;
    if (upstream === undefined || visited.has(upstream)) continue;
    if (upstream instanceof Computed && upstream._flags & AWAITS_DELIVERY) upstream._deliver(visited);
    else deliverUpstream(upstream, visited.add(upstream));
  }
}
