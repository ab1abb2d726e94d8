import type { BindableProperty, Callback } from './bindable-property.js';
import type { Failure } from './errors.js';
import type { Listeners } from './listeners.js';
import type { Slot } from './slot.js';

/** The bindings that have an object as their source. Neither method throws. */
export interface SourceHub {
  _announce(name: string): void;
  _announceValue(slot: Slot, value: unknown): void;
}

/** All that an object needs beyond its backing fields. It is made on first need, so plain use costs nothing. */
export interface ObjectState {
  /** By each property's first declaration. */
  readonly _slots: Map<BindableProperty, Slot>;
  _changing: Listeners<object, string> | undefined;
  _changed: Listeners<object, string> | undefined;
  _hub: SourceHub | undefined;
  _contextChanged: Listeners<object> | undefined;
  _children: Set<WeakRef<object>> | undefined;
  /** How the parent's `_children` refers to this object. */
  _reference: WeakRef<object> | undefined;
  _isChecked: boolean;
}

// Kept beside the object, not on it: the object keeps one shape, and nothing shows in its keys or in a spread.
export const states: WeakMap<object, ObjectState> = new WeakMap();

export function stateOf(owner: object): ObjectState {
  let state = states.get(owner);
  if (!state) {
    state = {
      _slots: new Map(),
      _changing: undefined,
      _changed: undefined,
      _hub: undefined,
      _contextChanged: undefined,
      _children: undefined,
      _reference: undefined,
      _isChecked: false,
    };
    states.set(owner, state);
  }
  return state;
}

/** What a class does when one name changes, as its `@propertyChangedFor`, `@dependsOn` and `@relayCommand` ask. */
export interface Reaction {
  readonly _callbacks: Callback[];
  _announce(owner: object, failure: Failure): Failure;
}

export const REACTIONS: unique symbol = Symbol();

/** The members through which the runtime calls back into an object. */
export interface Owner {
  [REACTIONS]?: (name: string) => Reaction | undefined;
  [hook: string]: unknown;
  onPropertyChanging(name: string): void;
  onPropertyChanged(name: string): void;
}

/** `BindableObject`'s own event methods. An object that has others has overridden them. */
export const stockMethods: { _changing?: unknown; _changed?: unknown } = {};
