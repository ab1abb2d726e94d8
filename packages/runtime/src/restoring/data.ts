// What `restore` is given: data that nobody has checked.
import { DEV } from '../dev.js';
import { BindableError, typeName } from '../core/errors.js';
import { readProperty } from '../properties/access.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { dataProperties } from '../properties/tree.js';

export type Data = Record<string, unknown>;

/** An `ObservableCollection`, an `ObservableSet` or an `ObservableMap`. By its members, so that none is bundled for it. */
export interface Collection extends Iterable<unknown> {
  replaceAll(items: Iterable<unknown>): void;
}

/** Deeper data is refused before anything is done with it, so nothing here can overflow the stack. */
const DEEPEST = 100;

/** Listing them is slow, and a long list has many objects of one class. */
const declarations: WeakMap<object, BindableProperty[]> = /* @__PURE__ */ new WeakMap();

export function propertiesOf(owner: object): BindableProperty[] {
  const prototype: object = Object.getPrototypeOf(owner);
  if (!declarations.has(prototype)) declarations.set(prototype, dataProperties(prototype));
  return declarations.get(prototype)!;
}

/** A bindable property, or else the plain field of that name. */
export function readMember(owner: object, name: string, property: BindableProperty | undefined): unknown {
  return property ? readProperty(owner, property) : (owner as Data)[name];
}

export function refuse(code: 'conversion-failed' | 'invalid-argument', explanation?: string | false): never {
  throw new BindableError(code, 'restore', explanation);
}

export function isCollection(value: unknown): value is Collection {
  return (
    typeof value === 'object' &&
    value !== null &&
    'collectionChanged' in value &&
    'replaceAll' in value &&
    !isPlain(value)
  );
}

/** A map's pairs are new each time, so they are taken apart. */
export function contentsOf(collection: Collection): unknown[] {
  return collection instanceof Map ? [...collection].flat() : [...collection];
}

/** As `JSON.parse` makes them, in any realm. */
export function isPlain(value: unknown): value is Data {
  const prototype: object | null | false = typeof value === 'object' && value !== null && Object.getPrototypeOf(value);
  return prototype === null || (!!prototype && !Object.getPrototypeOf(prototype));
}

/** Without `__proto__`, which a later `Object.assign` would take for the prototype. */
export function entriesOf(data: Data): [string, unknown][] {
  return Object.entries(data).filter(([name]) => name !== '__proto__');
}

/** The copies that makers have been given in this call. A maker that restores in turn passes parts of its copy on. */
export const copies: Set<unknown> = /* @__PURE__ */ new Set();

/** For a maker, so that an edit of what it makes does not change the data, which may be needed again. */
export function copyOf(data: unknown): unknown {
  if (copies.has(data) || (!Array.isArray(data) && !isPlain(data))) return data;
  const copy = Array.isArray(data)
    ? data.map(copyOf)
    : Object.fromEntries(entriesOf(data).map(([name, value]) => [name, copyOf(value)]));
  copies.add(copy);
  return copy;
}

export function checkDepth(data: unknown, depth: number = 1): void {
  if (!Array.isArray(data) && !isPlain(data)) return;
  if (depth > DEEPEST)
    throw new BindableError(
      'too-deep',
      'restore',
      DEV && `The data is nested more than ${DEEPEST} levels deep. Store it flatter.`,
    );
  for (const value of Object.values(data)) checkDepth(value, depth + 1);
}

/** On its way out, it gathers the path to the value that was refused. */
export class Refusal {
  readonly _path: string;
  readonly _cause: unknown;

  constructor(cause: unknown, path: string = '') {
    this._cause = cause;
    this._path = path;
  }

  _toError(root: object): BindableError {
    const cause = this._cause;
    const isOurs = cause instanceof BindableError;
    const text = isOurs
      ? cause.message.slice(cause.member.length + 2).replace(/ ?\[[a-z-]+\]$/, '')
      : `${(cause as Error)?.message ?? cause}`;
    const explanation =
      DEV &&
      `Nothing was restored. ${text.replace(/,? or give the binding a converter|Give the binding a converter/, (found) => (found[0] === 'G' ? 'Correct the data, or pass a maker' : ', or pass a maker'))}`;
    return Object.assign(
      new BindableError(isOurs ? cause.code : 'invalid-value', typeName(root) + this._path, explanation),
      { cause },
    );
  }
}

/** The errors that `restore` has thrown, so that an outer call can tell one that has come through a maker. */
export const refusals: WeakMap<object, Refusal> = /* @__PURE__ */ new WeakMap();

/** A member's name, or an item's index or key. */
type PathStep = string | [key: string | number];

export function refusalAt(step: PathStep, error: unknown): Refusal {
  const inner = error instanceof Refusal ? error : (refusals.get(error as object) ?? new Refusal(error));
  return new Refusal(inner._cause, (typeof step === 'string' ? `.${step}` : `[${step[0]}]`) + inner._path);
}

/** Runs the work for one step of the path. */
export function at<Result>(step: PathStep, job: () => Result): Result {
  try {
    return job();
  } catch (error) {
    throw refusalAt(step, error);
  }
}
