// Reading and writing one step of a path.
import { DEV } from '../dev.js';
import { findProperty } from '../properties/bindable-property.js';
import { memberError, type BindableError } from '../core/errors.js';
import { memberNames, nearestName, offer } from '../core/explain.js';
import { findDescriptor, isPlain } from '../core/values.js';
import { UNSET } from './markers.js';
import type { Step } from './path.js';

/** A `Map`, an `ObservableCollection`, or anything else that is indexed through `get` and `set`. */
interface Indexer {
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): unknown;
  has?(key: unknown): boolean;
}

type Members = Record<string, unknown>;

export function isIndexer(object: unknown, step: Step): object is Indexer {
  return step._isIndex && typeof (object as Indexer).get === 'function';
}

/** `[1]` is the number, unless a map has it as text. */
function keyFor(indexer: Indexer, { _key: key }: Step): string | number {
  return `${+key}` === key && !indexer.has?.(key) ? +key : key;
}

function missingError(object: unknown, key: string): BindableError {
  const nearest = DEV ? nearestName(key, memberNames(object)) : undefined;
  const error = memberError(
    'missing-member',
    object,
    key,
    DEV &&
      `The source has no such member.${offer(nearest)} Correct the path, or add the member.${isPlain(object) ? ` If it may be absent, write ${key}? in the path.` : ''}`,
  );
  if (DEV) error.suggestion = nearest;
  return error;
}

/** The value at `step`. An absent entry is `UNSET`, since collections fill up later; an absent member throws, unless it is optional. */
export function readStep(object: unknown, step: Step): unknown {
  if (isIndexer(object, step)) {
    const key = keyFor(object, step);
    const entry = object.get(key);
    return entry === undefined && !object.has?.(key) ? UNSET : entry;
  }
  const value = (object as Members)[step._key];
  return value === undefined ? explainUndefined(object, step) : value;
}

function explainUndefined(object: unknown, step: Step): unknown {
  const descriptor = findDescriptor(Object(object), step._key);
  // `in` as well, for a Proxy that answers for members which it does not list.
  if (descriptor ? descriptor.get || !descriptor.set : step._key in Object(object)) return undefined;
  if (step._isIndex || step._isOptional) return UNSET;
  throw missingError(object, step._key);
}

/** Throws if `step` names something that is there but cannot be written. */
export function checkWritable(object: unknown, step: Step): void {
  const descriptor = findDescriptor(Object(object), step._key);
  const isReadOnly: unknown = isIndexer(object, step)
    ? !object.set
    : descriptor &&
      (!(descriptor.set || descriptor.writable) || findProperty(Object.getPrototypeOf(object), step._key)?.isReadOnly);
  if (isReadOnly) {
    throw memberError(
      'read-only',
      object,
      step._key,
      DEV && 'The source cannot be written. Give it a setter, or bind it with BindingMode.OneWay.',
    );
  }
}

export function writeStep(object: unknown, step: Step, value: unknown): void {
  try {
    if (isIndexer(object, step)) object.set(keyFor(object, step), value);
    else if (step._key in Object(object) || (step._isOptional && isPlain(object)))
      (object as Members)[step._key] = value;
    else throw missingError(object, step._key);
  } catch (error) {
    // Looking this up first would slow every write down.
    checkWritable(object, step);
    throw error;
  }
}

/** What is at `step`, if anything. */
export function peekStep(end: unknown, step: Step): unknown {
  const value = step._isIndex ? readStep(end, step) : (end as Members)[step._key];
  return value === UNSET ? undefined : value;
}
