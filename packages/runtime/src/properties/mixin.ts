import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import { reads } from '../core/turn.js';
import { BindableObject } from './bindable-object.js';
import { declarations, type BindableProperty } from './bindable-property.js';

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

    constructor(...values: []) {
      super(...values);
      reads.current?._onMade?.(this);
    }
  }
  // BindableObject has no fields, so its members work on any object.
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(BindableObject.prototype);
  const prototype = Bindable.prototype;
  Reflect.deleteProperty(members, 'constructor');
  // The base knows best how it is written out.
  if ('toJSON' in prototype) delete members.toJSON;
  if ('__v_skip' in prototype) delete members.__v_skip;
  const taken = Object.keys(members).filter((name) => name in prototype);
  if (taken.length) {
    throw new BindableError(
      'invalid-argument',
      `Bindable(${Base.name}).${taken[0]}`,
      DEV &&
        `The class has its own ${taken.join(', ')}, which the mixin would replace. Rename the members, or keep an ` +
          `instance of ${Base.name} in a field of a BindableObject.`,
    );
  }
  Object.defineProperties(prototype, members);
  declarations.set(prototype, new Map(declarations.get(BindableObject.prototype)));
  return Bindable as unknown as Base & BindableMixin;
}
