import type { ClassOf } from '../core/values.js';
import type { BindableObject } from './bindable-object.js';
import { BindableProperty } from './bindable-property.js';

/** What can hold the value of an attached property: a bindable object, or any element if the project has the DOM's types. */
export type PropertyHolder =
  BindableObject | (typeof globalThis extends { Element: { prototype: infer AnyElement } } ? AnyElement : never);

/** The attached properties among the static members of a class and of its bases. */
export function attachedPropertiesOf(type: ClassOf): BindableProperty[] {
  const base = Object.getPrototypeOf(type) as ClassOf | null;
  const own = Object.values(Object.getOwnPropertyDescriptors(type)).flatMap(({ value }): BindableProperty[] =>
    value instanceof BindableProperty && value._isAttached ? [value] : [],
  );
  return base ? [...attachedPropertiesOf(base), ...own] : own;
}
