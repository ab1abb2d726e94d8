import { readProperty } from './access.js';
import { REACTIONS } from './bindable-property.js';
import { dataProperties } from './tree.js';

export function isBindable(value: unknown): value is object {
  return typeof value === 'object' && value !== null && REACTIONS in value;
}

/** An object's plain fields and bindable values, without its place in the tree. */
export function snapshot(owner: object): Record<string, unknown> {
  const properties = dataProperties(Object.getPrototypeOf(owner));
  return { ...owner, ...Object.fromEntries(properties.map((each) => [each.propertyName, readProperty(owner, each)])) };
}

/** Marks commands and change trackers, which are what an object does and not what it holds. */
export const IS_NO_DATA: unique symbol = Symbol();

export function isData(value: unknown): boolean {
  return !(value as { [IS_NO_DATA]?: unknown } | undefined)?.[IS_NO_DATA];
}

export function onlyData(values: Record<string, unknown>): Record<string, unknown> {
  for (const name in values) if (!isData(values[name])) delete values[name];
  return values;
}
