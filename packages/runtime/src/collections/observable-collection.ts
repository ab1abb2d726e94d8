import { DEV } from '../dev.js';
import { BindableObject } from '../properties/bindable-object.js';
import { BindableProperty, type BindablePropertyKey } from '../properties/bindable-property.js';
import { attempt, memberError, rethrow } from '../properties/errors.js';
import { show } from '../properties/explain.js';
import { installInspector } from '../properties/inspect.js';
import { Listeners, type BindableEvent } from '../properties/listeners.js';
import { isSame } from '../properties/storage.js';
import { drain } from '../properties/write-queue.js';

/**
 * One change. Removing `oldItems` at `oldIndex` and then inserting `newItems` at `newIndex` repeats it on a copy,
 * whatever the action.
 */
export interface CollectionChange<Item> {
  /** `reset` is a change of everything: clearing, sorting, reversing or `replaceAll`. */
  readonly action: 'add' | 'remove' | 'replace' | 'move' | 'reset';
  readonly oldIndex: number;
  readonly oldItems: readonly Item[];
  readonly newIndex: number;
  readonly newItems: readonly Item[];
}

type Visitor<Item, Result> = (item: Item, index: number) => Result;

/** A list that announces its changes. Its `length` is bindable, and so are its entries: `items[0].name`. */
export class ObservableCollection<Item = unknown> extends BindableObject implements Iterable<Item> {
  static readonly #lengthKey: BindablePropertyKey<number> = BindableProperty.CreateReadOnly('length', Number, this, 0);
  static readonly LengthProperty: BindableProperty<number> = this.#lengthKey.bindableProperty;

  static {
    if (DEV) installInspector(this.prototype, (collection) => ({ items: collection.#items }));
  }

  #items: Item[];
  readonly #listeners: Listeners<this, CollectionChange<Item>> = new Listeners();
  /** Changes that wait to be announced, so that all listeners hear of them in one order. */
  #announcements: (() => void)[] | undefined;

  constructor(items: Iterable<Item> = []) {
    super();
    this.#items = this.#copy('constructor', items);
    this.setValue(ObservableCollection.#lengthKey, this.#items.length);
  }

  get length(): number {
    return this.#items.length;
  }

  /** Raised after each change, once `length` and the entries have been announced. */
  get collectionChanged(): BindableEvent<[sender: this, change: CollectionChange<Item>]> {
    return { subscribe: (listener): (() => void) => this.#listeners._add(listener) };
  }

  /** The item at `index`; undefined if there is none. */
  get(index: number): Item | undefined {
    return Number.isInteger(index) ? this.#items[index] : undefined;
  }

  /** Replaces the item at `index`, which must exist. */
  set(index: number, item: Item): void {
    this.#checkIndex('set', index, this.length - 1);
    if (!isSame(this.#items[index], item)) this.splice(index, 1, item);
  }

  insert(index: number, item: Item): void {
    this.#checkIndex('insert', index, this.length);
    this.splice(index, 0, item);
  }

  /** Removes the first occurrence of `item`, and returns whether there was one. */
  remove(item: Item): boolean {
    const index = this.#items.findIndex((other) => isSame(other, item));
    if (index >= 0) this.splice(index, 1);
    return index >= 0;
  }

  removeAt(index: number): Item {
    this.#checkIndex('removeAt', index, this.length - 1);
    return this.splice(index, 1)[0]!;
  }

  move(oldIndex: number, newIndex: number): void {
    this.#checkIndex('move', oldIndex, this.length - 1);
    this.#checkIndex('move', newIndex, this.length - 1);
    if (oldIndex === newIndex) return;
    const moved = this.#items.splice(oldIndex, 1);
    this.#items.splice(newIndex, 0, ...moved);
    this.#announce({ action: 'move', oldIndex, oldItems: moved, newIndex, newItems: moved });
  }

  /** Replaces all items in one change. */
  replaceAll(items: Iterable<Item>): void {
    const oldItems = this.#items;
    const newItems = this.#copy('replaceAll', items);
    if (newItems.length === oldItems.length && newItems.every((item, index) => isSame(item, oldItems[index]))) return;
    this.#items = [...newItems];
    this.#announce({ action: 'reset', oldIndex: 0, oldItems, newIndex: 0, newItems });
  }

  clear(): void {
    this.replaceAll([]);
  }

  push(...items: Item[]): number {
    this.splice(this.length, 0, ...items);
    return this.length;
  }

  unshift(...items: Item[]): number {
    this.splice(0, 0, ...items);
    return this.length;
  }

  pop(): Item | undefined {
    return this.splice(-1, 1)[0];
  }

  shift(): Item | undefined {
    return this.splice(0, 1)[0];
  }

  splice(start: number, deleteCount: number = Infinity, ...newItems: Item[]): Item[] {
    const whole = Math.trunc(start) || 0;
    const index = whole < 0 ? Math.max(this.length + whole, 0) : Math.min(whole, this.length);
    const oldItems = this.#items.splice(index, deleteCount, ...newItems);
    if (oldItems.length || newItems.length) {
      const action = oldItems.length ? (newItems.length ? 'replace' : 'remove') : 'add';
      this.#announce({ action, oldIndex: index, oldItems: [...oldItems], newIndex: index, newItems });
    }
    return oldItems;
  }

  sort(compare?: (first: Item, second: Item) => number): this {
    this.replaceAll(this.slice().sort(compare));
    return this;
  }

  reverse(): this {
    this.replaceAll(this.slice().reverse());
    return this;
  }

  [Symbol.iterator](): IterableIterator<Item> {
    return this.#items.values();
  }

  at(index: number): Item | undefined {
    return this.#items.at(index);
  }

  indexOf(item: Item, fromIndex?: number): number {
    return this.#items.indexOf(item, fromIndex);
  }

  includes(item: Item, fromIndex?: number): boolean {
    return this.#items.includes(item, fromIndex);
  }

  slice(start?: number, end?: number): Item[] {
    return this.#items.slice(start, end);
  }

  join(separator?: string): string {
    return this.#items.join(separator);
  }

  // The visitors are wrapped, because an array would pass itself along and could then be changed unannounced.
  forEach(visit: Visitor<Item, void>): void {
    this.#items.forEach((item, index) => visit(item, index));
  }

  map<Result>(select: Visitor<Item, Result>): Result[] {
    return this.#items.map((item, index) => select(item, index));
  }

  filter(test: Visitor<Item, unknown>): Item[] {
    return this.#items.filter((item, index) => test(item, index));
  }

  find(test: Visitor<Item, unknown>): Item | undefined {
    return this.#items[this.findIndex(test)];
  }

  findIndex(test: Visitor<Item, unknown>): number {
    return this.#items.findIndex((item, index) => test(item, index));
  }

  some(test: Visitor<Item, unknown>): boolean {
    return this.findIndex(test) >= 0;
  }

  every(test: Visitor<Item, unknown>): boolean {
    return !this.some((item, index) => !test(item, index));
  }

  reduce<Result>(combine: (result: Result, item: Item, index: number) => Result, initial: Result): Result {
    return this.#items.reduce((result, item, index) => combine(result, item, index), initial);
  }

  /** A collection is written as an array. */
  override toJSON(): Item[] & Record<string, unknown> {
    return this.slice() as Item[] & Record<string, unknown>;
  }

  #copy(method: string, items: Iterable<Item>): Item[] {
    if (typeof items?.[Symbol.iterator] === 'function') return [...items];
    throw memberError('invalid-argument', this, method, DEV && `Pass an array or an iterable, not ${show(items)}.`);
  }

  #checkIndex(method: string, index: number, last: number): void {
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    throw memberError(
      'invalid-argument',
      this,
      method,
      DEV && `The index ${show(index)} is outside a collection of length ${this.length}. Use push to append.`,
    );
  }

  #announce(change: CollectionChange<Item>): void {
    const announce = (): void => {
      let failure = attempt(() => this.setValue(ObservableCollection.#lengthKey, this.length), undefined);
      failure = attempt(() => this.onPropertyChanged('Item[]'), failure);
      rethrow(this.#listeners._emit(this, change, failure));
    };
    if (this.#announcements) {
      this.#announcements.push(announce);
      return;
    }
    try {
      rethrow(drain((this.#announcements = [announce]), this, 'collectionChanged', undefined));
    } finally {
      this.#announcements = undefined;
    }
  }
}
