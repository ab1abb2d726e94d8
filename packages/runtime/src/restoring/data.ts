// What `restore` is given: data that nobody has checked.
import { DEV } from '../dev.js';
import { BindableError, typeName } from '../core/errors.js';
import { REACTIONS } from '../properties/bindable-property.js';

export type Data = Record<string, unknown>;

/** An `ObservableCollection`, an `ObservableSet` or an `ObservableMap`. By its members, so that none is bundled for it. */
export interface Collection extends Iterable<unknown> {
  replaceAll(items: Iterable<unknown>): void;
}

/** Deeper data is refused before anything is done with it, so nothing here can overflow the stack. */
const DEEPEST = 100;

export function isBindable(value: unknown): value is object {
  return typeof value === 'object' && value !== null && REACTIONS in value;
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

/** As `JSON.parse` makes them, in any realm. */
export function isPlain(value: unknown): value is Data {
  const prototype: object | null | false = typeof value === 'object' && value !== null && Object.getPrototypeOf(value);
  return prototype === null || (!!prototype && !Object.getPrototypeOf(prototype));
}

/** Without `__proto__`, which a later `Object.assign` would take for the prototype. */
export function entriesOf(data: Data): [string, unknown][] {
  return Object.entries(data).filter(([name]) => name !== '__proto__');
}

/** So that an edit of the restored object does not change the data, which may be needed again. */
export function copyOf(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(copyOf);
  return isPlain(data) ? Object.fromEntries(entriesOf(data).map(([name, value]) => [name, copyOf(value)])) : data;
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
  _path: string = '';
  readonly _cause: unknown;

  constructor(cause: unknown) {
    this._cause = cause;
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

/** Runs the work for one step of the path: a member's name, or an item's index or key. */
export function at<Result>(step: string | [key: string | number], job: () => Result): Result {
  try {
    return job();
  } catch (error) {
    const refusal = error instanceof Refusal ? error : (refusals.get(error as object) ?? new Refusal(error));
    refusal._path = (typeof step === 'string' ? `.${step}` : `[${step[0]}]`) + refusal._path;
    throw refusal;
  }
}
