import { DEV } from '../dev.js';
import { ONE_TIME, ONE_WAY, ONE_WAY_TO_SOURCE, TWO_WAY, type BindingMode } from '../core/binding-mode.js';
import { memberError, type Failure } from '../core/errors.js';
import {
  ALL_CHANGED,
  INITIALIZED,
  MAYBE_CHANGED,
  NO_VALUE,
  type News,
  type Subscription,
} from '../core/subscriptions.js';
import { beginTurn, endTurn, turns } from '../core/turn.js';
import { isSame } from '../core/values.js';
import type { Member } from '../properties/members.js';
import { IS_NOTIFYING, LINK, type PropertyLink, type State } from '../properties/state.js';
import { contextProperty } from '../properties/tree.js';
import { FROM_BINDING, reset, write } from '../properties/write.js';
import type { BindingBase } from './binding-base.js';
import { convertTo } from './conversion.js';
import { DO_NOTHING, UNSET } from './markers.js';
import { IS_DETACHED, LINK_FLAGS, MODE, NEW_END, NEW_ROOT, Trail } from './trail.js';

/** A source has changed, and the target is yet to follow. */
const IS_STALE = LINK_FLAGS;
/** The path may lead somewhere else by now. */
const MUST_WALK = LINK_FLAGS * 2;
/** The next reading is the first of this source. */
const IS_FRESH = LINK_FLAGS * 4;
const IS_PUSHING = LINK_FLAGS * 8;
/** The last push has reached the source. While the source still has that value, the target keeps its own spelling. */
const HAS_PUSHED = LINK_FLAGS * 16;
/** The source has queued the last push, so its value is out of date. */
const IS_AWAITING = LINK_FLAGS * 32;

let serials: number = 0;
/** How many links are passing a change on, each inside the one before. */
let waking: number = 0;

function modeFor({ _owner: owner }: State, { _property: property }: Member, binding: BindingBase): BindingMode {
  const mode = binding.mode || property.defaultBindingMode;
  if (!property.isReadOnly) return mode;
  if (mode === TWO_WAY || mode === ONE_WAY_TO_SOURCE) return ONE_WAY_TO_SOURCE;
  throw memberError(
    'read-only',
    owner,
    property.propertyName,
    DEV && 'A binding cannot write a read-only property. Use BindingMode.OneWayToSource.',
  );
}

/**
 * One binding at work on one property. The target holds it; sources hold only its subscriptions.
 * It is the trail of its own path, which saves an object for each binding.
 */
export class Link<Binding extends BindingBase = BindingBase> extends Trail<Binding> implements PropertyLink {
  declare readonly _serial: number;

  constructor(state: State, member: Member, binding: Binding) {
    super(state, member, binding, modeFor(state, member, binding) | IS_FRESH);
    this._serial = ++serials;
  }

  /** Takes the place of the property's binding. */
  _attach(): void {
    const { _state: state, _member: member } = this;
    state._link(member)?._detach();
    state._reach(member._at);
    if (this._pushes()) state._open(member);
    state._slots[member._at + LINK] = this;
    member._isBound ||= !!state._members._bound.push(member);
    const outerDepth = turns._depth;
    const outerReader = beginTurn();
    let failure: Failure;
    try {
      this._update(NO_VALUE);
    } catch (error) {
      failure = [error];
    }
    endTurn(outerDepth, outerReader, failure, state._owner, member._property.propertyName);
  }

  _detach(): void {
    this._state._slots[this._member._at + LINK] = undefined;
    this._unwatch();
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

  _usesContext(): boolean {
    return this._path.source == null;
  }

  _onContextChanged(): void {
    if (this._usesContext()) this._startOver();
  }

  _onInitialized(): void {
    if ((this._flags & MODE) === ONE_WAY_TO_SOURCE) this._push();
  }

  _startOver(): void {
    this._flags |= IS_FRESH;
    this._schedule(NO_VALUE);
  }

  _schedule(endValue: unknown): void {
    this._update(endValue);
  }

  _clear(): void {
    const { _state: state, _member: member } = this;
    if (!this._pushes()) return this._startOver();
    // A change pushes by itself; the source must get the default without one too.
    const isChange = !member._property._isSame(state._read(member), state._default(member));
    reset(state, member, true);
    if (!isChange) this._push();
  }

  /** Brings the target up to date with the source; for `OneWayToSource`, a new source up to date with the target. */
  _update(endValue: unknown): void {
    const { _state: state, _member: member } = this;
    const flags = (this._flags &= ~IS_STALE);
    const mode = flags & MODE;
    if (flags & IS_DETACHED) return;
    if (flags & (IS_PUSHING | IS_AWAITING) && !(flags & IS_FRESH)) {
      // The source has taken the push, also if a listener of its own makes that throw. It is read back afterwards.
      if (flags & IS_PUSHING) this._flags |= HAS_PUSHED;
      return;
    }
    // The source is read when the target's notification is over, since it may change again until then.
    if (state._flags(member) & IS_NOTIFYING) return state._whenIdle(member, this._update.bind(this, NO_VALUE));

    const found = flags & (MUST_WALK | IS_FRESH) || this._end == null ? this._follow() : 0;
    if (mode > ONE_WAY && !(found & NEW_ROOT)) return;
    if (mode === ONE_WAY_TO_SOURCE) return this._push();
    const read = endValue === NO_VALUE || flags & (MUST_WALK | IS_FRESH) ? this._readAfresh() : endValue;
    if (this._flags & HAS_PUSHED && !found && this._isAsPushed(read)) return;
    this._flags &= ~HAS_PUSHED;
    // It will not be read again, and may be replaced.
    if (mode === ONE_TIME) this._end = undefined;
    try {
      const value = this._present(read);
      if (typeof value !== 'symbol' || (value !== UNSET && value !== DO_NOTHING)) {
        this._deliver(convertTo(member._property.returnType, value));
      } else if (value === UNSET) {
        // A context that its own binding cannot find is null, not the parent's.
        if (member._property._root === contextProperty) this._deliver(null);
        else reset(state, member, false);
      }
    } catch (error) {
      this._report(error);
    }
  }

  /** Unless a write would go back to the source, it is like any other, and the setter may keep it to itself. */
  _deliver(value: unknown): void {
    const { _setter: setter, _property: property } = this._member;
    if (setter === undefined || this._pushes()) write(this._state._owner, property, value, FROM_BINDING);
    else setter.call(this._state._owner, value);
  }

  _pushes(): boolean {
    const mode = this._flags & MODE;
    return mode === TWO_WAY || mode === ONE_WAY_TO_SOURCE;
  }

  /** A computed property that this very reading brings up to date marks the link, which has no more to do. */
  _readAfresh(): unknown {
    const read = this._read();
    this._flags &= ~IS_STALE;
    return read;
  }

  /** Walks, and returns what is new. */
  _follow(): number {
    const isFresh = !!(this._flags & IS_FRESH);
    this._flags &= ~(IS_FRESH | MUST_WALK);
    return this._walk(isFresh);
  }

  /** What the target is to get, or a marker. */
  _present(read: unknown): unknown {
    return this._binding._forward(read);
  }

  _push(): void {
    const mode = this._flags & MODE;
    if (!this._pushes()) return;
    const isChangeUnderWay = waking || this._flags & MUST_WALK;
    // Always, since a plain object along the path would not have announced a change.
    const found = this._follow();
    // Another binding has heard of a new source first and caused this write, which was meant for the old source.
    if (mode === TWO_WAY && (found & NEW_ROOT || (found & NEW_END && isChangeUnderWay))) return this._startOver();

    this._forgetPush();
    this._flags = (this._flags & ~IS_AWAITING) | IS_PUSHING;
    try {
      if (this._write(this._state._read(this._member))) this._flags |= HAS_PUSHED;
    } finally {
      this._flags &= ~IS_PUSHING;
    }
    if (mode !== TWO_WAY || !(this._flags & HAS_PUSHED)) this._forgetPush();
    else if (this._queue()?._add(this._readBack.bind(this))) this._flags |= IS_AWAITING;
    else this._readBack();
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
    return typeof this._pushed === 'number';
  }

  _forgetPush(): void {
    this._flags &= ~HAS_PUSHED;
    this._pushed = DO_NOTHING;
  }
}
