import { DEV } from '../dev.js';
import { BindableObject } from './bindable-object.js';
import type { BindableProperty } from './bindable-property.js';
import { classTables } from './class-table.js';
import { BindableError } from './errors.js';
import { show } from './explain.js';

/** What `Bindable` adds to a class. */
export interface BindableMixin {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript knows a mixin by this very signature.
  new (...values: any[]): BindableObject;
  readonly BindingContextProperty: BindableProperty;
}

/** Gives any base class the members of `BindableObject`: `class Card extends Bindable(HTMLElement) {}`. */
export function Bindable<Base extends abstract new (...values: never) => object>(Base: Base): Base & BindableMixin {
  if (typeof Base !== 'function') {
    throw new BindableError('invalid-argument', 'Bindable', DEV && `Pass a class, not ${show(Base)}.`);
  }
  if ('BindingContextProperty' in Base) return Base as Base & BindableMixin;

  class Bindable extends (Base as unknown as new () => object) {
    static readonly BindingContextProperty: BindableProperty = BindableObject.BindingContextProperty;
  }
  // BindableObject keeps no state on its instances, so its members work on any object.
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(BindableObject.prototype);
  Reflect.deleteProperty(members, 'constructor');
  Object.defineProperties(Bindable.prototype, members);
  classTables.set(Bindable.prototype, new Map(classTables.get(BindableObject.prototype)));
  return Bindable as unknown as Base & BindableMixin;
}
