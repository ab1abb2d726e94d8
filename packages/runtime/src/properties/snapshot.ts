import { listProperties } from './class-table.js';
import { isData } from './tree.js';
import { readValue, resolve } from './values.js';

/** An object's plain fields and bindable values, without its place in the tree. */
export function snapshot(owner: object): Record<string, unknown> {
  const values: [string, unknown][] = listProperties(owner)
    .filter(isData)
    .map((property) => [property.propertyName, readValue(owner, resolve(owner, property))]);
  return { ...owner, ...Object.fromEntries(values) };
}
