// Finds the ordinary JavaScript properties of elements.
import { fold } from './names.js';
import { attributeOf, tagOf } from './native.js';
import { remembered } from './remembered.js';

export interface Member {
  readonly name: string;
  readonly isWritable: boolean;
  /** Whether it is the browser's, and not that of a custom element's class. */
  readonly isNative: boolean;
}

const tables: WeakMap<object, Map<string, Member>> = new WeakMap();

/** A function on a prototype is a method. One in a field is a callback, which can be bound. */
function ownMembers(object: object, isNative: boolean, areFields?: boolean): Map<string, Member> {
  const members: Map<string, Member> = new Map();
  for (const [name, { set, writable, value }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
    if (areFields || typeof value !== 'function')
      members.set(fold(name), { name, isWritable: !!(set ?? writable), isNative });
  }
  return members;
}

export function isCustom(element: Element): boolean {
  return tagOf(element).includes('-') || attributeOf(element, 'is') !== null;
}

/** The member that an attribute's name stands for. Methods are none, and neither is what all objects have. */
export function findMember(element: Element, name: string): Member | undefined {
  const key = fold(name);
  let prototype: object = Object.getPrototypeOf(element);
  for (; Object.getPrototypeOf(prototype); prototype = Object.getPrototypeOf(prototype)) {
    const member = remembered(tables, prototype, () =>
      ownMembers(prototype, Object.hasOwn(prototype, Symbol.toStringTag)),
    ).get(key);
    if (member) return member;
  }
  // A built-in element has no fields, but a form lists its inputs as if it had. Those cannot be written.
  const field = isCustom(element) ? ownMembers(element, false, true).get(key) : undefined;
  return field?.isWritable || tagOf(element) !== 'form' ? field : undefined;
}
