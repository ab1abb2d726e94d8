// The second half of `restore`: values that have been made and converted are stored.
import { attempt, BindableError, rethrow, type Failure } from '../core/errors.js';
import { areSame, isSame } from '../core/values.js';
import { wakeBindings } from '../properties/announce.js';
import type { BindableObject } from '../properties/bindable-object.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { isBindable } from '../properties/snapshot.js';
import { findState } from '../properties/state.js';
import { restartBindings } from '../undoing/show-model.js';
import { contentsOf, hasSameContent, isCollection, type Collection, type Data } from '../undoing/shapes.js';
import { claim, type Claimant } from './claims.js';
import { at, readMember, refusalAt } from './data.js';

/** One walk through all changes. */
interface Round {
  /** Counts the changes of this round and of those before it. */
  _clock: number;
  _size: number;
  /** The first value that was refused. A later change may yet make it valid. */
  _refusal: Failure;
}

/** Gives a collection its items, unless it has the same by content. Then there is nothing to announce. */
export function fill(collection: Collection, items: unknown[]): void {
  if (!hasSameContent([...collection], items)) collection.replaceAll(items);
}

/** A plain field or a bindable property, and the value that it is to get. */
export class Assignment {
  readonly _owner: object;
  readonly _name: string;
  readonly #property: BindableProperty | undefined;
  _value: unknown;
  /** What the member held after its last write, and the clock at that time. */
  #stored: [value: unknown, clock: number] | undefined;
  _hasChangedField: boolean = false;

  constructor(owner: object, name: string, property: BindableProperty | undefined, value: unknown) {
    this._owner = owner;
    this._name = name;
    this.#property = property;
    this._value = value;
  }

  protected _read(): unknown {
    return readMember(this._owner, this._name, this.#property);
  }

  protected _write(round: Round): void {
    const [property, before] = [this.#property, this._read()];
    // An equal date or array would be announced as a change.
    const value = hasSameContent(before, this._value) ? before : this._value;
    try {
      if (property) (this._owner as BindableObject).setValue(property, value);
      else (this._owner as Data)[this._name] = value;
    } catch (error) {
      const isRefusal =
        error instanceof BindableError && error.code === 'invalid-value' && error.member.endsWith(`.${this._name}`);
      if (!isRefusal) throw error;
      this.#stored = undefined;
      round._refusal ??= [error];
      return;
    }
    const after = this._read();
    // A coercion may make a new array or date each time.
    if (!hasSameContent(before, after)) round._clock++;
    this._hasChangedField ||= !property && !isSame(before, after);
    this.#stored = [after, round._clock];
  }

  /** It is written again if a hook has overwritten it, or if its limits may have changed. */
  _store(round: Round): void {
    const [value, clock] = this.#stored ?? [];
    const isLimited = this.#property?._validate ?? this.#property?._coerce;
    if (!this.#stored || !isSame(value, this._read()) || (isLimited && clock !== round._clock)) this._write(round);
  }

  _refresh(): void {}
}

/** A member whose object stays, and takes the data. If a hook puts another in its place, then that one does. */
abstract class Inside extends Assignment implements Claimant {
  readonly _data: unknown;

  constructor(owner: object, name: string, property: BindableProperty | undefined, value: object, data: unknown) {
    super(owner, name, property, value);
    this._data = data;
  }

  /** Whether it is to store its data. A later hook may yet give each of two members an object of its own. */
  protected _claim(round: Round): boolean {
    let isDue = false;
    const failure = attempt(() => (isDue = claim(this)), undefined);
    round._refusal ??= failure;
    return isDue;
  }
}

/** A collection that is filled. */
export class Filling extends Inside {
  readonly #items: unknown[];
  #filled: unknown[] | undefined;

  constructor(
    owner: object,
    name: string,
    property: BindableProperty | undefined,
    value: Collection,
    data: unknown,
    items: unknown[],
  ) {
    super(owner, name, property, value, data);
    this.#items = items;
  }

  override _store(round: Round): void {
    if (isCollection(this._read())) this._value = this._read();
    else this._write(round);
    const collection = this._value as Collection;
    if (!this._claim(round) || (this.#filled && areSame(this.#filled, contentsOf(collection)))) return;
    fill(collection, this.#items);
    this.#filled = contentsOf(collection);
    round._clock++;
  }
}

/** A bindable object that is restored in place. */
export class InPlace extends Inside {
  readonly #plan: (inner: object) => Changes;
  #changes: Changes | undefined;
  /** The data may suit only the object that a hook is yet to put there. */
  #failure: Failure;

  constructor(
    owner: object,
    name: string,
    property: BindableProperty | undefined,
    value: object,
    data: unknown,
    plan: (inner: object) => Changes,
  ) {
    super(owner, name, property, value, data);
    this.#plan = plan;
  }

  override _store(round: Round): void {
    const present = this._read();
    if (!isBindable(present)) this._write(round);
    else if (present !== this._value) [this._value, this.#changes, this.#failure] = [present, undefined, undefined];
    if (!this._claim(round)) return;
    if (!this.#changes) this.#failure ??= attempt(() => (this.#changes = this.#plan(this._value as object)), undefined);
    this.#changes?._storeOnce(round);
    round._refusal ??= this.#failure;
  }

  override _refresh(): void {
    this.#changes?._refresh();
  }
}

/** What is to become of one object. */
export class Changes {
  readonly _owner: object;
  readonly _assignments: readonly Assignment[];

  constructor(owner: object, assignments: Assignment[]) {
    this._owner = owner;
    this._assignments = assignments;
  }

  _storeOnce(round: Round): void {
    for (const assignment of this._assignments) {
      const earlier = round._refusal;
      round._size++;
      at(assignment._name, () => assignment._store(round));
      if (!earlier && round._refusal) round._refusal = [refusalAt(assignment._name, round._refusal[0])];
    }
  }

  /** A value may be coerced, refused or overwritten on account of a later one. So all are stored until nothing changes. */
  _store(): void {
    for (let count = 0, clock = 0; ; count++) {
      const round: Round = { _clock: clock, _size: 0, _refusal: undefined };
      this._storeOnce(round);
      if (round._clock === clock || count > round._size) return rethrow(round._refusal);
      clock = round._clock;
    }
  }

  /** Bindings start afresh, as for a new source. So a field drops text that was refused, also if its value is the same. */
  _refresh(): void {
    const state = findState(this._owner);
    for (const assignment of this._assignments) assignment._refresh();
    if (!state) return;
    // Computed properties do not follow plain fields.
    if (this._assignments.some((each) => each._hasChangedField)) wakeBindings(state, '');
    restartBindings(state, () => true);
  }
}
