// A form lists its fields as members, and a document its forms and images. `<input name="remove">` hides `remove()`.

const UNSHADOWED: ProxyHandler<Node> = {
  get(node: Node, key: PropertyKey): unknown {
    const value: unknown = Reflect.get(Object.getPrototypeOf(node), key, node);
    return typeof value === 'function' ? value.bind(node) : value;
  },
  set: (node: Node, key: PropertyKey, value: unknown) => Reflect.set(Object.getPrototypeOf(node), key, value, node),
  has: (node: Node, key: PropertyKey) => key in Object.getPrototypeOf(node),
};

/** The name of a built-in object's class. Unlike `instanceof`, it also holds for an object from a frame. */
export function classOf(value: unknown): string | undefined {
  return (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
}

/**
 * Use it to reach the members of any node that may be a form or a document.
 * The result may stand in for the node, so never pass it on or compare it.
 */
export function native<Kind extends Node>(node: Kind): Kind {
  const name = classOf(node);
  return name === 'HTMLFormElement' || name === 'HTMLDocument' ? new Proxy<Kind>(node, UNSHADOWED) : node;
}

export function isElement(node: Node): node is Element {
  return native(node).nodeType === 1;
}

export function tagOf(node: Node): string {
  return native(node as Element).localName;
}

export function rootOf(node: Node): Document {
  return native(node).getRootNode() as Document;
}

export function pageOf(node: Node): Document {
  return native(node).ownerDocument ?? (node as Document);
}

export function attributeOf(element: Element, name: string): string | null {
  return native(element).getAttribute(name);
}

/** Null removes the attribute. */
export function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) native(element).removeAttribute(name);
  else native(element).setAttribute(name, text);
}

export function hasFocus(element: Element): boolean {
  return native(rootOf(element)).activeElement === element;
}

/** Where an element's class is defined. A frame has its own registry, and a shadow root may have one. */
export function registryOf(node: Element | ShadowRoot): CustomElementRegistry | undefined {
  return native(node).customElementRegistry ?? native(pageOf(node)).defaultView?.customElements;
}
