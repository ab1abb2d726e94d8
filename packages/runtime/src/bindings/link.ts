import { ONE_TIME, ONE_WAY, ONE_WAY_TO_SOURCE, TWO_WAY } from '../core/binding-mode.js';
import type { Failure } from '../core/errors.js';
import {
  ALL_CHANGED,
  INITIALIZED,
  MAYBE_CHANGED,
  NO_VALUE,
  type Follower,
  type News,
  type Subscription,
} from '../core/subscriptions.js';
import { beginTurn, endTurn, turns } from '../core/turn.js';
import { isSame } from '../core/values.js';
import type { BindingBase } from './binding-base.js';
import { cultures, cultureUsers } from './culture.js';
import {
  HAS_PUSHED,
  IS_AWAITING,
  IS_DETACHED,
  IS_FRESH,
  IS_PUSHING,
  IS_STALE,
  IS_WATCHED,
  MODE,
  MUST_WALK,
  SHARED_FLAGS,
} from './flags.js';
import { DO_NOTHING, UNSET } from './markers.js';
import { refusedLinks } from './refusals.js';
import { NEW_END, NEW_ROOT, Trail, type PutBack } from './trail.js';
import { ANYTHING, type ValueType } from './value-type.js';

/** What came of a binding's write to its source. */
export interface SourceWrite {
  /** Whether the source has taken the value, perhaps altered. */
  readonly isAccepted: boolean;
  /** What was thrown, if anything. A source that has taken the value may still have had a listener throw. */
  readonly failure: [error: unknown] | undefined;
  readonly sourceType: ValueType;
  /** Gives the target the source's value again. */
  refresh(): void;
  /** Writes the target's value to the source again. */
  retry(): void;
  /**
   * Gives the source the value that it had before this write. The target keeps its own. With `onlyIfLeft`, it does so
   * only if the binding has since moved on to another object.
   */
  takeBack(onlyIfLeft?: boolean): void;
  /** There was no write: the target has just taken the value of a new source. */
  readonly isNewSource?: boolean;
}

/** Who is to hear of a failure. `handlers` is for a user's mistake, which has no place on the console. */
export type Audience = 'all' | 'handlers' | 'nobody';

/** How many links are passing a change on, each inside the one before. */
let waking: number = 0;

/**
 * One binding at work on one target. The target holds it; sources hold only its subscriptions.
 * It is the trail of its own path, which saves an object for each binding. Its first flags include `IS_FRESH`.
 */
export abstract class Link<Binding extends BindingBase = BindingBase> extends Trail<Binding> implements Follower {
  /** Its place among the `refusedLinks`, while it is one. Most links never get the member. */
  declare _refusal: Subscription | undefined;

  /** If the target cannot take a value now, has `_update` run when it can, and returns true. */
  abstract _postpones(): boolean;
  /** Gives the target a value, or `UNSET` for its default. */
  abstract _deliver(value: unknown): void;
  /** `known` is its value, or `NO_VALUE`. */
  abstract _targetValue(known: unknown): unknown;
  /** Tells the target of a push, and reports a failure. */
  abstract _onPushed(isAccepted: boolean, failure?: Failure, putBack?: PutBack): void;
  /** Whether the target is told of pushes, and so may take one back. */
  abstract _tellsTarget(): boolean;

  /** The target has the value of another object now, which may be the same value. */
  _onNewSource(): void {}

  /** Runs the first update, or a push, as a turn. */
  _run(isPush: boolean, name: string): void {
    const outerDepth = turns._depth;
    const outerReader = beginTurn();
    let failure: Failure;
    try {
      if (isPush) this._push();
      else if (!this._start()) this._update(NO_VALUE);
    } catch (error) {
      failure = [error];
    }
    endTurn(outerDepth, outerReader, failure, failure && this._owner(), name);
  }

  /** A screen starts thousands of one-way bindings, and a new context starts them again. They can skip most of `_update`. Returns false for the others. */
  _start(): boolean {
    if ((this._flags & SHARED_FLAGS & ~IS_WATCHED) !== (ONE_WAY | IS_FRESH)) return false;
    if (this._postpones()) return true;
    if (!this._walkOneStep()) return false;
    this._flags &= ~IS_FRESH;
    this._show(this._readAfresh(), ONE_WAY, NEW_ROOT);
    return true;
  }

  _mark(news: News, through: Subscription): boolean {
    const isOnlyEnd = news !== ALL_CHANGED && this._isAtEnd(through);
    this._flags |=
      (news === MAYBE_CHANGED ? 0 : IS_STALE) | (isOnlyEnd ? 0 : MUST_WALK) | (news === INITIALIZED ? IS_FRESH : 0);
    return true;
  }

  _isAtEnd(watch: Subscription): boolean {
    return watch._sibling === undefined && watch._source?._owner === this._end;
  }

  _wake(through: Subscription, value: unknown): void {
    if (!(this._flags & IS_STALE)) return;
    waking++;
    try {
      this._schedule(this._isAtEnd(through) ? value : NO_VALUE);
    } finally {
      waking--;
    }
  }

  _startOver(): void {
    this._flags |= IS_FRESH;
    if (!this._start()) this._schedule(NO_VALUE);
  }

  _schedule(endValue: unknown): void {
    this._update(endValue);
  }

  /** Reads the source again, and delivers it even if it is what was pushed. */
  _refresh(): void {
    this._forgetPush();
    this._flags |= MUST_WALK;
    this._run(false, '');
  }

  /** Brings the target up to date with the source; for `OneWayToSource`, a new source up to date with the target. */
  _update(endValue: unknown): void {
    const flags = (this._flags &= ~IS_STALE);
    const mode = flags & MODE;
    if (flags & IS_DETACHED) return;
    if (flags & (IS_PUSHING | IS_AWAITING) && !(flags & IS_FRESH)) {
      // The source has taken the push, also if a listener of its own makes that throw. It is read back afterwards.
      if (flags & IS_PUSHING) this._flags |= HAS_PUSHED;
      return;
    }
    // The source is read when the target's notification is over, since it may change again until then.
    if (this._postpones()) return;

    const found = flags & (MUST_WALK | IS_FRESH) || this._end == null ? this._follow() : 0;
    if (mode > ONE_WAY && !(found & NEW_ROOT)) return;
    if (mode === ONE_WAY_TO_SOURCE) return this._push();
    const read = endValue === NO_VALUE || flags & (MUST_WALK | IS_FRESH) ? this._readAfresh() : endValue;
    if (this._flags & HAS_PUSHED && !found && this._isAsPushed(read)) return;
    this._flags &= ~HAS_PUSHED;
    // It will not be read again, and may be replaced.
    if (mode === ONE_TIME) this._end = undefined;
    this._show(read, mode, found);
  }

  _show(read: unknown, mode: number, found: number): void {
    const wasUsed = cultures._isUsed;
    cultures._isUsed = false;
    this._endRefusal();
    try {
      // An edit may find null there, and must know what was there before.
      if (mode === TWO_WAY && read !== UNSET && this._end != null) this._endType(read);
      const value = this._present(read);
      if (typeof value !== 'symbol' || value !== DO_NOTHING) this._deliver(value);
      if (found && mode === TWO_WAY) this._onNewSource();
    } catch (error) {
      this._report(error);
    }
    // It never pushes, so this is free to keep what a new culture must format again.
    if (cultures._isUsed) {
      if (mode === ONE_TIME) this._pushed = read;
      this._followCulture();
    }
    cultures._isUsed = wasUsed;
  }

  _followCulture(): void {
    if (!(this._flags & IS_DETACHED)) this._culture ??= this._subscribe(undefined, cultureUsers, 0, {});
  }

  /** Whether a number becomes text for people on its way. Text that a converter reads back is the converter's affair. */
  _translates(): boolean {
    return this._isForPeople() && !(this._binding.converter && this._pushes());
  }

  /** A computed property that this very reading brings up to date marks the link, which has no more to do. */
  _readAfresh(): unknown {
    const read = this._read();
    this._flags &= ~IS_STALE;
    return read;
  }

  /** Whether the path is sure to lead where it did. A target hears of a new context one binding at a time. */
  _isCurrent(): boolean {
    return (
      (this._flags & (IS_WATCHED | MUST_WALK | IS_FRESH)) === IS_WATCHED &&
      (this._path.source != null || this._context() === this._root)
    );
  }

  /** Walks, and returns what is new. */
  _follow(): number {
    const isFresh = !!(this._flags & IS_FRESH);
    this._flags &= ~(IS_FRESH | MUST_WALK);
    return this._walk(isFresh);
  }

  /** What the target is to get, or a marker. */
  _present(read: unknown): unknown {
    return this._binding._forward(read, this._binding._format && !this._isForPeople());
  }

  _push(known: unknown = NO_VALUE): void {
    const mode = this._flags & MODE;
    if (!this._pushes()) return;
    const isChangeUnderWay = waking || this._flags & MUST_WALK;
    const found = this._isCurrent() ? 0 : this._follow();
    // Another binding has heard of a new source first and caused this write, which was meant for the old source.
    if (mode === TWO_WAY && (found & NEW_ROOT || (found & NEW_END && isChangeUnderWay))) return this._startOver();

    this._forgetPush();
    this._flags = (this._flags & ~IS_AWAITING) | IS_PUSHING;
    const wasUsed = cultures._isUsed;
    let failure: Failure;
    let putBack: PutBack | undefined;
    cultures._isUsed = false;
    try {
      if (this._tellsTarget()) putBack = this._remember();
      if (this._write(this._targetValue(known))) this._flags |= HAS_PUSHED;
    } catch (error) {
      failure = [error];
    }
    this._flags &= ~IS_PUSHING;
    if (cultures._isUsed) this._followCulture();
    cultures._isUsed = wasUsed;
    if ((this._flags & (MODE | HAS_PUSHED | IS_DETACHED)) !== TWO_WAY) this._endRefusal();
    else this._refusal ??= this._subscribe(undefined, refusedLinks, 0, {});
    this._onPushed(!!(this._flags & HAS_PUSHED), failure, putBack);
    if (mode !== TWO_WAY || !(this._flags & HAS_PUSHED)) this._forgetPush();
    else if (this._queue()?._add(this._readBack.bind(this))) this._flags |= IS_AWAITING;
    else this._readBack();
  }

  _endRefusal(): void {
    this._refusal &&= void this._refusal._end();
  }

  override _unwatch(): void {
    super._unwatch();
    this._endRefusal();
  }

  /** It writes the source as a push does, so that the target is not updated. */
  _takeBack(putBack: PutBack | undefined, onlyIfLeft?: boolean): void {
    this._flags |= IS_PUSHING;
    try {
      putBack?.(onlyIfLeft);
    } catch (error) {
      this._report(error);
    }
    this._flags &= ~IS_PUSHING;
    this._forgetPush();
  }

  /** What the target's values are converted to. A converter decides that for itself. */
  _sourceType(): ValueType {
    return this._end == null || this._binding.converter ? ANYTHING : this._endType();
  }

  _outcome(isAccepted: boolean, failure?: Failure, putBack?: PutBack): SourceWrite {
    return {
      isAccepted,
      failure,
      sourceType: this._sourceType(),
      refresh: this._refresh.bind(this),
      retry: () => this._run(true, ''),
      takeBack: this._takeBack.bind(this, putBack),
    };
  }

  /** Shows what the source made of a pushed value, if that is something else. */
  _readBack(): void {
    const flags = (this._flags &= ~IS_AWAITING);
    if (flags & IS_DETACHED || !(flags & HAS_PUSHED)) return;
    const found = flags & (MUST_WALK | IS_FRESH) ? this._follow() : 0;
    const isAltered = found || !this._isAsPushed(this._readAfresh());
    // Only numbers have spellings worth keeping, such as `1.` on the way to `1.5`.
    if (isAltered || !this._hasPushedNumbers()) this._forgetPush();
    if (isAltered) this._update(NO_VALUE);
  }

  _isAsPushed(read: unknown): boolean {
    return isSame(read, this._pushed);
  }

  _hasPushedNumbers(): boolean {
    return typeof this._pushed === 'number' || typeof this._pushed === 'bigint';
  }

  _forgetPush(): void {
    this._flags &= ~HAS_PUSHED;
    this._pushed = DO_NOTHING;
  }
}
