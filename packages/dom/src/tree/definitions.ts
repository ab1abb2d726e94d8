// Elements that wait for their class.
import { DEV } from '../core/dev.js';
import { attributeOf, registryOf, tagOf } from '../core/native.js';
import { followWeakly } from '../core/weakly.js';
import { warnIfNeverDefined } from './never-defined.js';

/** The definition may never come, so they are held weakly. */
type Waiting = Set<WeakRef<Element>>;

/** By the promise of a definition, which a registry keeps for each name. */
const waiting: WeakMap<Promise<unknown>, Waiting> = new WeakMap();
const awaited: WeakMap<Element, Promise<unknown>> = new WeakMap();

function addTo(references: Waiting, reference: WeakRef<Element>): () => void {
  references.add(reference);
  return () => references.delete(reference);
}

function onDefined(registry: CustomElementRegistry, references: Waiting, update: (element: Element) => void): void {
  for (const reference of references) {
    const element = reference.deref();
    if (!element) continue;
    // The browser upgrades only what is in the document.
    registry.upgrade(element);
    update(element);
  }
}

/** `update` must be the same for all elements, and hold none. `name` is the tag that is waited for. */
export function awaitDefinition(
  element: Element,
  update: (element: Element) => void,
  name: string = tagOf(element).includes('-') ? tagOf(element) : attributeOf(element, 'is')!,
): void {
  const registry = registryOf(element) ?? customElements;
  // An element whose constructor has thrown stays undefined.
  if (registry.get(name)) return;
  const definition = registry.whenDefined(name);
  if (awaited.get(element) === definition) return;
  awaited.set(element, definition);
  if (DEV) warnIfNeverDefined(element, name, registry);
  let references = waiting.get(definition);
  if (!references) {
    waiting.set(definition, (references = new Set()));
    // A name that no element may have is never defined.
    definition.then(onDefined.bind(null, registry, references, update), Boolean);
  }
  followWeakly(element, references, addTo);
}
