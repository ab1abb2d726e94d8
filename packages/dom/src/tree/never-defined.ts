// For development builds only. An element may be loaded late on purpose, so this is a warning and no binding error.
import { PREFIX } from '../core/names.js';
import { native } from '../core/native.js';

const PATIENCE_MS: number = 3000;

/** By name, the elements that have waited. A name stays, so that it is spoken of once. */
const waited: WeakMap<
  CustomElementRegistry,
  Map<string, WeakRef<Element>[] | undefined>
> = /* @__PURE__ */ new WeakMap();

function warn(name: string, registry: CustomElementRegistry): void {
  const names = waited.get(registry)!;
  // What has left the page is of no concern, but another of its kind may come.
  if (registry.get(name) || !names.get(name)!.some((element) => element.deref()?.isConnected))
    return void names.delete(name);
  names.set(name, undefined);
  console.warn(
    `<${name}> has bind: attributes, but is still not defined, so its properties are not bound. Correct the tag, or ` +
      `import the module that calls customElements.define('${name}', …). [undefined-element]`,
  );
}

function warnAfterLoad(name: string, registry: CustomElementRegistry): void {
  const wait = (): void => void setTimeout(warn, PATIENCE_MS, name, registry);
  if (native(document).readyState === 'complete') wait();
  else addEventListener('load', wait, { once: true });
}

export function warnIfNeverDefined(element: Element, name: string, registry: CustomElementRegistry): void {
  if (
    !native(element)
      .getAttributeNames()
      .some((attribute) => attribute.startsWith(PREFIX))
  )
    return;
  const names = waited.get(registry) ?? new Map<string, WeakRef<Element>[] | undefined>();
  waited.set(registry, names);
  if (!names.has(name)) {
    names.set(name, []);
    warnAfterLoad(name, registry);
  }
  names.get(name)?.push(new WeakRef(element));
}
