// A write goes one of two ways: nobody would notice it, and it is a store; or it is a call of `write`.
// The numbers are those of the steps in docs/properties.md.
import { DEV } from '../dev.js';
import { memberError, rethrow, type BindableError, type Failure } from '../core/errors.js';
import { show } from '../core/explain.js';
import { cycleError } from '../core/job-queue.js';
import { CHANGED, NO_VALUE } from '../core/subscriptions.js';
import { beginTurn, endTurn, turns } from '../core/turn.js';
import { raiseChanged, raiseChanging, wakeBindings } from './announce.js';
import type { BindableProperty } from './bindable-property.js';
import type { Callback } from './delegates.js';
import type { Member, Owner } from './members.js';
import {
  findState,
  FLAGS,
  IS_NOTIFYING,
  IS_OPEN,
  IS_PREPARED,
  IS_SET,
  IS_STORED,
  REQUESTED,
  stateOf,
  WRITE_FLAGS,
  type State,
} from './state.js';

// What kind of write it is.
const VALIDATES = 1;
const COERCES = 2;
/** The property counts as set afterwards. */
const SETS = 4;
/** The value goes on to the source of the property's binding. */
const PUSHES = 8;
/** The setter has put the value into its field already. */
const IS_AHEAD = 16;
/** Neither the property's declaration nor the setter's class knows of anyone who would notice. */
const IS_PLAIN = 32;
/** The writer has no key to a read-only property. */
const LACKS_KEY = 64;
export const FROM_BINDING: number = VALIDATES | COERCES | SETS;
export const DIRECT: number = FROM_BINDING | PUSHES;
export const FROM_ACCESSOR: number = DIRECT | LACKS_KEY;
export const FROM_SETTER: number = FROM_ACCESSOR | IS_AHEAD;
export const FROM_PLAIN_SETTER: number = FROM_SETTER | IS_PLAIN;

// The flags that say what a write has to do for this object.
/** It has a validator, a coercer, a comparer or a creator, or redeclares another. */
const IS_SPECIAL = WRITE_FLAGS;
const HAS_CHANGING_DELEGATES = WRITE_FLAGS * 2;
const HAS_CHANGED_DELEGATES = WRITE_FLAGS * 4;
const HAS_CHANGING_HOOK = WRITE_FLAGS * 8;
const HAS_CHANGED_HOOK = WRITE_FLAGS * 16;
const CALLS_ON_CHANGING = WRITE_FLAGS * 32;
const CALLS_ON_CHANGED = WRITE_FLAGS * 64;
/** The flags from here on count how often validating or coercing has led back to the property. */
const REENTRY = WRITE_FLAGS * 128;
const REENTRY_LIMIT = 100;

const IS_READY = IS_OPEN | IS_PREPARED;
const WORK_BEFORE = IS_SPECIAL | IS_NOTIFYING | HAS_CHANGING_DELEGATES | HAS_CHANGING_HOOK | CALLS_ON_CHANGING;
const WORK = WORK_BEFORE | HAS_CHANGED_DELEGATES | HAS_CHANGED_HOOK | CALLS_ON_CHANGED;

type Hook = (value: unknown, oldValue: unknown) => void;

/** `BindableObject`'s own event methods. An object that has others has overridden them. */
export const stockMethods: { _changing?: unknown; _changed?: unknown } = {};

/** Looks the object's hooks and overrides up, at its first write. A field may hold one, so its class does not tell. */
function prepare(state: State, member: Member): number {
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
      (owner.onPropertyChanging === stockMethods._changing ? 0 : CALLS_ON_CHANGING) |
      (owner.onPropertyChanged === stockMethods._changed && !reaction ? 0 : CALLS_ON_CHANGED),
  );
}

/**
 * The rules of a write. Returns whether the setter that called it may keep the next write to itself.
 * `previous` is the value that the setter has replaced; for a write that was queued, the one before coercion.
 */
export function write(
  owner: object,
  given: BindableProperty,
  value: unknown,
  kind: number,
  previous?: unknown,
): boolean {
  if (kind & IS_PLAIN && isUnwatched(owner as Owner)) return true;
  if (given.isReadOnly && kind & LACKS_KEY) {
    if (kind & IS_AHEAD) given._field!._set(owner, previous);
    throw readOnlyError(owner, given);
  }
  const state = stateOf(owner);
  const member = state._members._of(given);
  const { _at: at, _property: property } = member;
  let flags = state._flags(member);
  const isFromSetter = (kind & IS_AHEAD) !== 0;
  // Nobody has seen the setter's store yet, so it can be taken back if anything has to come before it.
  if (isFromSetter && ((flags & (IS_READY | WORK_BEFORE)) !== IS_READY || state._extras?._changing !== undefined)) {
    given._field!._set(owner, previous);
    kind &= ~IS_AHEAD;
  }
  if ((flags & IS_READY) !== IS_READY) flags = prepare(state, member);
  if (isFromSetter && !(flags & WORK) && state._first(at) === undefined && isUnheard(state, member)) {
    state._store(member, flags & ~IS_OPEN, value);
    return true;
  }

  const outerDepth = turns._depth;
  const outerReader = beginTurn();
  const requested = kind & COERCES ? value : previous;
  let isNotifying = false;
  let failure: Failure;
  try {
    // 1 and 2.
    if (flags & IS_SPECIAL) {
      if (kind & COERCES) value = validateAndCoerce(state, member, value, kind);
      state._default(member);
      flags = state._flags(member);
    }
    if (flags & IS_NOTIFYING) {
      state._whenIdle(member, write.bind(null, owner, property, value, kind & (SETS | PUSHES), requested));
    } else {
      isNotifying = true;
      flags |= IS_NOTIFYING;
      // 3.
      const oldValue = kind & IS_AHEAD ? previous : state._load(member, flags);
      const isChange = !property._isSame(oldValue, value);
      if (!isChange && property._equals && kind & SETS) value = oldValue;
      // 4. A throw cancels the write.
      if (isChange && (flags & (WORK_BEFORE & ~IS_NOTIFYING) || state._extras?._changing !== undefined)) {
        state._slots[at + FLAGS] = flags;
        for (const callback of property._changing) callback(owner, oldValue, value);
        if (flags & HAS_CHANGING_HOOK) (state._owner[property._changingHook!] as Hook)(value, oldValue);
        if (flags & CALLS_ON_CHANGING) state._owner.onPropertyChanging(property.propertyName);
        else raiseChanging(state, property.propertyName);
      }
      // 5.
      flags = kind & SETS ? flags | IS_SET : flags & ~IS_SET;
      if (kind & IS_AHEAD) state._slots[at + FLAGS] = flags;
      else state._store(member, flags, value);
      if (flags & IS_SPECIAL && property._coerce) state._keep(member, REQUESTED, kind & SETS ? requested : undefined);
      // 6 to 9.
      if (isChange && property._wrap !== undefined) announceWrapped(state, member, flags, oldValue, value, kind);
      else if (isChange) failure = announce(state, member, flags, oldValue, value, kind);
    }
  } catch (error) {
    failure = [error];
  }
  try {
    if (isNotifying) {
      (state._slots[at + FLAGS] as number) &= ~IS_NOTIFYING;
      if (state._extras?._queues !== undefined) failure = runQueued(state, member, failure);
    }
  } finally {
    endTurn(outerDepth, outerReader, failure, owner, property.propertyName);
  }
  return false;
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
function isUnwatched(owner: Owner): boolean {
  const isStock =
    owner.onPropertyChanging === stockMethods._changing && owner.onPropertyChanged === stockMethods._changed;
  return isStock && !findState(owner)?._extras?._hasEventListeners();
}

/** Whether the property has no binding that writes its source, and the object no listener to all its properties. */
function isUnheard(state: State, member: Member): boolean {
  return !state._link(member)?._pushes() && !state._extras?._hasEventListeners();
}

/** Goes back to the object's default. */
export function reset(state: State, member: Member, isDirect: boolean): void {
  write(state._owner, member._property, state._default(member), isDirect ? PUSHES : 0);
}

/** Returns what gives the property its present state again, whatever its validator and its coercer say by then. */
export function remember(state: State, property: BindableProperty): () => void {
  const member = state._members._of(property);
  const value = state._read(member);
  const isSet = state._flags(member) & IS_SET;
  const requested = property._coerce && isSet ? state._slots[member._storeAt + REQUESTED] : value;
  return (): void => void write(state._owner, property, value, isSet ? SETS | PUSHES : PUSHES, requested);
}

export function coerceAgain(state: State, member: Member): void {
  const isSet = state._open(member) & IS_SET;
  const requested = isSet ? state._slots[member._storeAt + REQUESTED] : state._default(member);
  write(state._owner, member._property, requested, isSet ? COERCES | SETS : COERCES);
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

/** Steps 6 to 9. Everyone is told, whoever throws, and the first failure is returned. */
function announce(
  state: State,
  member: Member,
  flags: number,
  oldValue: unknown,
  value: unknown,
  kind: number,
): Failure {
  const { _at: at, _property: property } = member;
  const owner = state._owner;
  const first = state._first(at);
  // Most lists have one subscription, and finding its follower once is half the work.
  const only = first !== undefined && first._next === undefined ? first._follower() : undefined;
  let failure: Failure;
  const hasMore = only !== undefined ? only._mark(CHANGED, first!) : state._mark(at, CHANGED);
  try {
    // 6.
    if (kind & PUSHES) state._link(member)?._push();
    // 7 and 8.
    if (flags & CALLS_ON_CHANGED) owner.onPropertyChanged(property.propertyName);
    else {
      const known = member._setter !== undefined ? value : NO_VALUE;
      if (!member._ownsName) wakeBindings(state, property.propertyName);
      else if (only !== undefined) only._wake(first!, known);
      else if (hasMore) state._wake(at, known);
      if (state._extras !== undefined) failure = raiseChanged(state, property.propertyName);
    }
  } catch (error) {
    failure = [error];
  }
  if (only === undefined && hasMore) failure = state._emit(at, value, oldValue, failure);
  // 9.
  return flags & (HAS_CHANGED_DELEGATES | HAS_CHANGED_HOOK)
    ? callBack(state, member, oldValue, value, failure)
    : failure;
}

/** Apart from `write`, whose every call would otherwise pay for the closure. */
function announceWrapped(
  state: State,
  member: Member,
  flags: number,
  oldValue: unknown,
  value: unknown,
  kind: number,
): void {
  member._property._wrap!(() => rethrow(announce(state, member, flags, oldValue, value, kind)), !!(kind & PUSHES));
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

/** Runs the writes that listeners made to the property, unless this write is one of them. */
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
