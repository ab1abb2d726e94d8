// How `restore` takes everything back when a value is refused.
import type { Follower, Holder, Subscription } from '../core/subscriptions.js';
import { isPlain, areSame, isSame } from '../core/values.js';
import { isBindable } from '../properties/snapshot.js';
import { stateOf } from '../properties/state.js';
import { BEFORE_EDIT, EDITS } from '../collections/edits.js';
import { applyMemento, holdsMemento, mementoOf } from '../undoing/memento.js';
import { putBack, type Revertible } from '../undoing/put-back.js';
import { contentsOf, isCollection, propertiesOf, type Collection, type Data } from '../undoing/shapes.js';

/** It copies a collection only when that is about to be edited, since many objects may hold one long list. */
class CollectionBackup implements Revertible, Follower, Holder {
  readonly _slots: unknown[] = [this];
  _watches: Subscription | undefined;
  readonly #collection: Collection;
  #copy: [items: unknown[], contents: unknown[]] | undefined;

  constructor(collection: Collection) {
    this.#collection = collection;
    this._watches = collection[EDITS]._follow(BEFORE_EDIT, this, 0);
  }

  _deref(): this {
    return this;
  }

  _mark(): boolean {
    return false;
  }

  _wake(): void {
    this.#copy = [[...this.#collection], contentsOf(this.#collection)];
    this._watches!._end();
  }

  _isBack(): boolean {
    return !this.#copy || areSame(this.#copy[1], contentsOf(this.#collection));
  }

  _putBack(): void {
    if (this.#copy) this.#collection.replaceAll(this.#copy[0]);
  }
}

/** The values that a call of `restore` may overwrite, as they were before it. */
export class Backup {
  readonly #members: Map<object, Revertible[]> = new Map();
  readonly #collections: Map<Collection, CollectionBackup> = new Map();
  /** Each object with the data that it has been gone through for. Data, too, may hold one part many times. */
  readonly #visits: Map<object, Set<unknown>> = new Map();

  /**
   * A hook may change more than the data names, so the values of the objects in other members are covered too. It goes
   * no further there, since such a member may lead to a parent and its whole list.
   */
  _addObject(owner: object, data: unknown): void {
    if (isCollection(owner)) this.#addCollection(owner);
    if (!isBindable(owner) || this.#visits.get(owner)?.has(data)) return;
    this.#visits.set(owner, (this.#visits.get(owner) ?? new Set()).add(data));
    for (const [name, value] of this.#addMembers(owner as Data)) {
      const given = isPlain(data) && data[name];
      if (isCollection(value)) this.#addCollection(value);
      else if (isBindable(value) && isPlain(given)) this._addObject(value, given);
      else if (isBindable(value) && !this.#members.has(value)) this.#addMembers(value as Data);
    }
  }

  #addCollection(collection: Collection): void {
    if (!this.#collections.has(collection)) this.#collections.set(collection, new CollectionBackup(collection));
  }

  /** Covers each field and property, and returns their values. */
  #addMembers(owner: Data): [name: string, value: unknown][] {
    const values = Object.entries(owner);
    const places = values.map(([name, value]): Revertible => {
      const isBack = (): boolean => isSame(owner[name], value);
      return { _isBack: isBack, _putBack: () => isBack() || (owner[name] = value) };
    });
    const state = stateOf(owner);
    for (const property of propertiesOf(owner)) {
      const member = state._members._of(property);
      const memento = mementoOf(state, member);
      values.push([property.propertyName, memento._value]);
      places.push({
        _isBack: () => holdsMemento(state, member, memento),
        _putBack: (callsHooks) => applyMemento(state, member, memento, callsHooks),
      });
    }
    this.#members.set(owner, places);
    return values;
  }

  /** Takes over what a maker's own call of `restore` has overwritten, so that a later refusal undoes that too. */
  _absorb(inner: Backup): void {
    for (const [owner, places] of inner.#members) if (!this.#members.has(owner)) this.#members.set(owner, places);
    for (const [collection, backup] of inner.#collections) {
      if (this.#collections.has(collection)) backup._watches!._end();
      else this.#collections.set(collection, backup);
    }
  }

  /** Returns whether everything is as it was. */
  _putBack(): boolean {
    const places = [...this.#collections.values(), ...[...this.#members.values()].flat()];
    return putBack(places, () => places)._isComplete;
  }

  _end(): void {
    for (const backup of this.#collections.values()) backup._watches!._end();
  }
}
