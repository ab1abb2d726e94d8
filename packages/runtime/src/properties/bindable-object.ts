import type { BindingBase } from '../bindings/binding-base.js';
import { DEV } from '../dev.js';
import type { BindableProperty, BindablePropertyKey } from './bindable-property.js';
import { memberError, rethrow } from './errors.js';
import { show } from './explain.js';
import { installInspector } from './inspect.js';
import { Listeners, type BindableEvent } from './listeners.js';
import { REACTIONS, states, stockMethods, type Owner } from './object-state.js';
import { snapshot } from './snapshot.js';
import { contextProperty, declareTreeProperties, parentProperty } from './tree.js';
import {
  findSlot,
  isValueSet,
  readValue,
  resolve,
  resolveWritable,
  slotOf,
  writeValue,
  type PropertyReference,
} from './values.js';
import { createEvent, listenToAll, watchedSlot } from './watching.js';

/** A property's descriptor, or the key of a read-only one. */
export type PropertyOrKey<Value = unknown> = BindableProperty<Value> | BindablePropertyKey<Value>;

/** The name of a member of `Owner`. */
export type MemberName<Owner> = keyof Owner & string;

/**
 * The base of controls and view models: it has bindable properties, announces their changes and takes bindings.
 * Wherever a method takes a property, it takes a descriptor, a key or the name of a bindable member.
 */
export class BindableObject {
  static readonly BindingContextProperty: BindableProperty = declareTreeProperties(this);

  static {
    stockMethods._changing = this.prototype.onPropertyChanging;
    stockMethods._changed = this.prototype.onPropertyChanged;
    if (DEV) installInspector(this.prototype);
  }

  /** The source of bindings that name none. Until it is set, it follows that of `bindingParent`. */
  get bindingContext(): unknown {
    return this.getValue(contextProperty);
  }

  set bindingContext(context: unknown) {
    this.setValue(contextProperty, context);
  }

  /** The object that this one inherits its context from. A parent does not keep its children alive. */
  get bindingParent(): BindableObject | null {
    return this.getValue(parentProperty) as BindableObject | null;
  }

  set bindingParent(parent: BindableObject | null) {
    this.setValue(parentProperty, parent ?? null);
  }

  /** Raised before a property changes. A listener that throws cancels the write. */
  get propertyChanging(): BindableEvent<[sender: this, propertyName: string]> {
    return createEvent(this, (state) => (state._changing ??= listenToAll(this)));
  }

  /** Raised after a property has changed. An empty name means that any may have. */
  get propertyChanged(): BindableEvent<[sender: this, propertyName: string]> {
    return createEvent(this, (state) => (state._changed ??= listenToAll(this)));
  }

  /** Raised when the context has changed, and bindings and descendants have followed. */
  get bindingContextChanged(): BindableEvent<[sender: this]> {
    return createEvent(this, (state) => (state._contextChanged ??= new Listeners()));
  }

  getValue<Value>(property: PropertyOrKey<Value>): Value;
  getValue<Name extends MemberName<this>>(property: Name): this[Name];
  getValue(property: PropertyReference): unknown {
    return readValue(this, resolve(this, property));
  }

  /** Writes a value as the accessor does. Throws if the value is invalid, or the property read-only without its key. */
  setValue<Value>(property: PropertyOrKey<Value>, value: NoInfer<Value>): void;
  setValue<Name extends MemberName<this>>(property: Name, value: this[Name]): void;
  setValue(property: PropertyReference, value: unknown): void {
    writeValue(this, resolveWritable(this, property), value);
  }

  /** Returns to this object's default. A `OneWay` or `OneTime` binding is read again instead. */
  clearValue(property: PropertyOrKey | MemberName<this>): void {
    const slot = slotOf(this, resolveWritable(this, property));
    slot._whenIdle(() => (slot._link ? slot._link._clear() : slot._reset(true)));
  }

  /** Whether a value has been written since the object was made or the property was cleared. */
  isSet(property: PropertyOrKey | MemberName<this>): boolean {
    return isValueSet(this, resolve(this, property));
  }

  /** Coerces the value last asked for again and stores the result. Call it when a limit has changed. */
  coerceValue(property: PropertyOrKey | MemberName<this>): void {
    slotOf(this, resolveWritable(this, property))._coerceAgain();
  }

  /** Calls `listener` after each change of one property. Returns a function that stops it. */
  observe<Value>(property: PropertyOrKey<Value>, listener: (value: Value, oldValue: Value) => void): () => void;
  observe<Name extends MemberName<this>>(
    property: Name,
    listener: (value: this[Name], oldValue: this[Name]) => void,
  ): () => void;
  observe(property: PropertyReference, listener: (value: never, oldValue: never) => void): () => void {
    return (watchedSlot(this, resolve(this, property))._observers ??= new Listeners())._add(listener as () => void);
  }

  /** Binds a property, in place of any binding that it had. */
  setBinding(property: PropertyOrKey | MemberName<this>, binding: BindingBase): void {
    const slot = watchedSlot(this, resolve(this, property));
    if (!binding?._attach) {
      throw memberError(
        'invalid-argument',
        this,
        slot._property.propertyName,
        DEV && `setBinding takes new Binding(path) or a MultiBinding, not ${show(binding)}.`,
      );
    }
    binding._attach(slot);
  }

  /** Removes a property's binding, if it has one. The value stays. */
  removeBinding(property: PropertyOrKey | MemberName<this>): void {
    findSlot(this, resolve(this, property))?._link?._detach();
  }

  /** Raises `propertyChanging`. An override must call `super`. */
  onPropertyChanging(propertyName: string): void {
    states.get(this)?._changing?._emit(this, propertyName, undefined, true);
  }

  /** Raises `propertyChanged`. Call it for a member that is not bindable. An override must call `super`. */
  onPropertyChanged(propertyName: string = ''): void {
    const state = states.get(this);
    state?._hub?._announce(propertyName);
    const failure = state?._changed?._emit(this, propertyName);
    rethrow((this as object as Owner)[REACTIONS]?.(propertyName)?._announce(this, failure) ?? failure);
  }

  /** The plain fields and the bindable values, without the context and the parent. */
  toJSON(): Record<string, unknown> {
    return snapshot(this);
  }
}
