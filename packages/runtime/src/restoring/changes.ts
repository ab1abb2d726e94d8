// The second half of `restore`: values that have been made and converted are stored, and taken back if one is refused.
import { attempt, BindableError } from '../core/errors.js';
import { INITIALIZED, Subscription } from '../core/subscriptions.js';
import { isSame } from '../core/values.js';
import { readProperty } from '../properties/access.js';
import { wakeBindings } from '../properties/announce.js';
import type { BindableObject } from '../properties/bindable-object.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { findState, stateOf } from '../properties/state.js';
import { remember } from '../properties/write.js';
import type { Link } from '../bindings/link.js';
import { at, isCollection, type Collection, type Data } from './data.js';

/** What is to become of one object. */
export class Changes {
  readonly _owner: object;
  /** All of its bindable properties. */
  readonly _declared: readonly BindableProperty[];
  readonly _fields: [name: string, value: unknown][] = [];
  readonly _properties: [BindableProperty, value: unknown][] = [];
  readonly _collections: [name: string, Collection, items: unknown[]][] = [];
  /** The objects inside it that are restored in place. */
  readonly _inner: [name: string, Changes][] = [];
  #hasNewFields: boolean = false;

  constructor(owner: object, declared: readonly BindableProperty[]) {
    this._owner = owner;
    this._declared = declared;
  }

  /** Returns the steps that give every member its present value again, since a hook may change any of them. */
  _remember(): (() => void)[] {
    const owner = this._owner as Data;
    const fields = Object.entries(owner);
    const values = [...fields.map(([, value]) => value), ...this._declared.map((each) => readProperty(owner, each))];
    return [
      ...this._declared.map((property) => remember(stateOf(owner), property)),
      ...fields.map(
        ([name, value]) =>
          (): void =>
            void (isSame(owner[name], value) || (owner[name] = value)),
      ),
      ...values.filter(isCollection).map((collection) => collection.replaceAll.bind(collection, [...collection])),
      ...this._inner.flatMap(([, inner]) => inner._remember()),
    ];
  }

  /** What can be refused comes first, so that a refusal disturbs as little as possible. */
  _storeValues(): void {
    this.#storeFields();
    for (const [name, inner] of this._inner) at(name, () => inner._storeValues());
    this.#storeProperties(false);
  }

  _storeCollections(): void {
    for (const [name, collection, items] of this._collections) at(name, () => collection.replaceAll(items));
    for (const [name, inner] of this._inner) at(name, () => inner._storeCollections());
    // A limit may be the length of a list.
    this.#storeProperties(true);
    // Hooks were to see the fields, and may have changed them.
    this.#storeFields();
  }

  #storeFields(): void {
    for (const [name, value] of this._fields) {
      this.#hasNewFields ||= !isSame((this._owner as Data)[name], value);
      at(name, () => ((this._owner as Data)[name] = value));
    }
  }

  /** A value may be coerced, refused or overwritten on account of a later one. So they are written until nothing changes. */
  #storeProperties(isFinal: boolean): void {
    const owner = this._owner as BindableObject;
    let refused: (() => void) | undefined;
    for (let round = 0, hasChanged = true; hasChanged && round <= this._properties.length; round++) {
      [hasChanged, refused] = [false, undefined];
      for (const [property, value] of this._properties) {
        const { propertyName: name } = property;
        const before = readProperty(owner, property);
        if ((round || isFinal) && isSame(before, value)) continue;
        const [error] = attempt(() => owner.setValue(property, value), undefined) ?? [PASSED];
        const fail = (): void =>
          at(name, (): void => {
            throw error;
          });
        hasChanged ||= !isSame(before, readProperty(owner, property));
        if (error === PASSED) continue;
        if (!(error instanceof BindableError && error.code === 'invalid-value' && error.member.endsWith(`.${name}`)))
          fail();
        refused ??= fail;
      }
    }
    if (isFinal || !this._collections.length) refused?.();
  }

  /** Bindings start afresh, as for a new source. So a field drops text that was refused, also if its value is the same. */
  _refresh(): void {
    const state = findState(this._owner);
    for (const [, inner] of this._inner) inner._refresh();
    if (!state) return;
    const lists = state._slots.flatMap((slot, index) => (slot instanceof Subscription ? index : []));
    for (const list of lists) {
      for (let node = state._first(list); node; node = node._next) {
        const follower = node._follower();
        if ((follower as Partial<Link> | undefined)?._binding) follower!._mark(INITIALIZED, node);
      }
    }
    // Computed properties do not follow plain fields.
    if (this.#hasNewFields) wakeBindings(state, '');
    for (const list of lists) state._wake(list);
  }
}

const PASSED: unique symbol = /* @__PURE__ */ Symbol();
