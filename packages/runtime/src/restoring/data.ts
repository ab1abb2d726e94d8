// What `restore` is given: data that nobody has checked.
import { isPlain } from '../core/values.js';
import { DEV } from '../dev.js';
import { BindableError, typeName } from '../core/errors.js';
import { readProperty } from '../properties/access.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { mismatches } from '../bindings/conversion.js';
import { type Data } from '../undoing/shapes.js';

/** Deeper data is refused before anything is done with it, so nothing here can overflow the stack. */
const DEEPEST = 100;

function explain(cause: unknown): string {
  if (!(cause instanceof BindableError)) return `${(cause as Error)?.message ?? cause}`;
  return mismatches.has(cause)
    ? `${mismatches.get(cause)} Correct the data, or pass a maker.`
    : (cause.explanation ?? '');
}

/** A bindable property, or else the plain field of that name. */
export function readMember(owner: object, name: string, property: BindableProperty | undefined): unknown {
  return property ? readProperty(owner, property) : (owner as Data)[name];
}

export function refuse(code: 'conversion-failed' | 'invalid-argument', explanation?: string | false): never {
  throw new BindableError(code, 'restore', explanation);
}

/** Without `__proto__`, which a later `Object.assign` would take for the prototype. */
export function entriesOf(data: Data): [string, unknown][] {
  return Object.entries(data).filter(([name]) => name !== '__proto__');
}

export function isContainer(data: unknown): data is Data | unknown[] {
  return Array.isArray(data) || isPlain(data);
}

/** The copies that makers have been given in this call. A maker that restores in turn passes parts of its copy on. */
const copies: Set<unknown> = /* @__PURE__ */ new Set();
/** By the data. What stands at several places inside it is copied once, or the time could double with each level. */
const innerCopies: Map<unknown, unknown> = /* @__PURE__ */ new Map();

export function forgetCopies(): void {
  copies.clear();
  innerCopies.clear();
}

function innerCopyOf(data: unknown): unknown {
  if (!isContainer(data)) return data;
  if (!innerCopies.has(data)) innerCopies.set(data, copyOf(data));
  return innerCopies.get(data);
}

/** For a maker, so that an edit of what it makes does not change the data, which may be needed again. */
export function copyOf(data: unknown): unknown {
  if (copies.has(data) || !isContainer(data)) return data;
  const copy = Array.isArray(data)
    ? data.map(innerCopyOf)
    : Object.fromEntries(entriesOf(data).map(([name, value]) => [name, innerCopyOf(value)]));
  copies.add(copy);
  return copy;
}

/** `checked` has the greatest depth at which each part has been found to fit. */
export function checkDepth(data: unknown, depth: number = 1, checked: Map<unknown, number> = new Map()): void {
  if (!isContainer(data) || checked.get(data)! >= depth) return;
  if (depth > DEEPEST)
    throw new BindableError(
      'too-deep',
      'restore',
      DEV && `The data is nested more than ${DEEPEST} levels deep. Store it flatter.`,
    );
  for (const value of Object.values(data)) checkDepth(value, depth + 1, checked);
  checked.set(data, depth);
}

/** On its way out, it gathers the path to the value that was refused. */
export class Refusal {
  readonly _path: string;
  readonly _cause: unknown;

  constructor(cause: unknown, path: string = '') {
    this._cause = cause;
    this._path = path;
  }

  _toError(root: object, isUndone: boolean): BindableError {
    const cause = this._cause;
    const isOurs = cause instanceof BindableError;
    const explanation =
      DEV &&
      `${isUndone ? 'Nothing was restored.' : 'It failed, and a listener keeps the old values from coming back.'} ${explain(cause)}`;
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
