// The elements that have an `x:Name` in a control's template.
import {
  elementsIn,
  findAttribute,
  isOwnElement,
  NAME,
  templatesAround,
  type Attribute,
  type Element,
} from './element.js';

export interface NamedElement {
  readonly element: Element;
  readonly attribute: Attribute;
  readonly name: string;
  /** The `bind:if`s that may hide it. */
  readonly conditions: readonly Element[];
  /** Whether a list or a control may make any number of it. */
  readonly isInRow: boolean;
}

export function namedElementsIn(root: Element): NamedElement[] {
  return elementsIn(root).flatMap((element) => {
    const attribute = findAttribute(element, NAME);
    if (!attribute || !isOwnElement(element)) return [];
    const templates = templatesAround(element);
    const conditions = templates.filter((template) => findAttribute(template, 'bind:if'));
    return {
      element,
      attribute,
      name: attribute.value.text,
      conditions,
      isInRow: conditions.length < templates.length,
    };
  });
}
