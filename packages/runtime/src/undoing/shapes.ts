// What a model is made of, as `restore` and `trackChanges` see it.
import type { Source } from '../core/subscriptions.js';
import { isPlain, isSame, isTemporal } from '../core/values.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { dataProperties } from '../properties/tree.js';
import { EDITS } from '../collections/edits.js';

export type Data = Record<string, unknown>;

/** An `ObservableCollection`, an `ObservableSet` or an `ObservableMap`. It is known by a symbol, so that none is bundled for it. */
export interface Collection extends Iterable<unknown> {
  readonly [EDITS]: Source;
  replaceAll(items: Iterable<unknown>): void;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isCollection(value: unknown): value is Collection {
  return isObject(value) && EDITS in value;
}

/** A collection's items. A map makes new pairs at each reading, so its keys and values stand in turn. */
export function contentsOf(collection: Iterable<unknown>): unknown[] {
  return collection instanceof Map ? [...collection].flat() : [...collection];
}

/** Listing a class's properties is slow, and a long list has many objects of one class. */
const declarations: WeakMap<object, BindableProperty[]> = /* @__PURE__ */ new WeakMap();

export function propertiesOf(owner: object): BindableProperty[] {
  const prototype: object = Object.getPrototypeOf(owner);
  if (!declarations.has(prototype)) declarations.set(prototype, dataProperties(prototype));
  return declarations.get(prototype)!;
}

/** The values by which an object is compared, after the name of its kind. Undefined if only its identity counts. */
function partsOf(value: unknown): unknown[] | undefined {
  if (!isObject(value)) return undefined;
  if (isPlain(value)) {
    const names = Object.keys(value).sort();
    return ['Object', ...names, ...names.map((name) => value[name])];
  }
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (Array.isArray(value)) return [kind, ...value];
  if (kind === 'Date') return [kind, +value];
  return isTemporal(value) ? [kind, `${value}`] : undefined;
}

/** Compares dates, arrays and plain objects by what they hold, at any depth and in circles, and all else by identity. */
export function hasSameContent(first: unknown, second: unknown): boolean {
  if (!isObject(first) || first === second) return isSame(first, second);
  const pairs: [unknown, unknown][] = [[first, second]];
  const compared: Map<unknown, Set<unknown>> = new Map();
  for (const [one, other] of pairs) {
    if (compared.get(one)?.has(other)) continue;
    const [parts, otherParts] = [partsOf(one), partsOf(other)];
    if (!parts || parts.length !== otherParts?.length) return false;
    compared.set(one, (compared.get(one) ?? new Set()).add(other));
    parts.forEach((part, index) => isSame(part, otherParts[index]) || pairs.push([part, otherParts[index]]));
  }
  return true;
}
