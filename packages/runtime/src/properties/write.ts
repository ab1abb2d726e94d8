// A write goes one of two ways: nobody would notice it, and it is a store; or it is a call of `write`.
// The numbers are those of the steps in docs/properties.md.
import { DEV } from '../dev.js';
import { memberError, rethrow, type BindableError, type Failure } from '../core/errors.js';
import { show } from '../core/explain.js';
import { cycleError } from '../core/job-queue.js';
import { beginTurn, endTurn, turns } from '../core/turn.js';
import { announce } from './after-write.js';
import { raiseChanging } from './announce.js';
import type { BindableProperty } from './bindable-property.js';
import {
  CALLS_ON_CHANGING,
  HAS_CHANGING_HOOK,
  IS_NOTIFYING,
  IS_OPEN,
  IS_READY,
  IS_SET,
  IS_SPECIAL,
  REENTRY,
  WORK,
  WORK_BEFORE,
} from './flags.js';
import type { Member, Owner } from './members.js';
import { findState, FLAGS, REQUESTED, stateOf, type State } from './state.js';
import {
  COERCES,
  IS_AHEAD,
  LACKS_KEY,
  prepare,
  PUSHES,
  SETS,
  stockMethods,
  VALIDATES,
  type Hook,
} from './write-flags.js';

const REENTRY_LIMIT = 100;

/**
 * Decides whether a write needs its steps, and runs them as a turn. Returns true if nobody would notice it; the setter
 * that called may then keep the next write to itself.
 * `previous` is the value that the setter has replaced; for a write that was queued, the one before coercion.
 * `known` is the object's state, if the caller has it at hand.
 */
export function write(
  owner: object,
  given: BindableProperty,
  value: unknown,
  kind: number,
  previous?: unknown,
  known?: State,
): boolean {
  // The first half of 1.
  if (given.isReadOnly && kind & LACKS_KEY) {
    if (kind & IS_AHEAD) given._field!._set(owner, previous);
    throw readOnlyError(owner, given);
  }
  const state = known ?? stateOf(owner);
  const member = state._members._of(given);
  let flags = state._flags(member);
  const isFromSetter = (kind & IS_AHEAD) !== 0;
  // Nobody has seen the setter's store yet, so it can be taken back if anything has to come before it.
  if (isFromSetter && ((flags & (IS_READY | WORK_BEFORE)) !== IS_READY || state._extras?._changing !== undefined)) {
    given._field!._set(owner, previous);
    kind &= ~IS_AHEAD;
  }
  if ((flags & IS_READY) !== IS_READY) flags = prepare(state, member);
  if (isFromSetter && !(flags & WORK) && isUnheard(state, member)) {
    state._store(member, flags & ~IS_OPEN, value);
    return true;
  }

  const outerDepth = turns._depth;
  const outerReader = beginTurn();
  const requested = kind & COERCES ? value : previous;
  let isNotifying = false;
  let failure: Failure;
  try {
    // 1 and 2. Validate and coerce.
    if (flags & IS_SPECIAL) {
      if (kind & COERCES) value = validateAndCoerce(state, member, value, kind);
      state._default(member);
      flags = state._flags(member);
    }
    // A listener's write to the same property waits for the notification to end.
    if (flags & IS_NOTIFYING)
      state._whenIdle(member, write.bind(null, owner, given, value, kind & (SETS | PUSHES), requested));
    else {
      isNotifying = true;
      const oldValue = kind & IS_AHEAD ? previous : state._load(member, flags);
      failure = change(state, member, flags | IS_NOTIFYING, kind, oldValue, value, requested);
    }
  } catch (error) {
    failure = [error];
  }
  try {
    if (isNotifying) failure = endNotification(state, member, failure);
  } finally {
    endTurn(outerDepth, outerReader, failure, owner, given.propertyName);
  }
  return false;
}

/** Steps 3 to 9. */
function change(
  state: State,
  member: Member,
  flags: number,
  kind: number,
  oldValue: unknown,
  value: unknown,
  requested: unknown,
): Failure {
  const { _property: property } = member;
  // 3. Compare. A value that `equals` the old one leaves the old one in place.
  const isChange = !property._isSame(oldValue, value);
  if (!isChange && property._equals && kind & SETS) value = oldValue;

  // 4. Tell of what is about to happen. A throw cancels the write.
  if (isChange && (flags & (WORK_BEFORE & ~IS_NOTIFYING) || state._extras?._changing !== undefined))
    announceChanging(state, member, flags, oldValue, value);

  // 5. Store, unless the setter has.
  flags = kind & SETS ? flags | IS_SET : flags & ~IS_SET;
  if (kind & IS_AHEAD) state._slots[member._at + FLAGS] = flags;
  else state._store(member, flags, value);
  if (flags & IS_SPECIAL && property._coerce) state._keep(member, REQUESTED, kind & SETS ? requested : undefined);

  // 6 to 9. Tell of what has happened.
  if (!isChange) return undefined;
  if (property._wrap !== undefined) return announceWrapped(state, member, flags, oldValue, value, kind);
  return announce(state, member, flags, oldValue, value, kind);
}

function validateAndCoerce(state: State, member: Member, value: unknown, kind: number): unknown {
  const { _validate: validate, _coerce: coerce, propertyName: name } = member._property;
  const { _owner: owner, _slots: slots } = state;
  if (state._flags(member) >= REENTRY * REENTRY_LIMIT) throw cycleError(owner, name);
  (slots[member._at + FLAGS] as number) += REENTRY;
  try {
    if (kind & VALIDATES && validate && !validate(owner, value)) {
      throw memberError(
        'invalid-value',
        owner,
        name,
        DEV && `Its validateValue refused ${show(value)}, so nothing changed. Write a value that it accepts.`,
      );
    }
    return coerce ? coerce(owner, value) : value;
  } finally {
    (slots[member._at + FLAGS] as number) -= REENTRY;
  }
}

function announceChanging(state: State, member: Member, flags: number, oldValue: unknown, value: unknown): void {
  const { _property: property } = member;
  const owner = state._owner;
  state._slots[member._at + FLAGS] = flags;
  for (const callback of property._changing) callback(owner, oldValue, value);
  if (flags & HAS_CHANGING_HOOK) (owner[property._changingHook!] as Hook)(value, oldValue);
  if (flags & CALLS_ON_CHANGING) owner.onPropertyChanging(property.propertyName);
  else raiseChanging(state, property.propertyName);
}

/** Apart from `change`, whose every call would otherwise pay for the closure. */
function announceWrapped(
  state: State,
  member: Member,
  flags: number,
  oldValue: unknown,
  value: unknown,
  kind: number,
): undefined {
  member._property._wrap!(() => rethrow(announce(state, member, flags, oldValue, value, kind)), !!(kind & PUSHES));
}

/** Runs the writes that listeners made to the property, unless this write is one of them. */
function endNotification(state: State, member: Member, failure: Failure): Failure {
  (state._slots[member._at + FLAGS] as number) &= ~IS_NOTIFYING;
  return state._extras?._queues === undefined ? failure : runQueued(state, member, failure);
}

function runQueued(state: State, member: Member, failure: Failure): Failure {
  const extras = state._extras!;
  const queues = extras._queues!;
  const queue = queues.get(member);
  if (!queue || queue._generation) return failure;
  try {
    return queue._run(state._owner, member._property.propertyName, failure);
  } finally {
    queues.delete(member);
    if (!queues.size) extras._queues = undefined;
  }
}

export function readOnlyError(owner: object, { propertyName, declaringType }: BindableProperty): BindableError {
  return memberError(
    'read-only',
    owner,
    propertyName,
    DEV && `It is read-only. Write it inside ${declaringType.name}, or with its BindablePropertyKey.`,
  );
}

/** Whether nobody listens to the object as a whole. It needs no state to tell. */
export function isUnwatched(owner: Owner, property: BindableProperty): boolean {
  const isStock =
    owner.onPropertyChanging === stockMethods._changing && owner.onPropertyChanged === stockMethods._changed;
  // Looking for a state is a sixth of the time that a new row takes, and most classes never have such a listener.
  return isStock && !(property._mayBeWatched && findState(owner)?._extras?._hasEventListeners());
}

/** Whether nothing follows the property, no binding would write a source, and nobody listens to the whole object. */
function isUnheard(state: State, member: Member): boolean {
  return (
    state._first(member._at) === undefined && !state._link(member)?._pushes() && !state._extras?._hasEventListeners()
  );
}

/** Goes back to the object's default. */
export function reset(state: State, member: Member, isDirect: boolean): void {
  write(state._owner, member._property, state._default(member), isDirect ? PUSHES : 0);
}

export function coerceAgain(state: State, member: Member): void {
  const isSet = state._open(member) & IS_SET;
  const requested = isSet ? state._slots[member._storeAt + REQUESTED] : state._default(member);
  write(state._owner, member._property, requested, isSet ? COERCES | SETS : COERCES);
}
