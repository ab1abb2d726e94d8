// For users' tests. Bindable values are in private fields, where a test runner does not look.
import { isBindable, snapshot, onlyData } from './properties/snapshot.js';

/** What Jest and Vitest give a tester as `this`. */
export interface TesterContext {
  equals(first: unknown, second: unknown, testers?: never[]): boolean;
}

/** The pairs that are being compared. One that is met again, by a circle, differs only if something else does. */
const comparing: [unknown, unknown][] = [];

function isCollection(value: unknown): value is Iterable<unknown> {
  return isBindable(value) && 'collectionChanged' in value && Symbol.iterator in value;
}

/** An observable map or set. Its `toJSON` gives the plain data that a test may compare it with. */
function isKeyed(value: unknown): value is { toJSON(): unknown } {
  return (value instanceof Map || value instanceof Set) && 'collectionChanged' in value;
}

function unwrapKeyed(value: unknown, other: unknown): unknown {
  if (!isKeyed(value)) return value;
  if (!(other instanceof Map || other instanceof Set)) return value.toJSON();
  return value instanceof Map ? new Map(value) : new Set(value as object as Set<unknown>);
}

/** A plain object with the same data. `other` is what it is compared with. */
function unwrap(value: unknown, other: unknown): unknown {
  if (!isBindable(value)) return unwrapKeyed(value, other);
  if (isCollection(value) && Array.isArray(other)) return [...value];
  const data = onlyData(snapshot(value));
  if (isCollection(value)) data['[items]'] = [...value];
  // A test may name a getter, as in `toMatchObject({ total: 3 })`.
  for (const name of isBindable(other) ? [] : Object.keys(other ?? {}))
    if (name in value) data[name] = Reflect.get(value, name);
  // A strict comparison goes by the constructor.
  return Object.assign(Object.create(Object.defineProperty({}, 'constructor', { value: value.constructor })), data);
}

/**
 * Makes `toEqual` and its relatives compare bindable values, plain fields and a collection's items, but not contexts,
 * parents or listeners: `expect.addEqualityTesters([bindableEquality])`.
 */
export function bindableEquality(
  this: TesterContext,
  first: unknown,
  second: unknown,
  testers?: unknown[],
): boolean | undefined {
  if (![first, second].some((each) => isBindable(each) || isKeyed(each))) return undefined;
  if (first === second || comparing.some((pair) => pair[0] === first && pair[1] === second)) return true;
  comparing.push([first, second]);
  try {
    const isEqual = this.equals(unwrap(first, second), unwrap(second, first), testers as never[]);
    // Two elements must be alike as elements too, which the runner goes on to see.
    return isEqual && 'nodeType' in Object(first) && 'nodeType' in Object(second) ? undefined : isEqual;
  } finally {
    comparing.pop();
  }
}
