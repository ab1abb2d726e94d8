// The state of one bindable property, kept so that the property can have it again.
import { attempt, rethrow, type Failure } from '../core/errors.js';
import { inTurn } from '../core/turn.js';
import { isSame } from '../core/values.js';
import { announce } from '../properties/after-write.js';
import { HAS_CHANGED_DELEGATES, HAS_CHANGED_HOOK, IS_NOTIFYING, IS_SET } from '../properties/flags.js';
import type { Member } from '../properties/members.js';
import { REQUESTED, type State } from '../properties/state.js';
import { prepare, PUSHES, SETS } from '../properties/write-flags.js';
import { write } from '../properties/write.js';

export interface Memento {
  readonly _value: unknown;
  readonly _isSet: boolean;
  /** The value that was asked for, before coercion. */
  readonly _requested: unknown;
}

export function mementoOf(state: State, member: Member): Memento {
  const value = state._read(member);
  const isSet = !!(state._flags(member) & IS_SET);
  const requested = member._property._coerce && isSet ? state._slots[member._storeAt + REQUESTED] : value;
  return { _value: value, _isSet: isSet, _requested: requested };
}

export function holdsMemento(state: State, member: Member, memento: Memento): boolean {
  return isSame(state._read(member), memento._value);
}

/** Stores the value and announces it, without the steps of a write that could refuse it or make it wait. */
function force(state: State, member: Member, memento: Memento, callsHooks: boolean): void {
  const { _property: property } = member;
  const job = (): Failure => {
    const oldValue = state._read(member);
    const flags = (prepare(state, member) & ~IS_SET) | (memento._isSet ? IS_SET : 0);
    state._store(member, flags, memento._value);
    if (property._coerce) state._keep(member, REQUESTED, memento._requested);
    const skipped = callsHooks ? 0 : HAS_CHANGED_DELEGATES | HAS_CHANGED_HOOK;
    return announce(state, member, flags & ~skipped, oldValue, memento._value, PUSHES);
  };
  inTurn(job, state._owner, property.propertyName);
}

/** Gives a property an earlier state, whatever its validator, its coercer and its `Changing` hooks say by now. */
export function applyMemento(state: State, member: Member, memento: Memento, callsHooks: boolean): void {
  const oldValue = state._read(member);
  if (callsHooks && !(state._flags(member) & IS_NOTIFYING)) {
    const kind = memento._isSet ? SETS | PUSHES : PUSHES;
    const failure = attempt(
      () => write(state._owner, member._property, memento._value, kind, memento._requested, state),
      undefined,
    );
    // The old value is still there if a hook has cancelled the write, or if `equals` has taken the two for the same.
    if (!isSame(state._read(member), oldValue)) return rethrow(failure);
  }
  if (!isSame(oldValue, memento._value)) force(state, member, memento, callsHooks);
}
