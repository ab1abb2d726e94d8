import { DEV } from '../dev.js';
import type { BindingMode } from '../core/binding-mode.js';
import { memberError, type Failure } from '../core/errors.js';
import { show } from '../core/explain.js';
import { Source, type BindableEvent } from '../core/subscriptions.js';
import { inTurn, reads } from '../core/turn.js';
import { shunProxies, type ClassOf } from '../core/values.js';
import { isMemberSet, readProperty, resolve, resolveWritable, type PropertyReference } from './access.js';
import { raiseChanged, raiseChanging, wakeBindings } from './announce.js';
import { REACTIONS, type BindableProperty, type BindablePropertyKey } from './bindable-property.js';
import { installInspector } from './inspect.js';
import { DERIVED, type Member, type Owner } from './members.js';
import { onlyData, snapshot } from './snapshot.js';
import { findState, stateOf, type State } from './state.js';
import { contextProperty, declareTreeProperties, parentProperty } from './tree.js';
import { checkNotHidden, objectEvent, watchedState } from './watching.js';
import { DIRECT, stockMethods } from './write-flags.js';
import { coerceAgain, reset, write } from './write.js';

declare module './delegates.js' {
  interface DeclaredLater {
    readonly owner: BindableObject;
  }
}

/** A `Binding` or a `MultiBinding`. A program that makes neither bundles neither. */
export interface PropertyBinding {
  readonly mode: BindingMode;
  readonly converterParameter: unknown;
  readonly fallbackValue: unknown;
  readonly targetNullValue: unknown;
  /** @internal */
  _attach(state: State, member: Member): void;
}

/** A property's descriptor, or the key of a read-only one. */
export type PropertyOrKey<Value = unknown> = BindableProperty<Value> | BindablePropertyKey<Value>;

/** The name of a member of `Owner`. */
export type MemberName<Owner> = keyof Owner & string;

/** Not a static block, which React Native's preset cannot parse. Returns the context's descriptor. */
function prepareClass(type: ClassOf<object>): BindableProperty {
  const prototype = type.prototype as Owner;
  stockMethods._changing = prototype.onPropertyChanging;
  stockMethods._changed = prototype.onPropertyChanged;
  prototype[REACTIONS] = null;
  shunProxies(prototype);
  if (DEV) installInspector(prototype);
  return declareTreeProperties(type);
}

/**
 * The base of controls and view models: it has bindable properties, announces their changes and takes bindings.
 * Wherever a method takes a property, it takes a descriptor, a key or the name of a bindable member.
 */
export class BindableObject {
  static readonly BindingContextProperty: BindableProperty = prepareClass(this);

  constructor() {
    reads.current?._onMade?.(this);
  }

  /** The source of bindings that name none. Until it is set, it follows that of `bindingParent`. */
  get bindingContext(): unknown {
    return readProperty(this, contextProperty);
  }

  set bindingContext(context: unknown) {
    write(this, contextProperty, context, DIRECT);
  }

  /** The object that this one inherits its context from. A parent does not keep its children alive. */
  get bindingParent(): BindableObject | null {
    return readProperty(this, parentProperty) as BindableObject | null;
  }

  set bindingParent(parent: BindableObject | null) {
    write(this, parentProperty, parent ?? null, DIRECT);
  }

  /** Raised before a property changes. A listener that throws cancels the write. */
  get propertyChanging(): BindableEvent<[sender: this, propertyName: string]> {
    return objectEvent(this, (extras) => (extras._changing ??= new Source()));
  }

  /** Raised after a property has changed. An empty name means that any may have. */
  get propertyChanged(): BindableEvent<[sender: this, propertyName: string]> {
    return objectEvent(this, (extras) => (extras._changed ??= new Source()));
  }

  /** Raised when the context has changed, and bindings and descendants have followed. */
  get bindingContextChanged(): BindableEvent<[sender: this]> {
    return objectEvent(this, (extras) => (extras._contextChanged ??= new Source()));
  }

  getValue<Value>(property: PropertyOrKey<Value>): Value;
  getValue<Name extends MemberName<this>>(property: Name): this[Name];
  getValue(property: PropertyReference): unknown {
    return readProperty(this, resolve(this, property)._property);
  }

  /** Writes a value as the accessor does. Throws if the value is invalid, or the property read-only without its key. */
  setValue<Value>(property: PropertyOrKey<Value>, value: NoInfer<Value>): void;
  setValue<Name extends MemberName<this>>(property: Name, value: this[Name]): void;
  setValue(property: PropertyReference, value: unknown): void {
    write(this, resolveWritable(this, property)._property, value, DIRECT);
  }

  /** Returns to this object's default. A `OneWay` or `OneTime` binding is read again instead. */
  clearValue(property: PropertyOrKey | MemberName<this>): void {
    const state = stateOf(this);
    const member = resolveWritable(this, property);
    const clear = (): void => (state._link(member) ? state._link(member)!._clear() : reset(state, member, true));
    inTurn(() => state._whenIdle(member, clear), this, member._property.propertyName);
  }

  /** Whether a value has been written since the object was made or the property was cleared. */
  isSet(property: PropertyOrKey | MemberName<this>): boolean {
    return isMemberSet(this, resolve(this, property));
  }

  /** Coerces the value last asked for again and stores the result. Call it when a limit has changed. */
  coerceValue(property: PropertyOrKey | MemberName<this>): void {
    const state = stateOf(this);
    const member = resolveWritable(this, property);
    if (member._property._coerce) state._whenIdle(member, () => coerceAgain(state, member));
  }

  /** Calls `listener` after each change of one property, a computed one too. Returns a function that stops it. */
  observe<Value>(property: PropertyOrKey<Value>, listener: (value: Value, oldValue: Value) => void): () => void;
  observe<Name extends MemberName<this>>(
    property: Name,
    listener: (value: this[Name], oldValue: this[Name]) => void,
  ): () => void;
  observe(property: PropertyReference, listener: (value: never, oldValue: never) => void): () => void {
    const state = watchedState(this);
    const derived = state._owner[DERIVED]?.get(property as string);
    if (derived && !state._members._named(property as string)) return derived._observe(state, listener);
    const member = resolve(this, property, state);
    checkNotHidden(state, member._property);
    state._open(member);
    return state._listen(member._at, listener);
  }

  /** Binds a property, in place of any binding that it had. */
  setBinding(property: PropertyOrKey | MemberName<this>, binding: PropertyBinding): void {
    const state = watchedState(this);
    const member = resolve(this, property, state);
    const name = member._property.propertyName;
    checkNotHidden(state, member._property);
    if (!binding?._attach) {
      throw memberError(
        'invalid-argument',
        this,
        name,
        DEV && `setBinding takes new Binding(path) or a MultiBinding, not ${show(binding)}.`,
      );
    }
    binding._attach(state, member);
  }

  /** Removes a property's binding, if it has one. The value stays. */
  removeBinding(property: PropertyOrKey | MemberName<this>): void {
    const state = findState(this);
    const member = resolve(this, property, state);
    state?._link(member)?._detach();
  }

  /** Raises `propertyChanging`. An override must call `super`. */
  onPropertyChanging(propertyName: string): void {
    inTurn(() => raiseChanging(findState(this), propertyName), this, propertyName);
  }

  /** Raises `propertyChanged`. Call it for a member that is not bindable. An override must call `super`. */
  onPropertyChanged(propertyName: string = ''): void {
    const announce = (): Failure => {
      const state = findState(this);
      if (state) wakeBindings(state, propertyName);
      const failure = raiseChanged(state, propertyName);
      return (this as object as Owner)[REACTIONS]?.get(propertyName ?? '')?._announce(this, failure) ?? failure;
    };
    inTurn(announce, this, propertyName);
  }

  /** The plain fields and the bindable values, without the context, the parent, commands and change trackers. */
  toJSON(): Record<string, unknown> {
    return onlyData(snapshot(this));
  }
}
