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

/** Marks the runtime's commands, which are what an object does and not what it holds. */
export const IS_COMMAND: unique symbol = Symbol();

export function withoutCommands(values: Record<string, unknown>): Record<string, unknown> {
  for (const name in values) {
    if ((values[name] as { [IS_COMMAND]?: unknown } | undefined)?.[IS_COMMAND]) delete values[name];
  }
  return values;
}
