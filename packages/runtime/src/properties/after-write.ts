// Steps 6 to 9 of a write: the value is stored, and everyone is told, whoever throws.
import type { Failure } from '../core/errors.js';
import { CHANGED, NO_VALUE } from '../core/subscriptions.js';
import { raiseChanged, wakeBindings } from './announce.js';
import type { Callback } from './delegates.js';
import { CALLS_ON_CHANGED, HAS_CHANGED_DELEGATES, HAS_CHANGED_HOOK } from './flags.js';
import type { Member } from './members.js';
import type { State } from './state.js';
import { PUSHES, type Hook } from './write-flags.js';

/** Returns the first failure. */
export function announce(
  state: State,
  member: Member,
  flags: number,
  oldValue: unknown,
  value: unknown,
  kind: number,
): Failure {
  const { _at: at, _property: property } = member;
  const first = state._first(at);
  // Most lists have one follower. Finding it once, and not three times, saves a quarter of a bound row's update.
  const only = first !== undefined && first._next === undefined ? first._follower() : undefined;
  // All followers hear of the change before any of them acts on it.
  const hasAudience =
    only !== undefined ? only._mark(CHANGED, first!) : first !== undefined && state._mark(at, CHANGED);
  let failure: Failure;
  try {
    // 6. A binding writes its source.
    if (kind & PUSHES) state._link(member)?._push(value);
    // 7 and 8. Bindings update their targets, and the event is raised. An override does both through `super`.
    if (flags & CALLS_ON_CHANGED) state._owner.onPropertyChanged(property.propertyName);
    else {
      const known = member._setter !== undefined ? value : NO_VALUE;
      if (!member._ownsName) wakeBindings(state, property.propertyName);
      else if (only !== undefined) only._wake(first!, known);
      else if (hasAudience) state._wake(at, known);
      if (state._extras !== undefined) failure = raiseChanged(state, property.propertyName);
    }
  } catch (error) {
    failure = [error];
  }
  // The rest of 8: observers.
  if (hasAudience && only === undefined) failure = state._emit(at, value, oldValue, failure);
  // 9. The class's own code.
  return flags & (HAS_CHANGED_DELEGATES | HAS_CHANGED_HOOK)
    ? callBack(state, member, oldValue, value, failure)
    : failure;
}

function callBack(state: State, member: Member, oldValue: unknown, value: unknown, failure: Failure): Failure {
  const { _changed: delegates, _changedHook: hook } = member._property;
  const owner = state._owner;
  if (delegates.length) failure = callEach(delegates, owner, oldValue, value, failure);
  try {
    if (state._flags(member) & HAS_CHANGED_HOOK) (owner[hook!] as Hook)(value, oldValue);
  } catch (error) {
    failure ??= [error];
  }
  return member._reaction ? callEach(member._handlers, owner, oldValue, value, failure) : failure;
}

function callEach(callbacks: Callback[], owner: object, oldValue: unknown, value: unknown, failure: Failure): Failure {
  for (const callback of callbacks) {
    try {
      callback(owner, oldValue, value);
    } catch (error) {
      failure ??= [error];
    }
  }
  return failure;
}
