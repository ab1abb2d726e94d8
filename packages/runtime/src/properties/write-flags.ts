// What a write is asked to do, and which of its steps have anything to do for one object.
import {
  CALLS_ON_CHANGED,
  CALLS_ON_CHANGING,
  HAS_CHANGED_DELEGATES,
  HAS_CHANGED_HOOK,
  HAS_CHANGING_DELEGATES,
  HAS_CHANGING_HOOK,
  IS_PREPARED,
  IS_SPECIAL,
  IS_STORED,
} from './flags.js';
import type { Member } from './members.js';
import { type State } from './state.js';

// What kind of write it is.
export const VALIDATES = 1;
export const COERCES = 2;
/** The property counts as set afterwards. */
export const SETS = 4;
/** The value goes on to the source of the property's binding. */
export const PUSHES = 8;
/** The setter has put the value into its field already. */
export const IS_AHEAD = 16;
/** The writer has no key to a read-only property. */
export const LACKS_KEY = 32;
export const FROM_BINDING: number = VALIDATES | COERCES | SETS;
export const DIRECT: number = FROM_BINDING | PUSHES;
export const FROM_ACCESSOR: number = DIRECT | LACKS_KEY;
export const FROM_SETTER: number = FROM_ACCESSOR | IS_AHEAD;

export type Hook = (value: unknown, oldValue: unknown) => void;

/** `BindableObject`'s own event methods. An object that has others has overridden them. */
export const stockMethods: { _changing?: unknown; _changed?: unknown } = {};

/** Looks the object's hooks and overrides up, at its first write. A field may hold one, so its class does not tell. */
export function prepare(state: State, member: Member): number {
  const flags = state._open(member);
  if (flags & IS_PREPARED) return flags;
  const { _property: property, _reaction: reaction } = member;
  const { _changingHook: before, _changedHook: after } = property;
  const owner = state._owner;
  return state._setFlags(
    member,
    // While a subclass's fields are still to come, so may its hooks be.
    (member._field && flags & IS_STORED ? 0 : IS_PREPARED) |
      (property._validate || property._coerce || property._equals || property._createDefault || property._base
        ? IS_SPECIAL
        : 0) |
      (property._changing.length ? HAS_CHANGING_DELEGATES : 0) |
      (property._changed.length || reaction || !member._ownsName ? HAS_CHANGED_DELEGATES : 0) |
      (before && typeof owner[before] === 'function' ? HAS_CHANGING_HOOK : 0) |
      (after && typeof owner[after] === 'function' ? HAS_CHANGED_HOOK : 0) |
      // An element that holds an attached property has neither method.
      (!owner.onPropertyChanging || owner.onPropertyChanging === stockMethods._changing ? 0 : CALLS_ON_CHANGING) |
      (!owner.onPropertyChanged || (owner.onPropertyChanged === stockMethods._changed && !reaction)
        ? 0
        : CALLS_ON_CHANGED),
  );
}
