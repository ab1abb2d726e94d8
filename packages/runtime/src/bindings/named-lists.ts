// Subscriptions to what is no bindable property: a getter, an entry, or a member of someone else's object.
import { FIRST_SWEEP, Source, type BindableEvent, type Holder, type Subscription } from '../core/subscriptions.js';
import { inTurn } from '../core/turn.js';
import { wakeNamed } from '../properties/announce.js';
import type { NamedLists } from '../properties/state.js';

/** Anything that announces its changes. */
export interface NotifiesPropertyChanged {
  readonly propertyChanged: BindableEvent<[sender: unknown, propertyName?: string | null]>;
}

class NamedList extends Source {
  declare readonly _table: NameTable;
  declare readonly _name: string;

  constructor(table: NameTable, name: string) {
    super(table._owner);
    this._table = table;
    this._name = name;
  }

  override _onEnded(_subscription: Subscription): void {
    if (!this._first(0)) this._table._remove(this._name);
  }
}

/** One list for each name that is followed, and none for longer than that. */
export class NameTable implements NamedLists {
  declare readonly _owner: object;
  readonly _lists: Map<string, Source> = new Map();
  _sweepAt: number = FIRST_SWEEP;

  constructor(owner: object) {
    this._owner = owner;
  }

  _listOf(name: string): Source {
    if (this._lists.size > this._sweepAt) this._sweep();
    let list = this._lists.get(name);
    if (!list) this._lists.set(name, (list = this._create(name)));
    return list;
  }

  /** Drops the lists whose followers have been collected. Nothing else would, if their names are never announced. */
  _sweep(): void {
    for (const list of this._lists.values()) {
      for (let node = list._first(0); node && !node._target();) node = node._next;
    }
    this._sweepAt = FIRST_SWEEP + 2 * this._lists.size;
  }

  _create(name: string): Source {
    return new NamedList(this, name);
  }

  _remove(name: string): void {
    this._lists.delete(name);
  }

  _visit(name: string, visit: (source: Source, at: number) => void): void {
    for (const list of name ? [this._lists.get(name)] : this._lists.values()) if (list) visit(list, 0);
  }
}

/** An object that keeps the subscriptions to its entries apart has this member. */
export const ENTRIES: unique symbol = /* @__PURE__ */ Symbol();

/**
 * Someone else's object may never announce again, and must lose its listener all the same. The subscription is held
 * weakly too: it leads to its source, and a source may hold the target.
 */
let collected: FinalizationRegistry<WeakRef<Subscription>> | undefined;

class ForeignList extends NamedList {
  override _follow(at: number, holder: Holder, followerAt: number): Subscription {
    const subscription = super._follow(at, holder, followerAt);
    if (typeof FinalizationRegistry === 'function') {
      collected ??= new FinalizationRegistry((reference) => reference.deref()?._end());
      collected.register(holder._deref()!, new WeakRef(subscription), subscription);
    }
    return subscription;
  }

  override _onEnded(subscription: Subscription): void {
    collected?.unregister(subscription);
    super._onEnded(subscription);
  }
}

/** All bindings on someone else's object share one listener, which it has only while any of them follows it. */
class ForeignTable extends NameTable {
  _stop: (() => void) | undefined;

  override _create(name: string): Source {
    const source = this._owner as NotifiesPropertyChanged;
    if (!this._lists.size) {
      this._stop = source.propertyChanged.subscribe((_, announced) =>
        inTurn(() => wakeNamed(this._visit.bind(this), announced), source, announced ?? ''),
      );
    }
    return new ForeignList(this, name);
  }

  override _remove(name: string): void {
    super._remove(name);
    if (!this._lists.size) this._stop?.();
  }
}

const foreignTables: WeakMap<object, NameTable> = /* @__PURE__ */ new WeakMap();

/** Undefined for an object that announces nothing. */
export function foreignTableOf(source: object): NameTable | undefined {
  if (typeof (source as Partial<NotifiesPropertyChanged>).propertyChanged?.subscribe !== 'function') return undefined;
  if (!foreignTables.has(source)) foreignTables.set(source, new ForeignTable(source));
  return foreignTables.get(source);
}
