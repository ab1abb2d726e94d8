// One `bind:` attribute at work.
import { BindableObject, bindablePropertiesOf, Binding, type BindingOptions } from '@bindable-props/runtime';
import { describe, report } from '../errors.js';
import { parseMarkup } from '../markup/parse.js';
import { fold, kebabCase } from '../names.js';
import { findTarget } from '../targets/find-target.js';
import { checkTarget } from '../targets/safety.js';
import { bindTarget } from './bind-target.js';

export const PREFIX: string = 'bind:';

export function isContextAttribute(attribute: string): boolean {
  return fold(attribute) === `${PREFIX}bindingcontext`;
}

function connect(element: Element, owner: BindableObject, attribute: string, source: object | undefined): () => void {
  const name = attribute.slice(PREFIX.length);
  const place = describe(element, attribute);
  const markup = parseMarkup(element.getAttribute(attribute) ?? '', place);
  const options: BindingOptions = { ...markup.options, source };

  if (isContextAttribute(attribute)) {
    const context = BindableObject.BindingContextProperty;
    owner.setBinding(context, new Binding(markup.path, options));
    return (): void => {
      owner.removeBinding(context);
      owner.clearValue(context);
    };
  }

  const declared = bindablePropertiesOf(owner.constructor);
  const property = declared.find((each) => fold(each.propertyName) === fold(name));
  if (!property) {
    const names = declared.map((each) => kebabCase(each.propertyName));
    return bindTarget(element, owner, findTarget(element, name, place, names), markup.path, options);
  }
  checkTarget(element, name, false, place);
  owner.setBinding(property, new Binding(markup.path, options));
  return (): void => owner.removeBinding(property);
}

/** Returns what undoes the binding. A faulty attribute is reported, and costs no other its binding. */
export function bindAttribute(
  element: Element,
  owner: BindableObject,
  attribute: string,
  source: object | undefined,
): (() => void) | undefined {
  try {
    return connect(element, owner, attribute, source);
  } catch (error) {
    report(owner, attribute, error);
    return undefined;
  }
}
