import type { BindableProperty } from '../properties/bindable-property.js';
import type { Slot } from '../properties/slot.js';
import { writeBaseFields } from '../properties/storage.js';
import { findSlot, resolve } from '../properties/values.js';

/** @internal */
export function adoptDefault(slot: Slot, initial: unknown): void {
  slot._default = initial;
  if (!slot._isSet) slot._value = initial;
}

function reconcile(owner: object, property: BindableProperty, initial: unknown): unknown {
  const ownDeclaration = resolve(owner, property);
  // Otherwise a subclass redeclares the property, and its initializer is still to come.
  const isFinal = ownDeclaration === property;
  const slot = findSlot(owner, property);
  if (slot && (isFinal || ownDeclaration._hasInitializer)) {
    adoptDefault(slot, initial);
    if (isFinal) slot._field = property._field;
  }
  const value = slot?._isSet ? slot._value : initial;
  writeBaseFields(owner, property, value);
  return value;
}

/** For the plugin's output: a backing field's first value. One that was written before the field existed is kept. */
export function initialValue<Value>(owner: object, property: BindableProperty, initial: Value): Value {
  return property._isUsedEarly || property._isRedeclared ? (reconcile(owner, property, initial) as Value) : initial;
}
