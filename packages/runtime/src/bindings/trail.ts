import { ONE_WAY, TWO_WAY } from '../properties/binding-mode.js';
import { findProperty } from '../properties/class-table.js';
import type { Slot } from '../properties/slot.js';
import { isSame } from '../properties/storage.js';
import { slotOf } from '../properties/values.js';
import type { Leaf } from './binding-base.js';
import type { Binding } from './binding.js';
import { convertTo } from './conversion.js';
import type { Link } from './link.js';
import { UNSET } from './markers.js';
import type { Step } from './path.js';
import type { Watching } from './source.js';
import { checkWritable, readStep, typeOfEnd, writeStep } from './steps.js';
import { Watch } from './watch.js';

/** One path of a binding at work: where it begins and ends at present, and the watches along it. */
export class Trail implements Watching {
  _root: unknown;
  /** The object that has the last step. */
  _end: unknown;
  /** The slot of a bindable end, once it is known. */
  _endSlot: Slot | undefined;
  /** The same, if it can stand in for the end's accessor. */
  _plainSlot: Slot | undefined;
  _value: unknown;
  /** The value as the last push left it. */
  _pushed: unknown;
  _watches: Watch[] = [];
  _watchCount: number = 0;

  declare readonly _link: Link;
  declare readonly _binding: Binding;
  declare readonly _lastStep: Step;
  declare readonly _follows: boolean;

  constructor(link: Link, { _binding: binding, _mode: mode }: Leaf) {
    this._link = link;
    this._binding = binding;
    this._lastStep = binding._steps.at(-1)!;
    this._follows = link._mode <= ONE_WAY && mode <= ONE_WAY;
  }

  /** Follows the path from its source, and moves the watches along. Returns whether the source is new. */
  _walk(context: unknown, isFresh: boolean, readsEnd: boolean): boolean {
    const { _steps: steps, _findSource: findSource, source } = this._binding;
    let end: unknown;
    this._watchCount = 0;
    let value = findSource ? findSource(this._link._slot._owner as never, this) : (source ?? context);
    const isNewRoot = isFresh || !isSame(value, this._root);
    this._root = value;

    for (const step of steps) {
      if (value == null || value === UNSET) {
        value = UNSET;
        break;
      }
      const isEnd = step === this._lastStep;
      if (this._follows) this._watch(value, step._key, isEnd);
      if (isEnd) end = value;
      else value = this._read(value, step);
    }
    this._unwatch(this._watchCount);
    if (end !== this._end) this._moveEnd(end);
    if (readsEnd && (this._follows || isNewRoot)) this._value = end == null ? value : this._readEnd();
    return isNewRoot;
  }

  _readEnd(): unknown {
    return this._plainSlot ? this._plainSlot._read() : this._read(this._end, this._lastStep);
  }

  _read(object: unknown, step: Step): unknown {
    try {
      return readStep(object, step);
    } catch (error) {
      this._link._report(error, this);
      return UNSET;
    }
  }

  _write(value: unknown): void {
    const { _end: end, _lastStep: step } = this;
    try {
      if (!this._endSlot) {
        const property = findProperty(Object(end), step._key);
        this._endSlot = property && slotOf(end as object, property);
      }
      const slot = this._endSlot;
      const converted = convertTo(slot ? slot._property.returnType : typeOfEnd(end, step), value);
      if (this._plainSlot && !slot!._property.isReadOnly) slot!._write(converted, true);
      else writeStep(end, step, converted);
      this._link._onPushed(end, slot);
      this._pushed = converted;
    } catch (error) {
      this._link._report(error, this);
    }
  }

  _watch(source: unknown, name: string, isEnd?: boolean): void {
    const link = this._link;
    // A getter along the path may have removed the binding.
    if (link._slot._link !== link) return;
    const watch = (this._watches[this._watchCount++] ??= new Watch(link));
    try {
      watch._move(source, name, isEnd && link._trails.length === 1);
    } catch (error) {
      link._report(error, this);
    }
  }

  /** Ends all watches but the first `count`. */
  _unwatch(count: number): void {
    while (count < this._watches.length) this._watches[count++]!._move();
  }

  _moveEnd(end: unknown): void {
    const link = this._link;
    this._end = end;
    const isWatched = end != null && this._follows && !this._lastStep._isIndex;
    this._endSlot = this._plainSlot = isWatched ? this._watches[this._watchCount - 1]?._group?._slot : undefined;
    link._hasPushed = false;
    // Said now, not when a user's first edit is lost.
    if (end == null || link._mode !== TWO_WAY || link._trails.length > 1) return;
    try {
      checkWritable(end, this._lastStep);
    } catch (error) {
      link._report(error, this);
    }
  }
}
