// Reads and writes of backing fields, for properties with a slot and without.
import type { Field } from './backing-field.js';
import type { BindableProperty } from './bindable-property.js';

/** SameValueZero. */
export function isSame(first: unknown, second: unknown): boolean {
  return first === second || (first !== first && second !== second);
}

/** The engine's own copy of a name that was put together at run time. Looking members up by any other is slow. */
export function intern(name: string): string {
  return Object.keys({ [name]: 0 })[0]!;
}

/** The property's backing field, if `owner` has it: a base constructor runs before it exists. */
export function fieldOn(owner: object, property: BindableProperty): Field | undefined {
  const field = property._field;
  return field?._has(owner) ? field : undefined;
}

export function isQuiet(owner: object, field: Field | undefined): boolean {
  return !!field && !!(field._storage.getQuiet(owner) & (1 << field._index));
}

export function toggleQuiet(owner: object, field: Field): void {
  field._storage.setQuiet(owner, field._storage.getQuiet(owner) ^ (1 << field._index));
}

/** The value of a property that has no slot. Until a redeclaration's initializer has run, the base's default holds. */
export function readWithoutSlot(owner: object, property: BindableProperty): unknown {
  const field = fieldOn(owner, property);
  if (field) return field._get(owner);
  return property._hasInitializer && property._base ? readWithoutSlot(owner, property._base) : property.defaultValue;
}

/** A base class's getter reads its own field, and `super.size` reaches it, so a redeclaration keeps it current. */
export function writeBaseFields(owner: object, property: BindableProperty, value: unknown): void {
  for (let base = property._base; base; base = base._base) fieldOn(owner, base)?._set(owner, value);
}
