import { BindableObject, BindableProperty } from '@bindable-props/runtime';
import type { Region, RowRegion } from '../targets/attachments.js';
import { Block } from './block.js';
import type { ItemSlots } from '../targets/control-part.js';

/** Holds a row's item as its context, and its position. */
class RowScope extends BindableObject {
  /** @external */
  static readonly IndexProperty: BindableProperty<number> = BindableProperty.Create('$index', Number, this, 0);

  isRenewing: boolean = false;

  /** @external */
  get $index(): number {
    return this.getValue(RowScope.IndexProperty);
  }
}

export interface RowOwner {
  /** Keeps the position of each row current from now on. */
  startNumbering(): void;
}

/** One item of a list. It is the region of its own content. */
export class Row extends Block implements RowRegion {
  declare owner: RowOwner;
  declare item: unknown;
  declare itemKey: unknown;
  declare readonly isKeyed: boolean;
  /** Its position when the list last counted. */
  index: number = -1;
  /** The next row with the same key, among those that wait to be used again. */
  twin: Row | undefined;
  /** Most rows never need one. */
  #scope: RowScope | undefined;
  #isNumbered: boolean = false;

  constructor(list: RowOwner, around: Region, item: unknown, key: unknown, isKeyed: boolean) {
    super(around);
    this.owner = list;
    this.item = item;
    this.itemKey = key;
    this.isKeyed = isKeyed;
  }

  override get region(): Region {
    return this;
  }

  get row(): RowRegion {
    return this;
  }

  get templateSource(): undefined {
    return undefined;
  }

  get templateHost(): Element | undefined {
    return this.around.templateHost;
  }

  get isRenewing(): boolean {
    return !!this.#scope?.isRenewing;
  }

  get scope(): RowScope {
    if (!this.#scope) (this.#scope = new RowScope()).bindingContext = this.item;
    return this.#scope;
  }

  /** Only a control needs the row to have a parent, for its `RelativeSource`s. */
  get parent(): BindableObject {
    const { scope } = this;
    const { parent } = this.around;
    if (scope.bindingParent !== parent) scope.bindingParent = parent;
    return scope;
  }

  numbered(): BindableObject {
    this.#isNumbered = true;
    this.owner.startNumbering();
    this.setIndex(this.index);
    return this.scope;
  }

  setIndex(index: number): void {
    this.index = index;
    if (this.#isNumbered) this.scope.setValue(RowScope.IndexProperty, index);
  }

  /** Its elements hold it until the browser collects those, which is much later than it would collect the item. */
  override forget(): void {
    this.item = this.itemKey = this.twin = this.#scope = undefined;
  }

  setItem(item: unknown): void {
    this.item = item;
    const scope = this.#scope;
    if (!scope) return;
    scope.isRenewing = true;
    try {
      scope.bindingContext = item;
    } finally {
      scope.isRenewing = false;
    }
  }
}

/** Rows that have lost their place, by key. Of equal ones, the last to come in is the first to go out. */
export class RowPool {
  readonly #rows: Map<unknown, Row | undefined> = new Map();

  add(row: Row): void {
    row.twin = this.#rows.get(row.itemKey);
    this.#rows.set(row.itemKey, row);
  }

  take(key: unknown): Row | undefined {
    const row = this.#rows.get(key);
    if (!row) return undefined;
    this.#rows.set(key, row.twin);
    row.twin = undefined;
    return row;
  }

  disposeRest(parent: Node | null, slots: ItemSlots | undefined): void {
    const rest: Row[] = [];
    this.#rows.forEach((first): void => {
      for (let row = first; row; row = row.twin) rest.push(row);
    });
    Block.disposeAll(rest, parent, slots);
  }
}

/** Which rows can stay where they are: the longest run whose old positions rise. New rows have none. */
export function findStaying(rows: Row[]): Set<Row> {
  /** By length, where the run with the lowest end ends. */
  const ends: number[] = [];
  const before: number[] = [];
  rows.forEach(({ index }, at): void => {
    if (index < 0) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rows[ends[middle]!]!.index < index) low = middle + 1;
      else high = middle;
    }
    before[at] = ends[low - 1] ?? -1;
    ends[low] = at;
  });
  const staying: Set<Row> = new Set();
  for (let at = ends.at(-1) ?? -1; at >= 0; at = before[at]!) staying.add(rows[at]!);
  return staying;
}
