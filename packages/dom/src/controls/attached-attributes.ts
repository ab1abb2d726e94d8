// `<p ds-grid.row="1">`: a plain attribute sets an attached property of the control with that tag. It needs no `bind`
// around it, so it also works where a framework makes the elements.
import { attachedPropertiesOf, type BindableProperty, type ClassOf } from '@bindable-props/runtime';
import { kebabCase } from '../core/names.js';
import { attributeOf, isElement, native } from '../core/native.js';
import { applyText } from './attributes.js';
import { valuesOf } from './holders.js';

/** By the name of their attribute. */
const properties: Map<string, BindableProperty> = new Map();
let selector: string = '';

/** By element, the texts that it has been given. An element that moves keeps what code has set since. */
const applied: WeakMap<Element, Map<string, string | null>> = new WeakMap();

const watched: WeakSet<Node> = new WeakSet();
const roots: Set<WeakRef<Node>> = new Set();
let observer: MutationObserver | undefined;

function apply(element: Element, name: string): void {
  const property = properties.get(name);
  const text = attributeOf(element, name);
  if (!property || text === (applied.get(element)?.get(name) ?? null)) return;
  applied.set(element, (applied.get(element) ?? new Map<string, string | null>()).set(name, text));
  applyText(element, property, name, text, (value) => valuesOf(element).setValue(property, value));
}

/** Applies the attributes of a node and of all elements in it. */
export function applyAttachedIn(node: Node): void {
  const inside = (selector && native(node as Element).querySelectorAll?.(selector)) || [];
  for (const element of isElement(node) ? [node, ...inside] : inside)
    for (const name of native(element).getAttributeNames()) apply(element, name);
}

export function applyAttachedAfter(records: MutationRecord[]): void {
  for (const { target, attributeName, addedNodes } of selector ? records : []) {
    if (attributeName) apply(target as Element, attributeName);
    else addedNodes.forEach(applyAttachedIn);
  }
}

function observe(root: Node): void {
  observer ??= new MutationObserver(applyAttachedAfter);
  observer.observe(root, { subtree: true, childList: true, attributeFilter: [...properties.keys()] });
  applyAttachedIn(root);
}

/** Follows the attributes in a document or a shadow root from now on. */
export function watchAttachedIn(root: Node): void {
  if (watched.has(root)) return;
  watched.add(root);
  roots.add(new WeakRef(root));
  observe(root);
}

/** Makes the attached properties of a control known under its tag. Returns whether it has any. */
export function registerAttached(tag: string, type: ClassOf): boolean {
  const declared = attachedPropertiesOf(type).filter(({ isReadOnly }) => !isReadOnly);
  const { size } = properties;
  for (const property of declared) properties.set(`${tag}.${kebabCase(property.propertyName)}`, property);
  if (properties.size > size) {
    selector = [...properties.keys()].map((name) => `[${name.replace(/[.$]/g, '\\$&')}]`).join();
    for (const reference of roots) {
      const root = reference.deref();
      if (root) observe(root);
      else roots.delete(reference);
    }
    watchAttachedIn(document);
  }
  return declared.length > 0;
}
