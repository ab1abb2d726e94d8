import { DEV } from '../dev.js';
import { BindableObject } from '../properties/bindable-object.js';
import { BindableProperty, type BindablePropertyKey } from '../properties/bindable-property.js';
import { attempt, memberError, rethrow, type Failure } from '../core/errors.js';
import { show } from '../core/explain.js';
import { cycleError, JobQueue } from '../core/job-queue.js';
import { CHANGED, Source, type BindableEvent } from '../core/subscriptions.js';
import { inTurn, reads } from '../core/turn.js';
import { areSame, isSame } from '../core/values.js';
import { ENTRIES, NameTable } from '../bindings/named-lists.js';
import { wakeNamed } from '../properties/announce.js';
import { installInspector } from '../properties/inspect.js';
import { copyItems, movedIndexes, spliceItems, type CollectionChange } from './change.js';
import { AFTER_EDIT, BEFORE_EDIT, EDITS } from './edits.js';

type Visitor<Item, Result> = (item: Item, index: number) => Result;

/** A list that announces its changes. Its `length` is bindable, and so are its entries: `items[0].name`. */
export class ObservableCollection<Item = unknown> extends BindableObject implements Iterable<Item> {
  static readonly #lengthKey: BindablePropertyKey<number> = BindableProperty.CreateReadOnly('length', Number, this, 0);
  static readonly LengthProperty: BindableProperty<number> = this.#lengthKey.bindableProperty;

  // Not a static block, which React Native's preset cannot parse.
  /** @internal */
  static readonly _inspector: unknown =
    DEV && installInspector(this.prototype, (collection) => ({ items: collection.#items }));

  #items: Item[];
  readonly #listeners: Source = new Source(this);
  /** The bindings to single entries. */
  #entries: NameTable | undefined;
  #edits: Source | undefined;
  /** Changes that wait to be announced, so that all listeners hear of them in one order. */
  #announcements: JobQueue | undefined;
  /** Whether the next `Item[]` is the collection's own, which has woken the entries that it concerns. */
  #isOwnAnnouncement: boolean = false;

  constructor(items: Iterable<Item> = []) {
    super();
    this.#items = copyItems(this, 'constructor', items);
    this.setValue(ObservableCollection.#lengthKey, this.#items.length);
  }

  get length(): number {
    return this.#read().length;
  }

  /** Raised after each change, once `length` and the entries have been announced. */
  get collectionChanged(): BindableEvent<[sender: this, change: CollectionChange<Item>]> {
    return { subscribe: (listener): (() => void) => this.#listeners._listen(0, listener) };
  }

  /** @internal */
  get [ENTRIES](): NameTable {
    return (this.#entries ??= new NameTable(this));
  }

  /** @internal */
  get [EDITS](): Source {
    return (this.#edits ??= new Source(this, 2));
  }

  override onPropertyChanged(propertyName: string = ''): void {
    const entries = this.#isOwnAnnouncement ? undefined : this.#entries;
    this.#isOwnAnnouncement = false;
    const announce = (): void => {
      if (entries) wakeNamed(entries._visit.bind(entries), propertyName);
      super.onPropertyChanged(propertyName);
    };
    inTurn(announce, this, propertyName);
  }

  /** The item at `index`; undefined if there is none. */
  get(index: number): Item | undefined {
    const items = this.#read();
    return Number.isInteger(index) ? items[index] : undefined;
  }

  /** Replaces the item at `index`, which must exist. */
  set(index: number, item: Item): void {
    this.#checkIndex('set', index, this.#items.length - 1);
    if (!isSame(this.#items[index], item)) this.splice(index, 1, item);
  }

  insert(index: number, item: Item): void {
    this.#checkIndex('insert', index, this.#items.length);
    this.splice(index, 0, item);
  }

  /** Removes the first occurrence of `item`, and returns whether there was one. */
  remove(item: Item): boolean {
    const index = this.#items.findIndex((other) => isSame(other, item));
    if (index >= 0) this.splice(index, 1);
    return index >= 0;
  }

  removeAt(index: number): Item {
    this.#checkIndex('removeAt', index, this.#items.length - 1);
    return this.splice(index, 1)[0]!;
  }

  move(oldIndex: number, newIndex: number): void {
    this.#checkIndex('move', oldIndex, this.#items.length - 1);
    this.#checkIndex('move', newIndex, this.#items.length - 1);
    if (oldIndex === newIndex) return;
    this.#beginEdit();
    const moved = this.#items.splice(oldIndex, 1);
    this.#items.splice(newIndex, 0, ...moved);
    this.#announce({ action: 'move', oldIndex, oldItems: moved, newIndex, newItems: moved });
  }

  /** Replaces all items in one change. */
  replaceAll(items: Iterable<Item>): void {
    const oldItems = this.#items;
    const newItems = copyItems(this, 'replaceAll', items);
    if (areSame(newItems, oldItems)) return;
    this.#beginEdit();
    this.#items = [...newItems];
    this.#announce({ action: 'reset', oldIndex: 0, oldItems, newIndex: 0, newItems });
  }

  clear(): void {
    this.replaceAll([]);
  }

  push(...items: Item[]): number {
    this.#splice(this.#items.length, 0, items);
    return this.#items.length;
  }

  unshift(...items: Item[]): number {
    this.#splice(0, 0, items);
    return this.#items.length;
  }

  pop(): Item | undefined {
    return this.splice(-1, 1)[0];
  }

  shift(): Item | undefined {
    return this.splice(0, 1)[0];
  }

  splice(start: number, deleteCount?: number, ...newItems: Item[]): Item[];
  splice(...values: [number, number?, ...Item[]]): Item[] {
    const whole = Math.trunc(values[0]) || 0;
    const index = whole < 0 ? Math.max(this.#items.length + whole, 0) : Math.min(whole, this.#items.length);
    // As on an array, a count that is left out means all, and one that is undefined means none.
    return this.#splice(index, values.length === 1 ? Infinity : (values[1] ?? 0), values.slice(2) as Item[]);
  }

  sort(compare?: (first: Item, second: Item) => number): this {
    this.replaceAll(this.#items.slice().sort(compare));
    return this;
  }

  reverse(): this {
    this.replaceAll(this.#items.slice().reverse());
    return this;
  }

  [Symbol.iterator](): IterableIterator<Item> {
    return this.#read().values();
  }

  at(index: number): Item | undefined {
    return this.#read().at(index);
  }

  indexOf(item: Item, fromIndex?: number): number {
    return this.#read().indexOf(item, fromIndex);
  }

  includes(item: Item, fromIndex?: number): boolean {
    return this.#read().includes(item, fromIndex);
  }

  slice(start?: number, end?: number): Item[] {
    return this.#read().slice(start, end);
  }

  join(separator?: string): string {
    return this.#read().join(separator);
  }

  // The visitors are wrapped, because an array would pass itself along and could then be changed unannounced.
  forEach(visit: Visitor<Item, void>): void {
    this.#read().forEach((item, index) => visit(item, index));
  }

  map<Result>(select: Visitor<Item, Result>): Result[] {
    return this.#read().map((item, index) => select(item, index));
  }

  filter(test: Visitor<Item, unknown>): Item[] {
    return this.#read().filter((item, index) => test(item, index));
  }

  find(test: Visitor<Item, unknown>): Item | undefined {
    return this.#read()[this.findIndex(test)];
  }

  findIndex(test: Visitor<Item, unknown>): number {
    return this.#read().findIndex((item, index) => test(item, index));
  }

  some(test: Visitor<Item, unknown>): boolean {
    return this.findIndex(test) >= 0;
  }

  every(test: Visitor<Item, unknown>): boolean {
    return !this.some((item, index) => !test(item, index));
  }

  reduce(combine: (result: Item, item: Item, index: number) => Item): Item;
  reduce<Result>(combine: (result: Result, item: Item, index: number) => Result, initial: Result): Result;
  reduce(combine: (result: Item, item: Item, index: number) => Item, ...initial: unknown[]): Item {
    return this.#read().reduce((result, item, index) => combine(result, item, index), ...(initial as [Item]));
  }

  /** A collection is written as an array. */
  override toJSON(): Item[] & Record<string, unknown> {
    return this.slice() as Item[] & Record<string, unknown>;
  }

  /** The items, for a reader. A computation that is running follows the collection from now on. */
  #read(): Item[] {
    reads.current?._depend(this.#listeners, 0);
    return this.#items;
  }

  #checkIndex(method: string, index: number, last: number): void {
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    throw memberError(
      'invalid-argument',
      this,
      method,
      DEV && `The index ${show(index)} is outside a collection of length ${this.#items.length}. Use push to append.`,
    );
  }

  /** A change that would carry a cycle on is refused, so that every change that is made is announced too. */
  #beginEdit(): void {
    if (this.#announcements?._refuses()) throw cycleError(this, 'collectionChanged');
    this.#edits?._wake(BEFORE_EDIT);
  }

  #splice(index: number, count: number, newItems: Item[]): Item[] {
    this.#beginEdit();
    const oldItems = spliceItems(this.#items, index, count, newItems);
    if (oldItems.length || newItems.length) {
      const action = oldItems.length ? (newItems.length ? 'replace' : 'remove') : 'add';
      this.#announce({ action, oldIndex: index, oldItems: [...oldItems], newIndex: index, newItems });
    }
    return oldItems;
  }

  #announce(change: CollectionChange<Item>): void {
    const length = this.#items.length;
    const announce = (): void => {
      let failure = attempt(() => this.setValue(ObservableCollection.#lengthKey, this.#items.length), undefined);
      failure = attempt(() => this.#announceEntries(change, length), failure);
      rethrow(this.#listeners._emit(0, this, change, failure));
    };
    // At once, since the announcement may have to wait, and a direct read must not.
    this.#listeners._mark(0, CHANGED);
    this.#edits?._wake(AFTER_EDIT, change);
    const running = this.#announcements;
    const queue = (this.#announcements ??= new JobQueue());
    queue._jobs.push(announce);
    if (running) return;
    const run = (): Failure => {
      try {
        return queue._run(this, 'collectionChanged', undefined);
      } finally {
        this.#announcements = undefined;
      }
    };
    inTurn(run, this, 'collectionChanged');
  }

  #announceEntries(change: CollectionChange<Item>, length: number): void {
    const entries = this.#entries;
    if (entries) {
      const moved = movedIndexes(change, length, entries._lists);
      wakeNamed((_all, visit) => moved.forEach((index) => entries._visit(index, visit)), '');
    }
    this.#isOwnAnnouncement = true;
    this.onPropertyChanged('Item[]');
  }
}
