/** A class or a built-in such as `String`; also an abstract class, and one with a private constructor. */
export interface ClassOf<Instance = unknown> {
  readonly name: string;
  readonly prototype: Instance;
}

/** SameValueZero. */
export function isSame(first: unknown, second: unknown): boolean {
  return first === second || (first !== first && second !== second);
}

export function areSame(first: unknown[], second: unknown[]): boolean {
  return first.length === second.length && first.every((each, index) => isSame(each, second[index]));
}

/** Whether it is a value of one of `Temporal`'s classes, the engine's own or a polyfill's. */
export function isTemporal(value: unknown): value is object {
  return Object.prototype.toString.call(value).startsWith('[object Temporal.');
}

/** Whether it is an object of no class, of this frame or another. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  const prototype: object | null | false = typeof value === 'object' && !!value && Object.getPrototypeOf(value);
  return prototype === null || (!!prototype && !Object.getPrototypeOf(prototype));
}

/** The engine's own copy of a name that was put together at run time. Looking members up by any other is slow. */
export function intern(name: string): string {
  return Object.keys({ [name]: 0 })[0]!;
}

const { hasOwnProperty } = Object.prototype;

/** `Object.hasOwn` takes several times as long in V8, and every binding asks this of both its ends. */
export function hasOwn(object: object, key: string): boolean {
  return hasOwnProperty.call(object, key);
}

export function findDescriptor(object: object | null, key: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, key) ?? findDescriptor(Object.getPrototypeOf(object), key);
}

/** Has Vue's `ref` and `reactive` leave such objects as they are: a proxy has neither their private fields nor their identity. */
export function shunProxies(object: object): void {
  Object.defineProperty(object, '__v_skip', { value: true, writable: true, configurable: true });
}
