import type { CollectionChange } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { show } from '../core/errors.js';
import { native } from '../core/native.js';
import { followCollection } from '../core/values.js';
import { pauseWatching } from './disturbances.js';
import { findStaying, Row, RowPool } from './row.js';
import { Stamper } from './stamper.js';

/** The lists that have changes to apply. They wait for a microtask, so that many changes are one piece of work. */
const due: Set<List> = new Set();

function updateDue(): void {
  for (const list of due) {
    due.delete(list);
    list.update();
  }
}

/** `bind:each` */
export class List extends Stamper<Row> {
  #items: Iterable<unknown> | undefined;
  #stopFollowing: (() => void) | undefined;
  /** Undefined if all items must be compared with the rows. */
  #changes: CollectionChange<unknown>[] | undefined = [];
  /** Whether the items were read in this task. A change that is announced now may be in them already. */
  #isJustRead: boolean = false;
  #isBusy: boolean = false;
  #isNumbering: boolean = false;
  /** What `pauseWatching` said last. */
  #disturbances: number | undefined;

  override prepare(): void {
    super.prepare();
    for (const row of this.blocks) row.owner = this;
  }

  /** An array may have been changed in place, and then announced. A collection tells of that itself. */
  override show(value: unknown): void {
    if (value !== this.latest || !this.#stopFollowing) this.draw(value);
  }

  write(value: unknown): void {
    const isIterable = typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';
    this.#stopFollowing?.();
    this.#stopFollowing = followCollection(this, value);
    this.#items = isIterable ? (value as Iterable<unknown>) : undefined;
    this.#changes = undefined;
    if (this.#isBusy) this.#schedule();
    else this.update();
    if (isIterable || value == null) return;
    this.latest = value;
    throw this.toError(
      'invalid-list',
      DEV &&
        `The value is ${show(value)}, not a list. Bind an array, an ObservableCollection, another iterable or null.`,
    );
  }

  onCollectionChanged(change: CollectionChange<unknown>): void {
    if (this.#isJustRead || change.action === 'reset') this.#changes = undefined;
    this.#changes?.push(change);
    this.#schedule();
  }

  #schedule(): void {
    if (!due.size) queueMicrotask(updateDue);
    due.add(this);
  }

  update(): void {
    const changes = this.#changes;
    this.#changes = [];
    this.#isJustRead = false;
    if (!this.region || changes?.length === 0) return;
    this.#isBusy = true;
    const disturbances = pauseWatching(this.element.parentNode);
    try {
      if (changes && !this.#addsBeforeRemoving(changes)) this.#apply(changes);
      else this.#compare();
      if (disturbances !== this.#disturbances) this.place(0, this.blocks.length);
      this.#disturbances = disturbances;
      if (this.#isNumbering) this.#number();
      this.finish();
    } catch (error) {
      this.report(error);
    } finally {
      this.#isBusy = false;
    }
  }

  startNumbering(): void {
    if (this.#isNumbering) return;
    this.#isNumbering = true;
    this.#number();
  }

  #number(): void {
    this.blocks.forEach((row, index) => row.index === index || row.setIndex(index));
  }

  /** A map makes a new pair each time that it is asked. A write to one would be lost, and is refused. */
  override keyOf(item: unknown): unknown {
    return this.#items instanceof Map && !this.attribute.markup.keyPath
      ? Object.freeze(item as unknown[])[0]
      : super.keyOf(item);
  }

  /** An item may have been given its key since, as a new one is when it is saved. */
  #retire(row: Row, pool: RowPool): void {
    if (this.attribute.markup.keyPath) row.itemKey = this.keyOf(row.item);
    pool.add(row);
  }

  #rowFor(item: unknown, pool: RowPool): Row {
    const key = this.keyOf(item);
    const row =
      pool.take(key) ?? new Row(this, this.region!, item, key, key !== item || !!this.attribute.markup.keyPath);
    if (row.item !== item && row.isKeyed) row.setItem(item);
    return row;
  }

  #compare(): void {
    const items = [...(this.#items ?? [])];
    if (this.#stopFollowing) {
      this.#isJustRead = true;
      this.#schedule();
    }
    const old = this.blocks;
    const pool = new RowPool();
    for (let index = old.length; index--;) {
      old[index]!.index = index;
      this.#retire(old[index]!, pool);
    }
    const rows = items.map((item) => this.#rowFor(item, pool));
    const staying = findStaying(rows);
    this.blocks = rows;
    pool.disposeRest(this.element.parentNode, this.slots);
    if (this.#isNumbering) this.#number();
    this.place(0, rows.length, staying);
  }

  /** As a swap through `set` does. One by one, such changes would stamp a second row and drop the first. */
  #addsBeforeRemoving(changes: CollectionChange<unknown>[]): boolean {
    const added: Map<unknown, boolean> = new Map();
    const parent = this.element.parentElement;
    return (
      changes.length > 1 &&
      changes.some(({ action, oldItems, newItems }): boolean => {
        if (action === 'move') return false;
        // An item that merely came and went is not worth a look at the whole list, unless the focus is at stake.
        const matters = (item: unknown): boolean =>
          added.has(item) && (added.get(item) || (!!parent && native(parent).matches(':focus-within')));
        if (oldItems.some(matters)) return true;
        for (const item of newItems) added.set(item, action === 'replace');
        return false;
      })
    );
  }

  /** Each costs the same in a list of any length. A row that is removed and added again is the same row. */
  #apply(changes: CollectionChange<unknown>[]): void {
    const pool = new RowPool();
    const rows = this.blocks;
    try {
      for (const { oldIndex, oldItems, newIndex, newItems } of changes) {
        for (const row of rows.splice(oldIndex, oldItems.length).reverse()) this.#retire(row, pool);
        const added = newItems.map((item) => this.#rowFor(item, pool));
        added.forEach((row, offset) => row.setIndex(newIndex + offset));
        if (added.length === 1) rows.splice(newIndex, 0, added[0]!);
        else if (added.length) for (const row of added.concat(rows.splice(newIndex))) rows.push(row);
        this.place(newIndex, newIndex + added.length);
      }
    } finally {
      pool.disposeRest(this.element.parentNode, this.slots);
    }
  }

  override unbind(): void {
    super.unbind();
    this.#stopFollowing?.();
    this.#stopFollowing = this.#items = undefined;
  }
}
