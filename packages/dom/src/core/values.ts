import { convertValue, type CollectionChange, type ObservableCollection } from '@bindable-props/runtime';
import { followWeakly } from './weakly.js';

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

export function toText(value: unknown): string {
  // An object without a prototype has no text.
  return typeof value === 'string' ? value : (value?.toString as unknown) ? String(value) : '';
}

/** Markup has only text, so `FallbackValue=false` must mean false. */
export function isOn(value: unknown): boolean {
  return typeof value === 'string' ? !/^(\s*false\s*)?$/i.test(value) : !!value;
}

/** SameValueZero, and two dates by their time: an element makes a new one whenever it is asked. */
export function isEqual(first: unknown, second: unknown): boolean {
  return first instanceof Date && second instanceof Date ? Object.is(+first, +second) : [first].includes(second);
}

/** The value of the sample's type that the text stands for. Undefined if it stands for none. */
export function readLike(text: string, sample: unknown): unknown {
  const kind = sample instanceof Date ? 'date' : typeof sample;
  try {
    return convertValue({ kind: kind as 'date' }, text);
  } catch {
    return undefined;
  }
}

/** Whether `text` is a way to write the value. A number or a date has several. */
export function spells(text: string, value: unknown): boolean {
  return text === toText(value) || (value !== undefined && isEqual(readLike(text, value), value));
}

export function isList(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

/** By its members, so that a program without the class does not bundle it. */
export function isCollection(value: unknown): value is ObservableCollection {
  return typeof (value as ObservableCollection | undefined)?.collectionChanged?.subscribe === 'function';
}

export interface CollectionFollower {
  onCollectionChanged(change: CollectionChange<unknown>): void;
}

function subscribe(collection: ObservableCollection, follower: WeakRef<CollectionFollower>): () => void {
  return collection.collectionChanged.subscribe((_, change) => follower.deref()?.onCollectionChanged(change));
}

/** Returns what stops that; undefined if the value is no collection. */
export function followCollection(follower: CollectionFollower, value: unknown): (() => void) | undefined {
  return isCollection(value) ? followWeakly(follower, value, subscribe) : undefined;
}
