import type { BindableEvent, Source } from '../core/subscriptions.js';
import { isSame } from '../core/values.js';
import { ENTRIES, type NameTable } from '../bindings/named-lists.js';
import { copyItems, type CollectionChange } from './change.js';
import { EDITS } from './edits.js';
import { changeAt, indexOf, KeyedNews, KEYS, VALUES } from './keyed-news.js';

type MapData<Key, Value> = Record<string, Value> | ([Key] extends [string] | [number] ? never : [Key, Value][]);

/** A `Map` that announces its changes. Whoever reads one key follows only that key: `prices[tea]`, or `prices.get('tea')`. */
export class ObservableMap<Key = unknown, Value = unknown> extends Map<Key, Value> {
  readonly #news: KeyedNews<[Key, Value]> = new KeyedNews(this);

  constructor(entries?: Iterable<readonly [Key, Value]> | null) {
    super();
    for (const [key, value] of new Map(copyItems(this, 'constructor', entries ?? []))) super.set(key, value);
  }

  /** @internal See `shunProxies`. */
  get __v_skip(): boolean {
    return true;
  }

  /** Raised after each change. Its indexes count in the order of iteration. */
  get collectionChanged(): BindableEvent<[sender: this, change: CollectionChange<[Key, Value]>]> {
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

  /** @internal */
  get [ENTRIES](): NameTable {
    return this.#news._paths;
  }

  override get(key: Key): Value | undefined {
    this.#news._trackKey(key);
    return super.get(key);
  }

  override has(key: Key): boolean {
    this.#news._trackKey(key);
    return super.has(key);
  }

  override set(key: Key, value: Value): this {
    const news = this.#news;
    const isNew = !super.has(key);
    const old: [Key, Value][] = isNew ? [] : [[key, super.get(key)!]];
    if (!isNew && isSame(old[0]![1], value)) return this;
    news._beginEdit();
    const change =
      news._hasListeners &&
      changeAt<[Key, Value]>(isNew ? super.size : indexOf(super.keys(), key), old, [[key, value]]);
    super.set(key, value);
    news._announce([key], isNew, change);
    return this;
  }

  override delete(key: Key): boolean {
    const news = this.#news;
    if (!super.has(key)) return false;
    news._beginEdit();
    const change =
      news._hasListeners && changeAt<[Key, Value]>(indexOf(super.keys(), key), [[key, super.get(key)!]], []);
    super.delete(key);
    news._announce([key], true, change);
    return true;
  }

  override clear(): void {
    this.replaceAll([]);
  }

  /** Replaces all entries in one change. */
  replaceAll(entries: Iterable<readonly [Key, Value]>): void {
    const [before, after] = [new Map(super.entries()), new Map(copyItems(this, 'replaceAll', entries))];
    const [oldItems, newItems] = [[...before], [...after]];
    const hasOtherKeys =
      before.size !== after.size || oldItems.some(([key], index) => !isSame(key, newItems[index]![0]));
    const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
      (key) => before.has(key) !== after.has(key) || !isSame(before.get(key), after.get(key)),
    );
    if (!hasOtherKeys && !changed.length) return;
    this.#news._beginEdit();
    super.clear();
    for (const [key, value] of after) super.set(key, value);
    this.#news._announce(changed, hasOtherKeys, { action: 'reset', oldIndex: 0, oldItems, newIndex: 0, newItems });
  }

  /** The value of `key`, which is first set to `value` if there is none. */
  getOrInsert(key: Key, value: Value): Value {
    return this.getOrInsertComputed(key, () => value);
  }

  getOrInsertComputed(key: Key, make: (key: Key) => Value): Value {
    if (!super.has(key)) this.set(key, make(key));
    return this.get(key)!;
  }

  // The types of the iterators depend on the project's `lib`.
  override keys(): ReturnType<Map<Key, Value>['keys']> {
    this.#news._trackAll(KEYS);
    return super.keys();
  }

  override values(): ReturnType<Map<Key, Value>['values']> {
    this.#news._trackAll(VALUES);
    return super.values();
  }

  override entries(): ReturnType<Map<Key, Value>['entries']> {
    this.#news._trackAll(VALUES);
    return super.entries();
  }

  override [Symbol.iterator](): ReturnType<Map<Key, Value>['entries']> {
    return this.entries();
  }

  override forEach(visit: (value: Value, key: Key, map: this) => void, thisValue?: unknown): void {
    for (const [key, value] of this) visit.call(thisValue, value, key, this);
  }

  /** An object, if the keys are all text or all numbers. Other keys would be lost as its names, so those give pairs. */
  toJSON(): MapData<Key, Value> {
    const entries = [...this];
    const hasNames = ['string', 'number'].some((type) => entries.every(([key]) => typeof key === type));
    return (hasNames ? Object.fromEntries(entries) : entries) as MapData<Key, Value>;
  }
}
