import type { Subscription } from '../core/subscriptions.js';
import { areSame, isSame } from '../core/values.js';
import type { KeyedEdit } from '../collections/edits.js';
import { contentsOf, hasSameContent, type Collection } from '../undoing/shapes.js';
import { RecordedPlace, type Edit, type Part, type Surroundings } from './place.js';

type Keyed = Collection & (Map<unknown, unknown> | Set<unknown>);

/** What is under one key. Ranks give the order of the keys, and unlike indexes they stay when another key goes. */
interface Entry {
  readonly _value: unknown;
  readonly _rank: number;
}

type Entries = Map<unknown, Entry>;
type Exchanges = Map<unknown, [before: Entry | undefined, after: Entry | undefined]>;

function isSameEntry(first: Entry | undefined, second: Entry | undefined): boolean {
  return first?._rank === second?._rank && isSame(first?._value, second?._value);
}

class EntriesEdit implements Edit {
  readonly #place: KeyedPlace;
  readonly #exchanges: Exchanges;

  constructor(place: KeyedPlace, exchanges: Exchanges) {
    this.#place = place;
    this.#exchanges = exchanges;
  }

  _isEmpty(): boolean {
    return !this.#exchanges.size;
  }

  _absorb(later: EntriesEdit): void {
    for (const [key, exchange] of later.#exchanges) {
      const [before] = this.#exchanges.get(key) ?? exchange;
      if (isSameEntry(before, exchange[1])) this.#exchanges.delete(key);
      else this.#exchanges.set(key, [before, exchange[1]]);
    }
  }

  _undo(): void {
    for (const [key, [before]] of this.#exchanges) this.#place._know(key, before);
  }

  _redo(): void {
    for (const [key, [, after]] of this.#exchanges) this.#place._know(key, after);
  }
}

/** The entries of an `ObservableMap`, or the items of an `ObservableSet`, which are keys without values. */
export class KeyedPlace extends RecordedPlace {
  readonly #collection: Keyed;
  #accepted: Entries;
  readonly #known: Entries;
  #nextRank: number = 0;
  /** The keys that have come, gone or got another value, and those that have gone and come again. */
  readonly #changed: Set<unknown> = new Set();
  readonly #moved: Set<unknown> = new Set();

  constructor(part: Part, graph: Surroundings, collection: Keyed) {
    super(part, graph);
    this.#collection = collection;
    this.#accepted = this.#readAll();
    this.#known = new Map(this.#accepted);
  }

  #read(key: unknown, rank: number = this.#nextRank++): Entry {
    return { _value: this.#collection instanceof Map ? this.#collection.get(key) : undefined, _rank: rank };
  }

  #readAll(): Entries {
    return new Map(Array.from(this.#collection.keys(), (key) => [key, this.#read(key)]));
  }

  /** The known entries, in order and as the collection takes them. */
  #knownItems(): unknown[] {
    const sorted = [...this.#known].sort(([, first], [, second]) => first._rank - second._rank);
    return sorted.map(([key, entry]) => (this.#collection instanceof Map ? [key, entry._value] : key));
  }

  override _wake(_through: Subscription, edit: unknown): void {
    this._graph._hear(this, edit);
  }

  _knownValues(): unknown[] {
    return [...this.#known].flatMap(([key, entry]) => [key, entry._value]);
  }

  _know(key: unknown, entry: Entry | undefined): void {
    const [old, accepted] = [this.#known.get(key), this.#accepted.get(key)];
    if (entry) this.#known.set(key, entry);
    else this.#known.delete(key);
    this._exchange(old ? [key, old._value] : [], entry ? [key, entry._value] : []);
    this.#changed.delete(key);
    this.#moved.delete(key);
    if (!entry !== !accepted || !hasSameContent(entry?._value, accepted?._value)) this.#changed.add(key);
    else if (entry?._rank !== accepted?._rank) this.#moved.add(key);
  }

  _catchUp(news?: unknown): Edit | undefined {
    const edit = (news as KeyedEdit | undefined) ?? 'all';
    if (edit === 'all' && this._isBack()) return undefined;
    const all = edit === 'all' ? this.#readAll() : undefined;
    const exchanges: Exchanges = new Map();
    for (const key of all ? new Set([...this.#known.keys(), ...all.keys()]) : edit) {
      const before = this.#known.get(key);
      const after = this.#collection.has(key) ? (all?.get(key) ?? this.#read(key, before?._rank)) : undefined;
      exchanges.set(key, [before, after]);
      this._know(key, after);
    }
    return new EntriesEdit(this, exchanges);
  }

  _differs(): boolean {
    if (this.#changed.size) return true;
    // The moved keys stand at the end. The order is as accepted only if they stood there before, in the same order.
    const moved = [...this.#moved].sort((one, other) => this.#known.get(one)!._rank - this.#known.get(other)!._rank);
    const first = this.#accepted.size - moved.length;
    return moved.some((key, index) => this.#accepted.get(key)!._rank !== first + index);
  }

  _accept(): void {
    // The ranks of accepted entries are their indexes, which `_differs` relies on.
    this.#nextRank = 0;
    this.#accepted = this.#readAll();
    this.#accepted.forEach((entry, key) => this.#known.set(key, entry));
    this.#changed.clear();
    this.#moved.clear();
  }

  _reject(): void {
    for (const key of new Set([...this.#known.keys(), ...this.#accepted.keys()]))
      this._know(key, this.#accepted.get(key));
  }

  _isBack(): boolean {
    const items = this.#knownItems();
    return areSame(this.#collection instanceof Map ? items.flat() : items, contentsOf(this.#collection));
  }

  _putBack(): void {
    this.#collection.replaceAll(this.#knownItems());
  }
}
