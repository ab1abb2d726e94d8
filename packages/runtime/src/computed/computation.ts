// A change is pushed and values are pulled. A write only marks all that may depend on it. Whoever then needs a value
// first brings its inputs up to date, and runs its function again only if one of them did change.
import { DEV } from '../dev.js';
import { memberError, type BindableError, type Failure } from '../core/errors.js';
import { unwatchAfter, watchAfter, watchNext } from '../core/following.js';
import {
  MAYBE_CHANGED,
  type Follower,
  type Holder,
  type News,
  type Source,
  type Subscription,
} from '../core/subscriptions.js';
import { beginTurn, endTurn, isTooDeep, reads, turns, type Reader } from '../core/turn.js';
import { isSame } from '../core/values.js';
import {
  HAS_FAILED,
  HAS_RESULT,
  HAS_SPREAD,
  IS_DIRTY,
  IS_DOUBTFUL,
  IS_FORSAKEN,
  IS_REPORTED,
  IS_RUNNING,
  NEEDS_REFRESH,
} from './flags.js';

/** Counts the new results of all computations. */
let clock: number = 0;

/** Marks go down a chain by recursion as far as this, and on from a list, so that a long chain fits on the stack. */
const MOST_NESTED_MARKS = 200;
const laterMarks: Computation[] = [];

/** A function that follows whatever it read last. */
export abstract class Computation implements Follower, Reader {
  declare _flags: number;
  declare _result: unknown;
  declare _watches: Subscription | undefined;
  /** While it runs, the subscription to what it has just read. */
  declare _lastRead: Subscription | undefined;
  /** The clock when its result last changed, and when it last ran. */
  declare _changedAt: number;
  declare _ranAt: number;
  /** While it runs, the objects that it has made. */
  declare _made: Set<unknown> | undefined;
  declare readonly _getter: (this: object) => unknown;
  /** What it runs on, and what errors are about. */
  declare readonly _owner: object;
  declare readonly _name: string;
  /** Where its holder has it. */
  declare readonly _followerAt: number;

  constructor(owner: object, name: string, getter: () => unknown, followerAt: number) {
    this._flags = IS_DIRTY;
    this._result = this._watches = this._lastRead = this._made = undefined;
    this._changedAt = this._ranAt = 0;
    this._owner = owner;
    this._name = name;
    this._getter = getter;
    this._followerAt = followerAt;
  }

  abstract _isFollowed(): boolean;
  /** How the subscriptions in `source` are to reach it. */
  abstract _holderFor(source: Source): Holder;
  /** Tells whoever follows it that it may have changed. */
  abstract _spread(depth: number): void;
  /** It has a new result. */
  abstract _onRecomputed(): void;

  /** Tells it from a binding or a descriptor. It is faster than `instanceof`. */
  get _isComputation(): boolean {
    return true;
  }

  _isSame(result: unknown, other: unknown): boolean {
    return isSame(result, other);
  }

  _onMade(made: object): void {
    (this._made ??= new Set()).add(made);
  }

  _depend(source: Source, at: number, subject?: object): void {
    const last = this._lastRead;
    if (last !== undefined && last._source === source && last._at === at) return;
    this._lastRead = watchNext(this, last, source, at, this._holderFor(source), this._followerAt);
    this._lastRead._subject = subject;
  }

  _readsAgain(owner: object, subject: object): boolean {
    const next = watchAfter(this, this._lastRead);
    if (next === undefined || next._subject !== subject || next._source!._owner !== owner) return false;
    this._lastRead = next;
    return true;
  }

  /** `depth` counts the marks that this one is inside of. */
  _mark(news: News, through?: Subscription, depth: number = 0): boolean {
    // It is still at work on that object.
    if (this._made !== undefined && this._made.has(through?._source?._owner)) return false;
    const flags = this._flags;
    this._flags = flags | (news === MAYBE_CHANGED ? IS_DOUBTFUL : IS_DIRTY) | HAS_SPREAD;
    if (flags & HAS_SPREAD) return false;
    if (depth === MOST_NESTED_MARKS) laterMarks.push(this);
    else this._spread(depth + 1);
    while (depth === 0 && laterMarks.length > 0) laterMarks.pop()!._spread(1);
    return false;
  }

  /** It runs when its value is needed, or when the outermost turn ends. */
  _wake(): void {}

  /** Brings the result up to date. It calls the function itself, so that a long chain takes few frames of the stack. */
  _refresh(): void {
    if (!(this._flags & NEEDS_REFRESH)) return;
    if (this._flags & IS_RUNNING) throw cycleError(this);
    const outerDepth = turns._depth;
    const outerReader = beginTurn();
    let failure: Failure;
    this._flags = (this._flags & ~HAS_SPREAD) | IS_RUNNING;
    try {
      // In the order of reading, since the first input that has changed may make the rest needless.
      for (let watch = this._watches; watch !== undefined && !(this._flags & IS_DIRTY); watch = watch._sibling) {
        const input = watch._subject as Computation | undefined;
        if (input === undefined || !input._isComputation) continue;
        // Running again finds out whether the circle is still there.
        if (!(input._flags & IS_RUNNING)) input._refresh();
        if (input._flags & IS_RUNNING || input._changedAt > this._ranAt) this._flags |= IS_DIRTY;
      }
      if (this._flags & IS_DIRTY) {
        this._flags &= ~(IS_DIRTY | IS_DOUBTFUL | HAS_SPREAD);
        this._lastRead = undefined;
        reads.current = this;
        this._accept(this._getter.call(this._owner), 0);
      } else if (!(this._flags & HAS_SPREAD)) this._flags &= ~IS_DOUBTFUL;
    } catch (error) {
      // That says nothing of the inputs, so it is not kept as the result.
      this._flags |= IS_DIRTY;
      failure = [error];
    }
    try {
      if (failure !== undefined && !isTooDeep(failure[0])) {
        this._flags &= ~IS_DIRTY;
        this._accept(failure[0], HAS_FAILED);
        failure = undefined;
      }
    } finally {
      this._flags &= ~IS_RUNNING;
      this._made = undefined;
      if (this._flags & IS_FORSAKEN) this._onUnfollowed();
      endTurn(outerDepth, outerReader, failure, this._owner, this._name);
    }
  }

  _accept(result: unknown, failed: number): void {
    reads.current = undefined;
    if (watchAfter(this, this._lastRead) !== undefined) unwatchAfter(this, this._lastRead);
    if (this._made !== undefined && !failed && Object(result) === result) this._unwatchMade();
    this._ranAt = clock;
    const hadValue = (this._flags & (HAS_RESULT | HAS_FAILED)) === HAS_RESULT;
    if (hadValue && !failed && this._isSame(this._result, result)) return;
    this._result = result;
    this._changedAt = ++clock;
    this._flags = (this._flags & ~(HAS_FAILED | IS_REPORTED)) | HAS_RESULT | failed;
    this._onRecomputed();
  }

  /**
   * What it has made may be part of a result that is an object, and running again would throw away the edits to that.
   * Any other result cannot hold it. If that is ever changed, it has been kept elsewhere, and is an input like any other.
   */
  _unwatchMade(): void {
    let last: Subscription | undefined;
    for (let watch = this._watches; watch !== undefined; watch = watch._sibling) {
      if (!this._made!.has(watch._source?._owner)) last = watch;
      else {
        if (last) last._sibling = watch._sibling;
        else this._watches = watch._sibling;
        watch._end();
      }
    }
  }

  _onUnfollowed(): void {
    if (this._flags & IS_RUNNING) this._flags |= IS_FORSAKEN;
    else {
      this._flags &= ~IS_FORSAKEN;
      if (!this._isFollowed()) this._release();
    }
  }

  /** Lets go of its inputs and its result. */
  _release(): void {
    this._flags = (this._flags & ~(HAS_RESULT | HAS_FAILED | HAS_SPREAD)) | IS_DIRTY;
    this._result = this._lastRead = undefined;
    unwatchAfter(this);
  }
}

export function cycleError({ _owner: owner, _name: name }: Computation): BindableError {
  return memberError(
    'dependency-cycle',
    owner,
    name,
    DEV && 'It reads itself, directly or through other computed properties. Make one of them a stored property.',
  );
}
