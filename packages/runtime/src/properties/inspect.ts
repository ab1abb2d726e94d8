import { snapshot } from './snapshot.js';

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** One view for each object: Node finds cycles by identity. */
const views: WeakMap<object, Record<string, unknown>> = /* @__PURE__ */ new WeakMap();

function inspect(owner: object, extras?: object): object {
  let view = views.get(owner);
  if (!view) {
    view = Object.create(Object.getPrototypeOf(owner), { [INSPECT]: { value: undefined } }) as Record<string, unknown>;
    views.set(owner, view);
  }
  for (const name of Object.keys(view)) delete view[name];
  return Object.defineProperties(view, Object.getOwnPropertyDescriptors({ ...snapshot(owner), ...extras }));
}

/** Makes `console.log` in Node show the bindable values, and whatever `extrasOf` adds. */
export function installInspector<Owner extends object>(prototype: Owner, extrasOf?: (owner: Owner) => object): void {
  function value(this: Owner): object {
    return inspect(this, extrasOf?.(this));
  }
  Object.defineProperty(prototype, INSPECT, { value, writable: true, configurable: true });
}
