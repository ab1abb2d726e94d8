import type { BindableObject } from '../properties/bindable-object.js';

export interface Watching {
  /** Runs the binding again when `source` announces `name`. */
  _watch(source: unknown, name: string): void;
}

export type FindSource = (target: BindableObject, watching: Watching) => unknown;

/** Marks a `RelativeSource`, which `Binding` does not import: a program that uses none should not bundle it. */
export const FIND_SOURCE: unique symbol = /* @__PURE__ */ Symbol();
