// Wording for development builds. Nothing here reaches a production bundle.
import { typeName } from './errors.js';

/** Shows a value without running any of its code. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'object' && value ? `an instance of ${typeName(value)}` : String(value);
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length]!;
}

export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let limit = Math.max(2, Math.floor(name.length / 3));
  for (const candidate of candidates) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (candidate !== name && distance <= limit && distance < name.length) [nearest, limit] = [candidate, distance - 1];
  }
  return nearest;
}

/** A sentence that offers the name, with a leading space. Nothing if there is none. */
export function offer(nearest: string | undefined): string {
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}

/** A sentence about the first option that is not known, if there is one. Unlisted names are known, but never offered. */
export function explainUnknownOption(
  options: object,
  names: readonly string[],
  unlisted: readonly string[] = [],
): string | undefined {
  const unknown = Object.keys(options).find((option) => !names.includes(option) && !unlisted.includes(option));
  return unknown === undefined ? undefined : `"${unknown}" is not an option.${offer(nearestName(unknown, names))}`;
}

/** The names of an object's own and inherited members. */
export function memberNames(object: unknown): string[] {
  // The own names of these are mostly indices, and there may be millions.
  const isIndexed = typeof object === 'string' || Array.isArray(object) || ArrayBuffer.isView(object);
  let names: string[] = [];
  let level: object | null = isIndexed ? Object.getPrototypeOf(object) : Object(object);
  for (; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    names = names.concat(Object.getOwnPropertyNames(level));
  }
  return names;
}
