// Elements that wait for their class.

const awaited: WeakSet<Element> = new WeakSet();
/** By tag, the elements that wait for a definition. It may never come, so they are held weakly. */
const waiting: Map<string, Set<WeakRef<Element>>> = new Map();
const collected: FinalizationRegistry<[string, WeakRef<Element>]> = /* @__PURE__ */ new FinalizationRegistry(
  ([tag, reference]) => waiting.get(tag)?.delete(reference),
);

function onDefined(tag: string, update: (element: Element) => void): void {
  const references = waiting.get(tag)!;
  waiting.delete(tag);
  for (const reference of references) {
    const element = reference.deref();
    if (!element) continue;
    // The browser upgrades only what is in the document.
    customElements.upgrade(element);
    update(element);
  }
}

/** `update` must be the same for all elements, and hold none. */
export function awaitDefinition(element: Element, update: (element: Element) => void): void {
  const tag = element.localName.includes('-') ? element.localName : element.getAttribute('is')!;
  if (awaited.has(element)) return;
  awaited.add(element);
  if (!waiting.has(tag)) {
    waiting.set(tag, new Set());
    // A name that no element may have is never defined.
    customElements.whenDefined(tag).then(onDefined.bind(null, tag, update), Boolean);
  }
  const reference = new WeakRef(element);
  waiting.get(tag)!.add(reference);
  collected.register(element, [tag, reference]);
}
