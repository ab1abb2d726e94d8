import { snapshot } from './snapshot.js';

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** One view for each object: Node finds cycles by identity. */
const views: WeakMap<object, Record<string, unknown>> = /* @__PURE__ */ new WeakMap();

function inspect(this: object): object {
  let view: Record<string, unknown> | undefined = views.get(this);
  if (!view) {
    view = Object.create(Object.getPrototypeOf(this), { [INSPECT]: { value: undefined } }) as Record<string, unknown>;
    views.set(this, view);
  }
  for (const name of Object.keys(view)) delete view[name];
  return Object.defineProperties(view, Object.getOwnPropertyDescriptors(snapshot(this)));
}

/** Makes `console.log` in Node show the bindable values. */
export function installInspector(prototype: object): void {
  Object.defineProperty(prototype, INSPECT, { value: inspect, writable: true, configurable: true });
}
