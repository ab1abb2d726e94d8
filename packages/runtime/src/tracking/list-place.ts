import type { Subscription } from '../core/subscriptions.js';
import { areSame } from '../core/values.js';
import { spliceItems, type CollectionChange } from '../collections/change.js';
import { hasSameContent, type Collection } from '../undoing/shapes.js';
import { RecordedPlace, type Edit, type Part, type Surroundings } from './place.js';

type Splice = Omit<CollectionChange<unknown>, 'action'>;

function inverseOf({ oldIndex, oldItems, newIndex, newItems }: Splice): Splice {
  return { oldIndex: newIndex, oldItems: newItems, newIndex: oldIndex, newItems: oldItems };
}

/** Whether the second splice takes the first back, as removing what has just been added does. */
function cancels(first: Splice, second: Splice): boolean {
  return (
    first.newIndex === second.oldIndex &&
    first.oldIndex === second.newIndex &&
    areSame(first.newItems as unknown[], second.oldItems as unknown[]) &&
    areSame(first.oldItems as unknown[], second.newItems as unknown[])
  );
}

class ListEdit implements Edit {
  readonly #place: ListPlace;
  readonly #splices: Splice[];

  constructor(place: ListPlace, splice: Splice) {
    this.#place = place;
    this.#splices = [splice];
  }

  _isEmpty(): boolean {
    return !this.#splices.length;
  }

  _absorb(later: ListEdit): void {
    for (const splice of later.#splices) {
      const last = this.#splices.at(-1);
      if (last && cancels(last, splice)) this.#splices.pop();
      else this.#splices.push(splice);
    }
  }

  _undo(): void {
    for (let index = this.#splices.length; index--;) this.#place._apply(inverseOf(this.#splices[index]!));
  }

  _redo(): void {
    for (const splice of this.#splices) this.#place._apply(splice);
  }
}

/** The items of an `ObservableCollection`. */
export class ListPlace extends RecordedPlace {
  readonly #collection: Collection;
  #accepted: readonly unknown[];
  readonly #known: unknown[];
  /** So many items at the start, and so many at the end, are sure to be as accepted. Only the rest is compared. */
  #sameAtStart: number = Infinity;
  #sameAtEnd: number = Infinity;
  /** Where the last comparison has found a difference. Most often it is still there. */
  #differsAt: number = 0;

  constructor(part: Part, graph: Surroundings, collection: Collection) {
    super(part, graph);
    this.#collection = collection;
    this.#accepted = [...collection];
    this.#known = [...this.#accepted];
  }

  override _wake(_through: Subscription, change: unknown): void {
    this._graph._hear(this, change);
  }

  _knownValues(): unknown[] {
    return this.#known;
  }

  _apply({ oldIndex, oldItems, newIndex, newItems }: Splice): void {
    const known = this.#known;
    if (oldIndex === newIndex) spliceItems(known, oldIndex, oldItems.length, newItems as unknown[]);
    else known.splice(newIndex, 0, ...known.splice(oldIndex, oldItems.length));
    this.#sameAtStart = Math.min(this.#sameAtStart, oldIndex, newIndex);
    this.#sameAtEnd = Math.min(this.#sameAtEnd, known.length - Math.max(oldIndex, newIndex) - newItems.length);
    this._exchange(oldItems, newItems);
  }

  #resetTo(items: Iterable<unknown>): Splice {
    return { oldIndex: 0, oldItems: [...this.#known], newIndex: 0, newItems: [...items] };
  }

  _catchUp(change?: unknown): Edit | undefined {
    const splice = (change as Splice | undefined) ?? this.#resetTo(this.#collection);
    const isMove = splice.oldIndex !== splice.newIndex;
    if (!isMove && areSame(splice.oldItems as unknown[], splice.newItems as unknown[])) return undefined;
    this._apply(splice);
    return new ListEdit(this, splice);
  }

  _differs(): boolean {
    const [accepted, known] = [this.#accepted, this.#known];
    const differsAt = (index: number): boolean => !hasSameContent(accepted[index], known[index]);
    if (accepted.length !== known.length || differsAt(this.#differsAt)) return true;
    for (; this.#sameAtStart < known.length - this.#sameAtEnd; this.#sameAtStart++) {
      if (differsAt((this.#differsAt = this.#sameAtStart))) return true;
    }
    this.#sameAtStart = this.#sameAtEnd = Infinity;
    return false;
  }

  _accept(): void {
    this.#accepted = [...this.#known];
    this.#sameAtStart = this.#sameAtEnd = Infinity;
  }

  _reject(): void {
    this._apply(this.#resetTo(this.#accepted));
  }

  _isBack(): boolean {
    return areSame(this.#known, [...this.#collection]);
  }

  _putBack(): void {
    this.#collection.replaceAll(this.#known);
  }
}
