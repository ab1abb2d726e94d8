// A constructor may start to follow a getter before it has assigned the plain fields that the getter reads.
import type { Owner } from '../properties/members.js';

/** On a prototype: tells whether the constructor of that class has ended. The plugin's output provides it. */
export const IS_MADE: unique symbol = /* @__PURE__ */ Symbol();

export type MadeTest = (owner: object) => boolean;

/** The objects for which nothing can tell, until the present job ends. A subclass's constructor may still be at work. */
export const perhapsHalfMade: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export function isHalfMade(owner: Owner & { [IS_MADE]?: MadeTest }): boolean {
  return owner[IS_MADE]?.(owner) === false || perhapsHalfMade.has(owner);
}
