import { BindableObject } from '@bindable-props/runtime';
import { isElement, tagOf } from '../core/native.js';
import { remembered } from '../core/remembered.js';

/** Takes the place of an element that is not bindable: in reports, and to hold a context of its own. */
export class StandIn extends BindableObject {
  declare readonly element: Element;

  constructor(element: Element) {
    super();
    this.element = element;
  }
}

const types: Map<string, typeof StandIn> = new Map();

export function createStandIn(element: Element): StandIn {
  // Reports name their target by its class, and `<input>.value` says more than `StandIn.value`.
  const name = `<${tagOf(element)}>`;
  return new (remembered(types, name, () => Object.defineProperty(class extends StandIn {}, 'name', { value: name })))(
    element,
  );
}

/** False for an element that a second copy of the runtime has made bindable. */
export function hasBindableClass(element: Element): element is Element & BindableObject {
  const type = element.constructor as Partial<typeof BindableObject>;
  return type.BindingContextProperty === BindableObject.BindingContextProperty;
}

const standIns: WeakMap<Element, BindableObject> = new WeakMap();

/** What a report about an element names as its target. */
export function reportedAs(element: Element): BindableObject {
  return hasBindableClass(element) ? element : remembered(standIns, element, createStandIn);
}

/** The element behind a binding error's `target`, which for a native element is an object that stands in for it. */
export function elementOf(target: object): Element | undefined {
  if (target instanceof StandIn) return target.element;
  return target && isElement(target as Node) ? (target as Element) : undefined;
}
