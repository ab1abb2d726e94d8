import { DEV } from '../dev.js';
import type { BackingSlot, Field } from './backing-field.js';
import type { BindableProperty, Callback } from './bindable-property.js';
import { attempt, memberError, rethrow, type Failure } from './errors.js';
import { show } from './explain.js';
import type { Entry, Listeners } from './listeners.js';
import { REACTIONS, stateOf, stockMethods, type ObjectState, type Owner } from './object-state.js';
import { fieldOn, isQuiet, isSame, readWithoutSlot, toggleQuiet, writeBaseFields } from './storage.js';
import { cycleError, drain } from './write-queue.js';

/** A binding, as the property that it is set on sees it. None of these throws. */
export interface SlotLink {
  /** The target has a new value. */
  _push(): void;
  /** `clearValue` was called. */
  _clear(): void;
  /** The binding was just set, or the context has changed. */
  _rebind(isContextChange?: boolean): void;
  _detach(): void;
}

type Hook = (value: unknown, oldValue: unknown) => void;

/** How deep validating or coercing a value may lead back to the same property. */
const REENTRY_LIMIT = 100;

/**
 * One property of one object, once it needs more than a field. `_commit` is the whole course of a write; it opens
 * shortcuts past the steps that have nothing to do. All slots have one shape, however many classes there are.
 */
export class Slot implements BackingSlot {
  direct: boolean = false;
  /** What `direct` is between notifications. */
  _canBeDirect: boolean = false;
  /** Whether nothing has to run between coercion and the store. */
  _canStore: boolean = false;
  _isNotifying: boolean = false;
  /** Whether anything but the property's own binding hears of a change. */
  _isHeard: boolean = true;
  /** The observer, when nothing else hears of a change. */
  _sole: Entry<unknown, unknown> | undefined;
  _queue: (() => void)[] | undefined;
  _link: SlotLink | undefined;
  /** The hub's note of who follows this property. */
  _followers: unknown;
  _observers: Listeners<unknown, unknown> | undefined;
  /** With the object's hooks. They are looked up at the first write, when subclass fields most likely exist. */
  _changed: Callback[] | undefined;
  _changing: Callback[] | undefined;
  _callsOnChanged: boolean = false;
  _callsOnChanging: boolean = false;
  _isDraining: boolean = false;
  /** Set from `begin` to `accept`, so that a write from a delegate takes the way that counts re-entries. */
  _hasBegun: boolean = false;
  _reentries: number = 0;

  declare readonly _owner: Owner;
  declare readonly _state: ObjectState;
  /** The object's own declaration of the property. */
  declare readonly _property: BindableProperty;
  /** Holds the value; without one, `_value` does. */
  declare _field: Field | undefined;
  declare _value: unknown;
  declare _default: unknown;
  /** The value last asked for, before coercion. */
  declare _requested: unknown;
  declare _isSet: boolean;
  declare _needsDefault: boolean;
  declare readonly validateValue: BackingSlot['validateValue'];
  declare readonly coerceValue: BackingSlot['coerceValue'];

  constructor(owner: object, property: BindableProperty) {
    const field = fieldOn(owner, property);
    this._owner = owner as Owner;
    this._state = stateOf(owner);
    this._property = property;
    this._field = field;
    this.validateValue = property._validate!;
    this.coerceValue = property._coerce as BackingSlot['coerceValue'];
    this._isSet = isQuiet(owner, field);
    this._default = this._isSet ? property.defaultValue : readWithoutSlot(owner, property);
    this._value = this._requested = this._default;
    this._needsDefault = !!property._createDefault;
    if (this._isSet) toggleQuiet(owner, field!);
    if (property._field && !field) property._isUsedEarly = true;
  }

  _read(): unknown {
    if (this._needsDefault) {
      // First, so that a creator which leads back to its own property does not run again.
      this._needsDefault = false;
      try {
        this._default = this._property._createDefault!(this._owner);
      } catch (error) {
        this._needsDefault = true;
        throw error;
      }
      if (!this._isSet) this._value = this._default;
    }
    return this._field ? this._field._get(this._owner) : this._value;
  }

  /** Validates, coerces and stores. `isDirectWrite` is false for what comes from a binding's source. */
  _write(value: unknown, isDirectWrite: boolean): void {
    if (this.direct) this._store(value, isDirectWrite);
    else this._commit(this._runDelegates(value, true), value, true, isDirectWrite);
  }

  _reset(isDirectWrite: boolean): void {
    this._read();
    this._commit(this._default, undefined, false, isDirectWrite);
  }

  _coerceAgain(): void {
    if (!this._property._coerce) return;
    this._whenIdle((): void => {
      this._read();
      const requested = this._isSet ? this._requested : this._default;
      this._commit(this._runDelegates(requested, false), requested, this._isSet, false);
    });
  }

  /** Runs `job` now, or after the notification in progress, so that every listener sees the same order. */
  _whenIdle(job: () => void): void {
    if (this._isNotifying) (this._queue ??= []).push(job);
    else job();
  }

  _runDelegates(value: unknown, validates: boolean): unknown {
    const { _owner: owner, validateValue, coerceValue } = this;
    this._hasBegun = false;
    try {
      if (++this._reentries > REENTRY_LIMIT) throw cycleError(owner, this._property.propertyName);
      if (validates && validateValue && !validateValue(owner, value)) this.refuse(value);
      return coerceValue ? coerceValue(owner, value) : value;
    } finally {
      this._reentries--;
    }
  }

  begin(): boolean {
    return this._canStore && !this._hasBegun && (this._hasBegun = true);
  }

  refuse(value: unknown): never {
    throw memberError(
      'invalid-value',
      this._owner,
      this._property.propertyName,
      DEV && `Its validateValue refused ${show(value)}, so nothing changed. Write a value that it accepts.`,
    );
  }

  accept(requested: unknown, coerced: unknown): boolean {
    const canStore = this._canStore && !this._isNotifying;
    this._hasBegun = false;
    if (canStore) this._requested = requested;
    else this._commit(coerced, requested, true, true);
    return canStore;
  }

  /** What a generated setter does when the slot is `direct`. */
  _store(value: unknown, isDirectWrite: boolean): void {
    const isHeard = isDirectWrite || this._isHeard;
    const oldValue = isHeard && this._field!._get(this._owner);
    this._field!._set(this._owner, value);
    if (isHeard) this.notify(oldValue, value, isDirectWrite);
  }

  _commit(value: unknown, requested: unknown, isSet: boolean, isDirectWrite: boolean): void {
    if (this._isNotifying) return this._whenIdle(this._commit.bind(this, value, requested, isSet, isDirectWrite));
    if (!this._changed) this._findHooks();
    const { _owner: owner, _property: property, _field: field } = this;
    const oldValue = this._read();
    const isChange = !isSame(oldValue, value);
    let failure: Failure;

    this.direct = false;
    this._isNotifying = true;
    try {
      if (isChange) {
        for (const callback of this._changing!) callback(owner, oldValue, value);
        if (this._callsOnChanging) owner.onPropertyChanging(property.propertyName);
        else this._state._changing?._emit(owner, property.propertyName, undefined, true);
      }

      if (field) field._set(owner, value);
      else this._value = value;
      writeBaseFields(owner, property, value);
      this._requested = property._coerce && requested;
      this._isSet = isSet;
      if (field) this._openShortcuts(field);

      if (isChange && property._wrap) {
        property._wrap(this._announceOrThrow.bind(this, oldValue, value, isDirectWrite), isDirectWrite);
      } else if (isChange) failure = this._announce(oldValue, value, isDirectWrite);
    } catch (error) {
      failure = [error];
    }
    this._isNotifying = false;
    this._finish(failure);
  }

  notify(oldValue: unknown, newValue: unknown, isDirectWrite: boolean = true): void {
    if (isSame(oldValue, newValue)) return;
    let failure: Failure;
    this.direct = false;
    this._isNotifying = true;
    try {
      const listener = this._sole?._listener;
      if (listener) listener(newValue, oldValue);
      else failure = this._announce(oldValue, newValue, isDirectWrite);
    } catch (error) {
      failure = [error];
    }
    this._isNotifying = false;
    if (failure || this._queue) this._finish(failure);
    else this.direct = this._canBeDirect;
  }

  _announceOrThrow(oldValue: unknown, value: unknown, isDirectWrite: boolean): void {
    rethrow(this._announce(oldValue, value, isDirectWrite));
  }

  _announce(oldValue: unknown, value: unknown, isDirectWrite: boolean): Failure {
    const { _owner: owner, _state: state } = this;
    const callbacks = this._changed!;
    let failure: Failure;
    if (isDirectWrite) this._link?._push();
    if (this._callsOnChanged) {
      failure = attempt(owner.onPropertyChanged.bind(owner, this._property.propertyName), failure);
    } else {
      state._hub?._announceValue(this, value);
      failure = state._changed?._emit(owner, this._property.propertyName);
    }
    if (this._observers) failure = this._observers._emit(value, oldValue, failure);
    for (let index = 0; index < callbacks.length; index++) {
      const callback = callbacks[index]!;
      try {
        callback(owner, oldValue, value);
      } catch (error) {
        failure ??= [error];
      }
    }
    return failure;
  }

  _finish(failure: Failure): void {
    if (this._queue && !this._isDraining) {
      this._isDraining = true;
      try {
        failure = drain(this._queue, this._owner, this._property.propertyName, failure);
      } finally {
        this._isDraining = false;
        this._queue = undefined;
      }
    }
    this.direct = this._canBeDirect;
    rethrow(failure);
  }

  _openShortcuts(field: Field): void {
    const { _property: property, _state: state, _observers: observers } = this;
    const isHeardBefore: unknown = this._changing!.length || this._callsOnChanging || state._changing;
    const isHeardAfter: unknown = this._changed!.length || this._callsOnChanged || state._changed || state._hub;
    field._storage.getSlots(this._owner)[field._index] = this;
    this._canStore = this._isSet && !property._base && !isHeardBefore;
    this._canBeDirect = this._canStore && !property._validate && !property._coerce;
    this._isHeard = !!(isHeardAfter || observers);
    this._sole = !isHeardAfter && !this._link && observers?._entries.length === 1 ? observers._entries[0] : undefined;
  }

  /** Someone new listens. The next write takes the whole course, and opens those that still hold. */
  _closeShortcuts(): void {
    this.direct = this._canBeDirect = this._canStore = false;
  }

  _findHooks(): void {
    const { _owner: owner, _property: property } = this;
    // Not by name alone: an attached property may have the name of a member.
    const reaction = property._isAttached ? undefined : owner[REACTIONS]?.(property.propertyName);
    const withHook = (callbacks: Callback[], hook: string | undefined): Callback[] =>
      hook && typeof owner[hook] === 'function'
        ? [...callbacks, (_, oldValue, value) => (owner[hook] as Hook)(value, oldValue)]
        : callbacks;
    const changed = withHook(property._changed, property._hooks?.[1]);
    this._changing = withHook(property._changing, property._hooks?.[0]);
    this._changed = reaction ? changed.concat(reaction._callbacks) : changed;
    this._callsOnChanging = owner.onPropertyChanging !== stockMethods._changing;
    this._callsOnChanged = !!reaction || owner.onPropertyChanged !== stockMethods._changed;
  }
}
