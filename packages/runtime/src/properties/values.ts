// The ways from an object and a property to its value. They make a slot only when a field is not enough.
import { DEV } from '../dev.js';
import type { Field } from './backing-field.js';
import { BindableProperty, type BindablePropertyKey } from './bindable-property.js';
import { findProperty, listProperties } from './class-table.js';
import { memberError } from './errors.js';
import { show, suggest } from './explain.js';
import { REACTIONS, stateOf, states, stockMethods, type ObjectState, type Owner } from './object-state.js';
import { Slot } from './slot.js';
import { fieldOn, isQuiet, readWithoutSlot, toggleQuiet } from './storage.js';

export type PropertyReference = BindableProperty | BindablePropertyKey | string;

/** The declaration that holds for `owner`, which is a subclass's if that redeclares the property. */
export function resolve(owner: object, reference: PropertyReference): BindableProperty {
  const property: unknown =
    typeof reference === 'string'
      ? findProperty(owner, reference)
      : ((reference as BindablePropertyKey | undefined)?.bindableProperty ?? reference);
  if (property instanceof BindableProperty) {
    return (property._isRedeclared && findProperty(owner, property._root)) || property;
  }
  throw memberError(
    'unknown-property',
    owner,
    typeof reference === 'string' ? reference : typeof reference,
    DEV &&
      (typeof reference === 'string'
        ? `There is no such bindable property.${suggest(
            reference,
            listProperties(owner).map((known) => known.propertyName),
          )} Declare it with @bindableProp, or pass its descriptor. To follow a computed getter, use propertyChanged.`
        : `Pass a BindableProperty, its key or its name, not ${show(reference)}.`),
  );
}

export function resolveWritable(owner: object, reference: PropertyReference): BindableProperty {
  const property = resolve(owner, reference);
  if (property.isReadOnly && (reference as BindablePropertyKey).bindableProperty?._key !== reference) {
    throw memberError(
      'read-only',
      owner,
      property.propertyName,
      DEV && `It is read-only. Write it inside ${property.declaringType.name}, or with its BindablePropertyKey.`,
    );
  }
  return property;
}

export function findSlot(owner: object, property: BindableProperty): Slot | undefined {
  return states.get(owner)?._slots.get(property._root);
}

export function slotOf(owner: object, property: BindableProperty): Slot {
  let slot = findSlot(owner, property);
  if (!slot) stateOf(owner)._slots.set(property._root, (slot = new Slot(owner, resolve(owner, property))));
  return slot;
}

export function readValue(owner: object, property: BindableProperty): unknown {
  const slot = property._createDefault ? slotOf(owner, property) : findSlot(owner, property);
  return slot ? slot._read() : readWithoutSlot(owner, property);
}

export function isValueSet(owner: object, property: BindableProperty): boolean {
  return findSlot(owner, property)?._isSet ?? isQuiet(owner, fieldOn(owner, property));
}

/** Whether a write is no more than a store: nothing reacts to it, and there is no default to remember. */
function canBeQuiet(owner: Owner, property: BindableProperty, field: Field, state: ObjectState | undefined): boolean {
  return (
    !(state?._changing || state?._changed || state?._hub || property._base || property._validate || property._coerce) &&
    !(property._changing.length || property._changed.length) &&
    !(owner[property._hooks![0]!] || owner[property._hooks![1]!] || owner[REACTIONS]?.(property.propertyName)) &&
    owner.onPropertyChanging === stockMethods._changing &&
    owner.onPropertyChanged === stockMethods._changed &&
    Object.is(field._get(owner), property.defaultValue)
  );
}

export function writeValue(owner: object, property: BindableProperty, value: unknown): void {
  const state = states.get(owner);
  const slot = state?._slots.get(property._root);
  const field = slot ? undefined : fieldOn(owner, property);
  if (isQuiet(owner, field)) {
    field!._set(owner, value);
  } else if (field && canBeQuiet(owner as Owner, property, field, state)) {
    field._set(owner, value);
    toggleQuiet(owner, field);
  } else {
    (slot ?? slotOf(owner, property))._write(value, true);
  }
}
