import { DEV } from '../dev.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { ONE_TIME, ONE_WAY, ONE_WAY_TO_SOURCE, TWO_WAY, type BindingMode } from '../properties/binding-mode.js';
import { findProperty } from '../properties/class-table.js';
import { memberError } from '../properties/errors.js';
import { states } from '../properties/object-state.js';
import { COMBINE, defer } from '../properties/propagation.js';
import type { Slot, SlotLink } from '../properties/slot.js';
import { isSame } from '../properties/storage.js';
import { contextProperty } from '../properties/tree.js';
import { slotOf } from '../properties/values.js';
import type { BindingBase, Leaf } from './binding-base.js';
import { convertTo } from './conversion.js';
import { DO_NOTHING, UNSET } from './markers.js';
import type { Step } from './path.js';
import { announcing, Relay, type Watcher } from './relay.js';
import { report } from './reporting.js';
import type { Watch } from './source.js';
import { checkWritable, readStep, writeStep } from './steps.js';

/**
 * One binding at work on one property. Whatever wakes it, it reads all its paths afresh, so it never mixes old values
 * with new. The target holds it; sources hold only its relay.
 */
export class Link implements SlotLink, Watcher, Watch {
  /** For each leaf: where its path begins, the object that has its last step, and the value there. */
  readonly _roots: unknown[] = [];
  readonly _ends: unknown[] = [];
  readonly _values: unknown[] = [];
  /** For each leaf, the slot of a bindable end, once it has been written. */
  readonly _endSlots: (Slot | undefined)[] = [];
  /** What is watched, in the order that the paths pass it. */
  readonly _watched: unknown[] = [];
  _cursor: number = 0;
  _relay: Relay | undefined;
  /** The sources' values as the last push left them. While they hold, the target keeps its own spelling of them. */
  _pushed: unknown[] | undefined;
  _isPushing: boolean = false;
  /** A source that has queued the last push, and that queue. Its value is out of date until the queue has run. */
  _awaited: [Slot, unknown] | undefined;
  _isScheduled: boolean = false;
  /** Whether the next reading is the first of this source. */
  _isFresh: boolean = true;

  declare readonly _slot: Slot;
  declare readonly _context: Slot;
  declare readonly _binding: BindingBase;
  declare readonly _mode: BindingMode;
  /** Whether it reads several paths, not all from the context, and so must let a new context spread first. */
  declare readonly _isMixed: boolean;

  constructor(slot: Slot, binding: BindingBase) {
    const property: BindableProperty = slot._property;
    const mode: BindingMode = binding.mode || property.defaultBindingMode;
    if (property.isReadOnly && (mode === ONE_WAY || mode === ONE_TIME)) {
      throw memberError(
        'read-only',
        slot._owner,
        property.propertyName,
        DEV && 'A binding cannot write a read-only property. Use BindingMode.OneWayToSource.',
      );
    }
    this._slot = slot;
    this._context = slotOf(slot._owner, contextProperty);
    this._binding = binding;
    this._mode = property.isReadOnly ? ONE_WAY_TO_SOURCE : mode;
    this._isMixed = binding._leaves.length > 1 && binding._leaves.some((leaf) => leaf._binding.source != null);
  }

  _detach(): void {
    this._slot._link = undefined;
    this._relay?._truncate(0);
  }

  _rebind(isContextChange?: boolean): void {
    if (isContextChange && this._binding._leaves.every((leaf) => leaf._binding.source != null)) return;
    this._isFresh = true;
    if (isContextChange) this._onSourceChanged();
    else this._update();
  }

  _onSourceChanged(): void {
    if (!this._isMixed) return this._update();
    if (this._isScheduled) return;
    this._isScheduled = true;
    defer(COMBINE, (): void => {
      this._isScheduled = false;
      this._update();
    });
  }

  _clear(): void {
    if (this._mode === ONE_WAY || this._mode === ONE_TIME) return this._rebind();
    // A change pushes by itself; the source must get the default without one too.
    const isChange: boolean = !isSame(this._slot._read(), this._slot._default);
    this._slot._reset(true);
    if (!isChange) this._push();
  }

  /** Brings the target up to date with the sources; for `OneWayToSource`, a new source up to date with the target. */
  _update(): void {
    const slot: Slot = this._slot;
    if (slot._link !== this) return;
    if (this._isPushing && !this._isFresh) {
      // The push reads the sources back when it ends, also if a listener of theirs makes it throw.
      this._pushed ??= [...this._values];
      return;
    }
    if (this._awaited && !this._isFresh && this._awaited[0]._queue === this._awaited[1]) return;
    // The reading waits, not the value, which might be stale by its turn.
    if (slot._isNotifying) return slot._whenIdle(this._update.bind(this));

    const hasMoved: boolean = this._readSources(this._mode !== ONE_WAY_TO_SOURCE);
    if (this._mode === ONE_WAY_TO_SOURCE) return hasMoved ? this._push() : undefined;
    if (this._mode === ONE_TIME && !hasMoved) return;
    if (!hasMoved && this._isAsPushed()) return;
    this._pushed = undefined;
    try {
      const value: unknown = this._binding._present(this, 0);
      // A context that its own binding cannot find is null, not the parent's.
      if (value === UNSET && slot === this._context) slot._write(null, false);
      else if (value === UNSET) slot._reset(false);
      else if (value !== DO_NOTHING) slot._write(convertTo(slot._property.returnType, value), false);
    } catch (error) {
      this._report(error);
    }
  }

  _isAsPushed(): boolean {
    return !!this._pushed && this._values.every((value, index) => isSame(value, this._pushed![index]));
  }

  _push(): void {
    if (this._mode !== TWO_WAY && this._mode !== ONE_WAY_TO_SOURCE) return;
    const oldEnds: unknown[] | undefined = announcing ? [...this._ends] : undefined;
    const isUnread: unknown = this._readSources(false) || oldEnds?.some((end, index) => end !== this._ends[index]);
    // Another binding has heard of a new source first and caused this write, which was meant for the old source.
    if (isUnread && this._mode === TWO_WAY) {
      this._isFresh = true;
      return this._onSourceChanged();
    }
    this._pushed = this._awaited = undefined;
    this._isPushing = true;
    try {
      this._binding._distribute(this, 0, this._slot._read());
    } catch (error) {
      this._report(error);
    }
    this._isPushing = false;
    if (!this._pushed || this._mode !== TWO_WAY) return;
    if (this._awaited) (this._awaited as [Slot, unknown])[0]._whenIdle(this._readBack.bind(this));
    else this._readBack();
  }

  /** Shows what the source made of a pushed value, if that is something else. */
  _readBack(): void {
    this._awaited = undefined;
    if (this._slot._link !== this || !this._pushed) return;
    const hasMoved: boolean = this._readSources(true);
    const isAltered: boolean = hasMoved || !this._isAsPushed();
    // Only numbers have spellings worth keeping, such as `1.` on the way to `1.5`.
    if (isAltered || this._pushed.some((value) => typeof value !== 'number')) this._pushed = undefined;
    if (isAltered) this._update();
  }

  _writeEnd(index: number, value: unknown): void {
    const end: unknown = this._ends[index];
    const step: Step = this._binding._leaves[index]!._binding._steps.at(-1)!;
    try {
      let slot: Slot | undefined = this._endSlots[index];
      if (!slot) {
        const property: BindableProperty | undefined = findProperty(Object(end), step._key);
        slot = this._endSlots[index] = property && slotOf(end as object, property);
      }
      const converted: unknown = convertTo(slot ? slot._property.returnType : typeOfEnd(end, step), value);
      writeStep(end, step, converted);
      (this._pushed ??= [...this._values])[index] = converted;
      // A plain setter may have written any of its object's properties.
      for (const written of slot ? [slot] : (states.get(end as object)?._slots.values() ?? [])) {
        if (written._isNotifying && written._queue) this._awaited = [written, written._queue];
      }
    } catch (error) {
      this._report(error, index);
    }
  }

  /** Walks every path, moving the watches along. Returns whether the source is new. */
  _readSources(readsEnds: boolean): boolean {
    const leaves: Leaf[] = this._binding._leaves;
    const isFresh: boolean = this._isFresh;
    let hasMoved: boolean = isFresh;
    this._isFresh = false;
    this._cursor = 0;
    for (let index = 0; index < leaves.length; index++) {
      const { _binding: binding, _mode: mode } = leaves[index]!;
      const root: unknown = binding._findSource
        ? binding._findSource(this._slot._owner as never, this)
        : (binding.source ?? (this._slot === this._context ? this._context._default : this._context._read()));
      const isNewRoot: boolean = isFresh || !isSame(root, this._roots[index]);
      hasMoved ||= isNewRoot;
      this._roots[index] = root;
      const follows: boolean = this._mode <= ONE_WAY && mode <= ONE_WAY;
      this._readPath(index, binding._steps, follows, readsEnds && (follows || isNewRoot));
    }
    this._unwatchRest();
    return hasMoved;
  }

  _readPath(index: number, steps: Step[], follows: boolean, readsEnd: boolean): void {
    let value: unknown = this._roots[index];
    let end: unknown;
    try {
      for (let position = 0; position < steps.length; position++) {
        if (value == null || value === UNSET) {
          value = UNSET;
          break;
        }
        const step: Step = steps[position]!;
        if (follows) this._watch(value, step._key);
        if (position === steps.length - 1) {
          end = value;
          if (!readsEnd) break;
        }
        value = readStep(value, step);
      }
    } catch (error) {
      value = UNSET;
      this._report(error, index);
    }
    if (readsEnd) this._values[index] = value;
    if (end !== this._ends[index]) this._moveEnd(index, end, steps.at(-1)!);
  }

  _moveEnd(index: number, end: unknown, step: Step): void {
    this._ends[index] = end;
    this._endSlots[index] = this._pushed = undefined;
    // Said now, not when a user's first edit is lost.
    if (end == null || this._mode !== TWO_WAY || this._binding._leaves.length > 1) return;
    try {
      checkWritable(end, step);
    } catch (error) {
      this._report(error, index);
    }
  }

  _watch(source: unknown, name: string): void {
    const relay: Relay = (this._relay ??= new Relay(this));
    // A getter along the path may have removed the binding.
    if (this._slot._link !== this) return;
    if (this._watched[this._cursor] !== source || relay._names[this._cursor] !== name) {
      this._unwatchRest();
      relay._add(source, name);
      this._watched.push(source);
    }
    this._cursor++;
  }

  _unwatchRest(): void {
    if (this._watched.length <= this._cursor) return;
    this._watched.length = this._cursor;
    this._relay!._truncate(this._cursor);
  }

  _report(cause: unknown, index?: number): void {
    const paths: string[] = this._binding._leaves.map((leaf) => leaf._binding.path);
    report(this._slot, this._binding, paths[index!] ?? paths.join(', '), this._roots[index ?? 0], cause);
  }
}

/** The type of an end that is not bindable is that of its current value. */
function typeOfEnd(end: unknown, step: Step): unknown {
  const current: unknown = step._isIndex ? readStep(end, step) : (end as Record<string, unknown>)[step._key];
  return Object(current) === current ? Object : (current as string | undefined)?.constructor;
}
