// The second half of `restore`: values that have been made and converted are stored.
import { attempt, BindableError, type Failure } from '../core/errors.js';
import { INITIALIZED, Subscription } from '../core/subscriptions.js';
import { isSame } from '../core/values.js';
import { readProperty } from '../properties/access.js';
import { wakeBindings } from '../properties/announce.js';
import type { BindableObject } from '../properties/bindable-object.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { findState } from '../properties/state.js';
import type { Link } from '../bindings/link.js';
import { at, isBindable, isCollection, type Collection, type Data } from './data.js';

/** One walk through all changes. */
interface Round {
  readonly _fillsCollections: boolean;
  /** Counts the changes of this round and of those before it. */
  _clock: number;
  _size: number;
  _skipsCollection: boolean;
  /** The first value that was refused. A later change may yet make it valid. */
  _refusal: Failure;
}

function areSame(first: unknown[], second: unknown[]): boolean {
  return first.length === second.length && first.every((each, index) => isSame(each, second[index]));
}

/** What a coercion may make anew each time, without there being a change. */
function partsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? [Array, ...value] : value instanceof Date ? [Date, +value] : [value];
}

/** A plain field or a bindable property, and the value that it is to get. */
export class Assignment {
  readonly _owner: object;
  readonly _name: string;
  readonly #property: BindableProperty | undefined;
  protected _value: unknown;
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
    return this.#property ? readProperty(this._owner, this.#property) : (this._owner as Data)[this._name];
  }

  protected _write(round: Round): void {
    const [property, before] = [this.#property, this._read()];
    try {
      if (property) (this._owner as BindableObject).setValue(property, this._value);
      else (this._owner as Data)[this._name] = this._value;
    } catch (error) {
      const isRefusal =
        error instanceof BindableError && error.code === 'invalid-value' && error.member.endsWith(`.${this._name}`);
      if (!isRefusal) throw error;
      this.#stored = undefined;
      round._refusal ??= [error];
      return;
    }
    const after = this._read();
    if (!areSame(partsOf(before), partsOf(after))) round._clock++;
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

/** A collection that is filled. If a hook puts another in its place, then that one is. */
export class Filling extends Assignment {
  readonly #items: unknown[];
  #filled: unknown[] | undefined;

  constructor(
    owner: object,
    name: string,
    property: BindableProperty | undefined,
    value: Collection,
    items: unknown[],
  ) {
    super(owner, name, property, value);
    this.#items = items;
  }

  override _store(round: Round): void {
    if (!round._fillsCollections) return void (round._skipsCollection = true);
    if (isCollection(this._read())) this._value = this._read();
    else this._write(round);
    const collection = this._value as Collection;
    const contents = (): unknown[] => (collection instanceof Map ? [...collection].flat() : [...collection]);
    if (this.#filled && areSame(this.#filled, contents())) return;
    collection.replaceAll(this.#items);
    this.#filled = contents();
    round._clock++;
  }
}

/** A bindable object that is restored in place. If a hook puts another in its place, then that one is. */
export class InPlace extends Assignment {
  readonly #plan: (inner: object) => Changes;
  #changes: Changes;

  constructor(
    owner: object,
    name: string,
    property: BindableProperty | undefined,
    value: object,
    plan: (inner: object) => Changes,
  ) {
    super(owner, name, property, value);
    this.#plan = plan;
    this.#changes = plan(value);
  }

  override _store(round: Round): void {
    const present = this._read();
    if (!isBindable(present)) this._write(round);
    else if (present !== this._value) this.#changes = this.#plan((this._value = present));
    this.#changes._storeOnce(round);
  }

  override _refresh(): void {
    this.#changes._refresh();
  }
}

/** What is to become of one object. */
export class Changes {
  readonly _owner: object;
  readonly _assignments: Assignment[] = [];

  constructor(owner: object) {
    this._owner = owner;
  }

  _storeOnce(round: Round): void {
    for (const assignment of this._assignments) {
      const earlier = round._refusal;
      round._size++;
      at(assignment._name, () => assignment._store(round));
      // It is kept with its path, as if it had been thrown.
      if (!earlier && round._refusal) {
        const [cause] = round._refusal;
        const fail = (): never => {
          throw cause;
        };
        round._refusal = attempt(() => at(assignment._name, fail), undefined);
      }
    }
  }

  /** A value may be coerced, refused or overwritten on account of a later one. So all are stored until nothing changes. */
  #settle(fillsCollections: boolean, clock: number): Round {
    for (let count = 0; ; count++) {
      const round: Round = {
        _fillsCollections: fillsCollections,
        _clock: clock,
        _size: 0,
        _skipsCollection: false,
        _refusal: undefined,
      };
      this._storeOnce(round);
      if (round._clock === clock || count > round._size) return round;
      clock = round._clock;
    }
  }

  /** Collections come last, so that values which belong together have settled before any rows are made. */
  _store(): void {
    let last = this.#settle(false, 0);
    if (last._skipsCollection) last = this.#settle(true, last._clock);
    if (last._refusal) throw last._refusal[0];
  }

  /** Bindings start afresh, as for a new source. So a field drops text that was refused, also if its value is the same. */
  _refresh(): void {
    const state = findState(this._owner);
    for (const assignment of this._assignments) assignment._refresh();
    if (!state) return;
    const lists = state._slots.flatMap((slot, index) => (slot instanceof Subscription ? index : []));
    for (const list of lists) {
      for (let node = state._first(list); node; node = node._next) {
        const follower = node._follower();
        if ((follower as Partial<Link> | undefined)?._binding) follower!._mark(INITIALIZED, node);
      }
    }
    // Computed properties do not follow plain fields.
    if (this._assignments.some((each) => each._hasChangedField)) wakeBindings(state, '');
    for (const list of lists) state._wake(list);
  }
}
