export function isPlain(value: unknown): value is object {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

export function hasSameItems(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((item, index) => Object.is(item, second[index]));
}
