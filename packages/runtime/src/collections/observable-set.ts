import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import type { BindableEvent, Source } from '../core/subscriptions.js';
import { areSame } from '../core/values.js';
import { copyItems, type CollectionChange } from './change.js';
import { EDITS } from './edits.js';
import { changeAt, indexOf, KeyedNews, KEYS } from './keyed-news.js';

/** What a set can be combined with: another set, or a map. */
export interface SetLike<Item> {
  readonly size: number;
  has(item: Item): boolean;
  keys(): Iterator<Item>;
}

/** An array has `keys` too, and would pass for the set of its indexes. */
function checked<Item>(other: SetLike<Item>): SetLike<Item> {
  if (typeof other?.has === 'function' && typeof other.keys === 'function') return other;
  throw new BindableError(
    'invalid-argument',
    'ObservableSet',
    DEV && `It cannot be combined with ${show(other)}. Pass a set or a map.`,
  );
}

function itemsOf<Item>(other: SetLike<Item>): Item[] {
  return [...{ [Symbol.iterator]: () => checked(other).keys() }];
}

/** A `Set` that announces its changes. Whoever asks `has` for one item follows only that item. */
export class ObservableSet<Item = unknown> extends Set<Item> {
  readonly #news: KeyedNews<Item> = new KeyedNews(this);

  constructor(items?: Iterable<Item> | null) {
    super();
    for (const item of copyItems(this, 'constructor', items ?? [])) super.add(item);
  }

  /** @internal See `shunProxies`. */
  get __v_skip(): boolean {
    return true;
  }

  /** Raised after each change. Its indexes count in the order of iteration. */
  get collectionChanged(): BindableEvent<[sender: this, change: CollectionChange<Item>]> {
    return this.#news._collectionChanged();
  }

  /** Raised for `size`, so that a binding can follow that. */
  get propertyChanged(): BindableEvent<[sender: this, propertyName: string]> {
    return this.#news._propertyChanged();
  }

  override get size(): number {
    this.#news._trackAll(KEYS);
    return super.size;
  }

  /** @internal */
  get [EDITS](): Source {
    return this.#news._edits;
  }

  override has(item: Item): boolean {
    this.#news._trackKey(item);
    return super.has(item);
  }

  override add(item: Item): this {
    if (super.has(item)) return this;
    this.#news._beginEdit();
    super.add(item);
    this.#news._announce([item], true, changeAt(super.size - 1, [], [item]));
    return this;
  }

  override delete(item: Item): boolean {
    const news = this.#news;
    if (!super.has(item)) return false;
    news._beginEdit();
    const change = news._hasListeners && changeAt(indexOf(super.keys(), item), [item], []);
    super.delete(item);
    news._announce([item], true, change);
    return true;
  }

  override clear(): void {
    this.replaceAll([]);
  }

  /** Replaces all items in one change. */
  replaceAll(items: Iterable<Item>): void {
    const after = new Set(copyItems(this, 'replaceAll', items));
    const [oldItems, newItems] = [[...super.keys()], [...after]];
    if (areSame(oldItems, newItems)) return;
    const changed = [...oldItems.filter((item) => !after.has(item)), ...newItems.filter((item) => !super.has(item))];
    this.#news._beginEdit();
    super.clear();
    for (const item of newItems) super.add(item);
    this.#news._announce(changed, true, { action: 'reset', oldIndex: 0, oldItems, newIndex: 0, newItems });
  }

  // The types of the iterators depend on the project's `lib`.
  override values(): ReturnType<Set<Item>['values']> {
    this.#news._trackAll(KEYS);
    return super.values();
  }

  override keys(): ReturnType<Set<Item>['values']> {
    return this.values();
  }

  override [Symbol.iterator](): ReturnType<Set<Item>['values']> {
    return this.values();
  }

  override entries(): ReturnType<Set<Item>['entries']> {
    this.#news._trackAll(KEYS);
    return super.entries();
  }

  override forEach(visit: (item: Item, same: Item, set: this) => void, thisValue?: unknown): void {
    for (const item of this) visit.call(thisValue, item, item, this);
  }

  // Older engines lack these, and those of newer ones would read the items without being followed.
  union<Other>(other: SetLike<Other>): Set<Item | Other> {
    return new Set([...this, ...itemsOf(other)]);
  }

  intersection<Other>(other: SetLike<Other>): Set<Item & Other> {
    // As in a `Set`, the smaller one gives the order.
    const [few, many]: SetLike<unknown>[] = this.size <= checked(other).size ? [this, other] : [other, this];
    return new Set(itemsOf(few!).filter((item): item is Item & Other => many!.has(item)));
  }

  difference<Other>(other: SetLike<Other>): Set<Item> {
    checked(other);
    return new Set([...this].filter((item) => !other.has(item as Item & Other)));
  }

  symmetricDifference<Other>(other: SetLike<Other>): Set<Item | Other> {
    return new Set([...this.difference(other), ...itemsOf(other).filter((item) => !this.has(item as Item & Other))]);
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    return !this.difference(other).size;
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    return itemsOf(other).every((item) => this.has(item as Item));
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    return !this.intersection(other).size;
  }

  /** A set is written as an array. */
  toJSON(): Item[] {
    return [...this];
  }
}
