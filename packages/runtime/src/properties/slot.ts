import { DEV } from '../dev.js';
import type { BackingSlot, Field } from './backing-field.js';
import type { BindableProperty, Callback } from './bindable-property.js';
import { attempt, memberError, rethrow, type Failure } from './errors.js';
import { show } from './explain.js';
import type { Listeners } from './listeners.js';
import { REACTIONS, stateOf, stockMethods, type ObjectState, type Owner, type Reaction } from './object-state.js';
import type { Options } from './property-options.js';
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
 * One property of one object, once it needs more than a field. This is where a write takes its course.
 * All slots have one shape, so this shared code stays fast however many classes there are.
 */
export class Slot implements BackingSlot {
  direct: boolean = false;
  /** Whether nothing has to run between coercion and the store. */
  _canStore: boolean = false;
  /** The same, with no validation or coercion either. */
  _canBeDirect: boolean = false;
  _isNotifying: boolean = false;
  _isDraining: boolean = false;
  _reentries: number = 0;
  _queue: (() => void)[] | undefined;
  _observers: Listeners<unknown, unknown> | undefined;
  _link: SlotLink | undefined;
  /** With the object's hooks. They are looked up at the first write, when subclass fields most likely exist. */
  _changing: Callback[] | undefined;
  _changed: Callback[] | undefined;
  _callsOnChanging: boolean = false;
  _callsOnChanged: boolean = false;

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

  constructor(owner: object, property: BindableProperty) {
    const field: Field | undefined = fieldOn(owner, property);
    this._owner = owner as Owner;
    this._state = stateOf(owner);
    this._property = property;
    this._field = field;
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

  write(value: unknown): void {
    this._write(value, true);
  }

  /** Validates, coerces and stores. `isDirectWrite` is false for what comes from a binding's source. */
  _write(value: unknown, isDirectWrite: boolean): void {
    const { _owner: owner, _field: field, _property: property } = this;
    const accepted: unknown = this.direct ? value : this._accept(value, property._validate);
    // Asked only now, since the delegates may have written or subscribed.
    if (!this._canStore || this._isNotifying) return this._commit(accepted, value, true, isDirectWrite);
    const oldValue: unknown = field!._get(owner);
    field!._set(owner, accepted);
    if (property._coerce) this._requested = value;
    this.notify(oldValue, accepted, isDirectWrite);
  }

  _reset(isDirectWrite: boolean): void {
    this._read();
    this._commit(this._default, undefined, false, isDirectWrite);
  }

  _coerceAgain(): void {
    if (!this._property._coerce) return;
    this._whenIdle((): void => {
      this._read();
      const requested: unknown = this._isSet ? this._requested : this._default;
      this._commit(this._accept(requested), requested, this._isSet, false);
    });
  }

  /** Runs `job` now, or after the notification in progress, so that every listener sees the same order. */
  _whenIdle(job: () => void): void {
    if (this._isNotifying) (this._queue ??= []).push(job);
    else job();
  }

  _accept(value: unknown, validate?: Options['validateValue']): unknown {
    const { _owner: owner, _property: property } = this;
    const coerce = property._coerce;
    try {
      if (++this._reentries > REENTRY_LIMIT) throw cycleError(owner, property.propertyName);
      if (validate && !validate(owner, value)) {
        throw memberError(
          'invalid-value',
          owner,
          property.propertyName,
          DEV && `Its validateValue refused ${show(value)}, so nothing changed. Write a value that it accepts.`,
        );
      }
      return coerce ? coerce(owner, value) : value;
    } finally {
      this._reentries--;
    }
  }

  /** The whole course of a write that has been accepted. */
  _commit(value: unknown, requested: unknown, isSet: boolean, isDirectWrite: boolean): void {
    if (this._isNotifying) return this._whenIdle(this._commit.bind(this, value, requested, isSet, isDirectWrite));
    if (!this._changed) this._findHooks();
    const { _owner: owner, _property: property, _state: state, _field: field } = this;
    const oldValue: unknown = this._read();
    const isChange: boolean = !isSame(oldValue, value);
    let failure: Failure;

    this.direct = false;
    this._isNotifying = true;
    try {
      if (isChange) {
        for (const callback of this._changing!) callback(owner, oldValue, value);
        if (this._callsOnChanging) owner.onPropertyChanging(property.propertyName);
        else state._changing?._emit(owner, property.propertyName, undefined, true);
      }

      if (field) field._set(owner, value);
      else this._value = value;
      writeBaseFields(owner, property, value);
      this._requested = property._coerce && requested;
      this._isSet = isSet;
      this._openShortcuts();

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
      failure = this._announce(oldValue, newValue, isDirectWrite);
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
    const callbacks: Callback[] = this._changed!;
    let failure: Failure;
    if (this._link && isDirectWrite) this._link._push();
    if (this._callsOnChanged) failure = attempt(owner.onPropertyChanged.bind(owner, this._property.propertyName), failure);
    else if (state._changed) failure = state._changed._emit(owner, this._property.propertyName, failure, false);
    if (this._observers) failure = this._observers._emit(value, oldValue, failure, false);
    for (let index = 0; index < callbacks.length; index++) {
      try {
        callbacks[index]!(owner, oldValue, value);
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

  /** Works out how much of `_commit` later writes may skip, and shows the slot to the generated setter. */
  _openShortcuts(): void {
    const { _field: field, _property: property } = this;
    if (!field) return;
    field._storage.getSlots(this._owner)[field._index] = this;
    this._canStore =
      this._isSet && !(property._base || this._changing!.length || this._callsOnChanging || this._state._changing?._count);
    this._canBeDirect = this._canStore && !(property._validate || property._coerce);
  }

  _findHooks(): void {
    const { _owner: owner, _property: property } = this;
    // Not by name alone: an attached property may have the name of a member.
    const reaction: Reaction | undefined = property._isAttached ? undefined : owner[REACTIONS]?.(property.propertyName);
    const withHook = (callbacks: Callback[], hook: string | undefined): Callback[] =>
      hook && typeof owner[hook] === 'function'
        ? [...callbacks, (_, oldValue, value) => (owner[hook] as Hook)(value, oldValue)]
        : callbacks;
    this._changing = withHook(property._changing, property._hooks?.[0]);
    this._changed = withHook(property._changed, property._hooks?.[1]).concat(reaction?._callbacks ?? []);
    this._callsOnChanging = owner.onPropertyChanging !== stockMethods._changing;
    this._callsOnChanged = !!reaction || owner.onPropertyChanged !== stockMethods._changed;
  }
}
