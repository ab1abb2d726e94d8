import { DEV } from '../dev.js';
import { ONE_TIME, ONE_WAY, ONE_WAY_TO_SOURCE, TWO_WAY, type BindingMode } from '../properties/binding-mode.js';
import { memberError } from '../properties/errors.js';
import { states } from '../properties/object-state.js';
import { COMBINE, defer } from '../properties/propagation.js';
import { primitiveOf } from '../properties/property-options.js';
import type { Slot, SlotLink } from '../properties/slot.js';
import { intern, isSame } from '../properties/storage.js';
import { contextProperty } from '../properties/tree.js';
import { slotOf } from '../properties/values.js';
import type { BindingBase } from './binding-base.js';
import { convertTo } from './conversion.js';
import { announcements } from './hub.js';
import { DO_NOTHING, UNSET } from './markers.js';
import { report } from './reporting.js';
import { Trail } from './trail.js';

/**
 * One binding at work on one property. If it has several paths, it reads them all whichever wakes it, so it never mixes
 * old values with new. The target holds it; sources hold only its watches.
 */
export class Link implements SlotLink {
  /** Whether the next reading is the first of this source. */
  _isFresh: boolean = true;
  /** Whether the next reading must follow the paths from their start. */
  _mustWalk: boolean = true;
  _isScheduled: boolean = false;
  _isPushing: boolean = false;
  /** Whether the trails know what the last push left. While that holds, the target keeps its own spelling of it. */
  _hasPushed: boolean = false;
  /** A source that has queued the last push, and that queue. Its value is out of date until the queue has run. */
  _awaited: [Slot, unknown] | undefined;
  /** The last announcement that it has followed its paths for. */
  _lastWalk: number = 0;

  declare readonly _slot: Slot;
  declare readonly _binding: BindingBase;
  declare readonly _mode: BindingMode;
  declare readonly _trails: Trail[];
  /** The target's context, if a path begins there. */
  declare readonly _context: Slot | undefined;
  /** Whether it reads several paths, not all from the context, and so must let a new context spread first. */
  declare readonly _isMixed: boolean;
  /** The `typeof` of the values that reach the target as they are: empty for any, and undefined for none. */
  declare readonly _copies: string | undefined;

  constructor(slot: Slot, binding: BindingBase) {
    const property = slot._property;
    const mode = binding.mode || property.defaultBindingMode;
    const hasSource = binding._leaves.map((leaf) => leaf._binding.source != null);
    if (property.isReadOnly && (mode === ONE_WAY || mode === ONE_TIME)) {
      throw memberError(
        'read-only',
        slot._owner,
        property.propertyName,
        DEV && 'A binding cannot write a read-only property. Use BindingMode.OneWayToSource.',
      );
    }
    this._slot = slot;
    this._binding = binding;
    this._mode = property.isReadOnly ? ONE_WAY_TO_SOURCE : mode;
    this._trails = binding._leaves.map((leaf) => new Trail(this, leaf));
    this._context = hasSource.includes(false) ? slotOf(slot._owner, contextProperty) : undefined;
    this._isMixed = hasSource.length > 1 && hasSource.includes(true);
    this._copies = binding.converter || binding._format ? undefined : intern(primitiveOf(property.returnType) ?? '');
  }

  _detach(): void {
    this._slot._link = undefined;
    for (const trail of this._trails) trail._unwatch(0);
  }

  _rebind(isContextChange?: boolean): void {
    if (isContextChange && !this._context) return;
    this._isFresh = this._mustWalk = true;
    if (isContextChange) this._onSourceChanged();
    else this._update();
  }

  _onSourceChanged(isOnlyEnd?: boolean): void {
    if (!isOnlyEnd) this._mustWalk = true;
    if (!this._isMixed) this._update();
    else if (!this._isScheduled) {
      this._isScheduled = true;
      defer(COMBINE, this._update.bind(this));
    }
  }

  /** The common case of `_update`, given the new value at the path's end. Returns false if this is another case. */
  _copy(value: unknown): boolean {
    const { _slot: slot, _copies: copies } = this;
    if (this._mustWalk || this._awaited) return false;
    if (this._isPushing) {
      this._markPushed();
      return true;
    }
    const isAsIs = copies === '' ? value != null && typeof value !== 'symbol' : typeof value === copies;
    if (!isAsIs || !slot.direct || (this._hasPushed && value === this._trails[0]!._pushed)) return false;
    this._hasPushed = false;
    try {
      slot._store(value, false);
    } catch (error) {
      this._report(error);
    }
    return true;
  }

  _clear(): void {
    if (this._mode === ONE_WAY || this._mode === ONE_TIME) return this._rebind();
    // A change pushes by itself; the source must get the default without one too.
    const isChange = !isSame(this._slot._read(), this._slot._default);
    this._slot._reset(true);
    if (!isChange) this._push();
  }

  /** Brings the target up to date with the sources; for `OneWayToSource`, a new source up to date with the target. */
  _update(): void {
    const { _slot: slot, _mode: mode } = this;
    this._isScheduled = false;
    if (slot._link !== this) return;
    if (!this._isFresh) {
      // The push reads the sources back when it ends, also if a listener of theirs makes it throw.
      if (this._isPushing) return this._markPushed();
      if (this._awaited && this._awaited[0]._queue === this._awaited[1]) return;
    }
    // The reading waits, not the value, which might be stale by its turn.
    if (slot._isNotifying) return slot._whenIdle(this._update.bind(this));

    const hasMoved = this._readSources(mode !== ONE_WAY_TO_SOURCE);
    if (mode === ONE_WAY_TO_SOURCE) return hasMoved ? this._push() : undefined;
    if (!hasMoved && (mode === ONE_TIME || (this._hasPushed && this._isAsPushed()))) return;
    this._hasPushed = false;
    try {
      const value = this._binding._present(this, 0);
      if (typeof value !== 'symbol' || (value !== UNSET && value !== DO_NOTHING)) {
        slot._write(convertTo(slot._property.returnType, value), false);
      } else if (value === UNSET) {
        // A context that its own binding cannot find is null, not the parent's.
        if (slot._property._root === contextProperty) slot._write(null, false);
        else slot._reset(false);
      }
    } catch (error) {
      this._report(error);
    }
  }

  /** Returns whether a source is new. */
  _readSources(readsEnds: boolean): boolean {
    const { _trails: trails, _context: contextSlot, _isFresh: isFresh } = this;
    const only = trails[0]!;
    const isSettled = !this._mustWalk && trails.length === 1 && only._end != null;
    if (isSettled && readsEnds) {
      only._value = only._readEnd();
      return false;
    }
    const context = this._slot === contextSlot ? contextSlot._default : contextSlot?._read();
    // Before a write, a longer path is followed all the same: a plain object along it would not announce a change.
    if (isSettled && only._end === (only._binding.source ?? context)) return false;
    let hasMoved = false;
    this._isFresh = this._mustWalk = false;
    for (const trail of trails) hasMoved = trail._walk(context, isFresh, readsEnds) || hasMoved;
    return hasMoved;
  }

  _push(): void {
    if (this._mode !== TWO_WAY && this._mode !== ONE_WAY_TO_SOURCE) return;
    const oldEnds = announcements._depth ? this._trails.map((trail) => trail._end) : undefined;
    const isUnread: unknown =
      this._readSources(false) || oldEnds?.some((end, index) => end !== this._trails[index]!._end);
    // Another binding has heard of a new source first and caused this write, which was meant for the old source.
    if (isUnread && this._mode === TWO_WAY) {
      this._isFresh = true;
      return this._onSourceChanged();
    }
    this._awaited = undefined;
    this._hasPushed = false;
    this._isPushing = true;
    try {
      this._binding._distribute(this, 0, this._slot._read());
    } catch (error) {
      this._report(error);
    }
    this._isPushing = false;
    if (!this._hasPushed || this._mode !== TWO_WAY) return;
    if (this._awaited) (this._awaited as [Slot, unknown])[0]._whenIdle(this._readBack.bind(this));
    else this._readBack();
  }

  _markPushed(): void {
    // A lone trail's last value may be out of date, since `_copy` passes it by.
    const trails = this._trails;
    if (trails.length === 1) trails[0]!._pushed = DO_NOTHING;
    else if (!this._hasPushed) for (const trail of trails) trail._pushed = trail._value;
    this._hasPushed = true;
  }

  /** A trail has written its end, whose slot is given if it is a bindable property. */
  _onPushed(end: unknown, slot: Slot | undefined): void {
    this._markPushed();
    // A plain setter may have written any of its object's properties.
    if (slot) this._awaitIfQueued(slot);
    else states.get(end as object)?._slots.forEach(this._awaitIfQueued, this);
  }

  _awaitIfQueued(written: Slot): void {
    if (written._isNotifying && written._queue) this._awaited = [written, written._queue];
  }

  _isAsPushed(): boolean {
    return this._trails.every((trail) => isSame(trail._value, trail._pushed));
  }

  /** Shows what the source made of a pushed value, if that is something else. */
  _readBack(): void {
    this._awaited = undefined;
    if (this._slot._link !== this || !this._hasPushed) return;
    const isAltered = this._readSources(true) || !this._hasPushed || !this._isAsPushed();
    // Only numbers have spellings worth keeping, such as `1.` on the way to `1.5`.
    this._hasPushed = !isAltered && this._trails.every((trail) => typeof trail._pushed === 'number');
    if (isAltered) this._update();
  }

  _report(cause: unknown, at?: Trail): void {
    const trails = at ? [at] : this._trails;
    report(this._slot, this._binding, trails.map((trail) => trail._binding.path).join(', '), trails[0]!._root, cause);
  }
}
