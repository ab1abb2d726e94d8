import { BindableObject } from '@bindable-props/runtime';
import { hasBindableClass } from '../targets/stand-in.js';

const METHODS = ['getValue', 'setValue', 'clearValue', 'observe'] as const;

type Values = Pick<BindableObject, (typeof METHODS)[number]>;

/** The way to an element's values. Any element can hold attached properties, since these methods need no fields. */
export function valuesOf(element: Element): Values {
  if (hasBindableClass(element)) return element;
  const bound = METHODS.map((name) => [name, (BindableObject.prototype[name] as () => unknown).bind(element)]);
  return Object.fromEntries(bound) as Values;
}
