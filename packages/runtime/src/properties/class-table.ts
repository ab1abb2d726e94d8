import type { Field } from './backing-field.js';
import type { BindableProperty } from './bindable-property.js';

/** One class's own properties: by name, and redeclared ones also by the descriptor that they began as. */
export interface ClassTable extends Map<string | BindableProperty, BindableProperty> {
  _lastField?: Field;
}

/** Keyed by prototype, which stays the same when a decorator wraps the constructor. */
export const classTables: WeakMap<object, ClassTable> = new WeakMap();

/** The declaration nearest to `object` in its prototype chain. */
export function findProperty(object: object, key: string | BindableProperty): BindableProperty | undefined {
  const prototype: object | null = Object.getPrototypeOf(object);
  return prototype ? (classTables.get(prototype)?.get(key) ?? findProperty(prototype, key)) : undefined;
}

/** Every declaration that `object` inherits, base classes first. A redeclared property comes more than once. */
export function listProperties(object: object): BindableProperty[] {
  const prototype: object | null = Object.getPrototypeOf(object);
  return prototype ? [...listProperties(prototype), ...(classTables.get(prototype)?.values() ?? [])] : [];
}
