// A source's side of its bindings: who watches which of its names.
import { classTables, findProperty } from '../properties/class-table.js';
import type { BindableEvent } from '../properties/listeners.js';
import type { SourceHub } from '../properties/object-state.js';
import type { Slot } from '../properties/slot.js';
import { slotOf } from '../properties/values.js';
import { listenToAll, watchedState } from '../properties/watching.js';
import type { Watch } from './watch.js';

/** Anything that announces its changes. */
export interface NotifiesPropertyChanged {
  readonly propertyChanged: BindableEvent<[sender: unknown, propertyName?: string | null]>;
}

/** @internal Counts announcements, so that one never runs a binding twice; and those still on their way. */
export const announcements: { _count: number; _depth: number } = { _count: 0, _depth: 0 };

/** @internal The watches on one name. One that is added during an announcement waits for the next. */
export class Group {
  _watches: (Watch | undefined)[] = [];
  _count: number = 0;
  /** Stands in for the source's accessor, which is slow to call by name. */
  _slot: Slot | undefined;

  _add(watch: Watch): void {
    // Waiting for half keeps removal constant on average, and a new array leaves an announcement undisturbed.
    if (this._count++ * 2 + 8 < this._watches.length) {
      this._watches = this._watches.filter(Boolean);
      this._watches.forEach((other, index) => (other!._index = index));
    }
    watch._index = this._watches.push(watch) - 1;
  }

  _remove(watch: Watch): void {
    this._watches[watch._index] = undefined;
    this._count--;
  }

  _announce(now: number, isEverything: boolean, hasValue: boolean, value?: unknown): void {
    const watches = this._watches;
    announcements._depth++;
    try {
      for (let index = 0, count = watches.length; index < count; index++) {
        const watch = watches[index];
        if (watch?._group === this) watch._wake(now, isEverything, hasValue, value);
      }
    } finally {
      announcements._depth--;
    }
  }
}

/** The slot of a property whose accessor is the generated one, which does what the slot does and no more. */
function plainSlotOf(source: object, name: string): Slot | undefined {
  let level: object | null = source;
  while (level && !Object.hasOwn(level, name)) level = Object.getPrototypeOf(level);
  const property = classTables.get(level!)?.get(name);
  return property?._field ? slotOf(source, property) : undefined;
}

/** @internal One for each source, shared by all bindings on it and sorted by name, so that each hears only its own. */
export class Hub implements SourceHub {
  readonly _groups: Map<string, Group> = new Map();
  _count: number = 0;
  _stop: (() => void) | undefined;
  /** The source, if it is a bindable object. */
  _source: object | undefined;
  /** The event of a source that is not a bindable object. It has a listener only while something is watched. */
  _event: NotifiesPropertyChanged['propertyChanged'] | undefined;

  _groupOf(name: string): Group {
    let group = this._groups.get(name);
    if (!group) {
      this._groups.set(name, (group = new Group()));
      group._slot = this._source && plainSlotOf(this._source, name);
    }
    return group;
  }

  _retain(): void {
    if (!this._count) this._stop = this._event?.subscribe((_, name) => this._announce(name));
    this._count++;
  }

  _release(): void {
    if (!--this._count) this._stop?.();
  }

  _announce(name: string | null | undefined): void {
    const now = ++announcements._count;
    // An indexer announces `Item[key]`, or `Item[]` for all entries.
    const key = name?.endsWith(']') ? name.slice(name.indexOf('[') + 1, -1) : name;
    if (key) this._groups.get(key)?._announce(now, false, false);
    else for (const group of [...this._groups.values()]) group._announce(now, true, false);
  }

  _announceValue(slot: Slot, value: unknown): void {
    const group = (slot._followers ??= this._groupOf(slot._property.propertyName)) as Group;
    if (group._count) group._announce(++announcements._count, false, group._slot === slot, value);
  }
}

const hubs: WeakMap<object, Hub> = /* @__PURE__ */ new WeakMap();

/** @internal Undefined for a source that announces nothing. */
export function hubOf(source: unknown): Hub | undefined {
  let hub = hubs.get(source as object);
  if (hub) return hub;
  const event = (source as NotifiesPropertyChanged | undefined)?.propertyChanged;
  if (typeof event?.subscribe !== 'function') return undefined;

  hub = new Hub();
  if (findProperty(source as object, 'bindingContext')) {
    // A bindable object calls its hub itself, which saves finding the name each time.
    watchedState(source as object)._hub = hub;
    listenToAll((hub._source = source as object));
  } else hub._event = event;
  hubs.set(source as object, hub);
  return hub;
}
