// What a binding knows of the values that belong at one of its ends.
import type { BindableProperty } from '../properties/bindable-property.js';
import type { Member } from '../properties/members.js';
import type { Alternatives } from '../properties/property-options.js';
import type { State } from '../properties/state.js';

export type ValueKind = 'string' | 'number' | 'boolean' | 'bigint' | 'date' | 'list' | 'object' | 'any';

export interface ValueType {
  /** Undefined while nothing has shown it. */
  readonly kind: ValueKind | undefined;
  /** Which of null and undefined are allowed. Undefined if the declaration cannot tell. */
  readonly blanks?: readonly (null | undefined)[] | undefined;
  /** The members of an enum or of a union of literals. */
  readonly choices?: readonly unknown[] | undefined;
  /** The type of a list's items. */
  readonly item?: ValueType | undefined;
  /** Whether the list is of another class, such as a set or a collection. */
  readonly refusesArrays?: boolean;
  /** The entry of `valueType`, or the `returnType`, that has given the kind. */
  readonly declaredAs?: unknown;
  /** Whether only values have shown it. A declaration may allow more. */
  readonly isInferred?: boolean;
}

export const ANYTHING: ValueType = { kind: 'any' };

export const CLASS_KINDS: Map<unknown, ValueKind> = new Map<unknown, ValueKind>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
  [Date, 'date'],
  [Array, 'list'],
  [Object, 'any'],
]);

export function kindOf(value: unknown): ValueKind | undefined {
  if (value == null) return undefined;
  if (Object(value) !== value) return CLASS_KINDS.get(value.constructor) ?? 'any';
  // `instanceof` would miss a date from another realm.
  return Object.prototype.toString.call(value) === '[object Date]'
    ? 'date'
    : Symbol.iterator in (value as object)
      ? 'list'
      : 'object';
}

function readAlternatives(alternatives: Alternatives, returnType: unknown = Object): ValueType {
  const shown = alternatives.filter((each) => each != null);
  const first = shown[0] ?? (returnType === Object ? undefined : returnType);
  const items = Array.isArray(first) ? first : (first as { items?: Alternatives } | undefined)?.items;
  return {
    kind: typeof first === 'function' ? (CLASS_KINDS.get(first) ?? 'object') : kindOf(items ?? first),
    blanks: [null, undefined].filter((blank) => alternatives.includes(blank)),
    choices: Object(first) !== first && shown.length ? shown : undefined,
    item: Array.isArray(items) ? readAlternatives(items) : undefined,
    refusesArrays: Array.isArray(items) && items !== first,
    declaredAs: first,
  };
}

function readDeclaration({ _alternatives: alternatives, _base: base, ...property }: BindableProperty): ValueType {
  const { returnType, defaultValue } = property;
  if (alternatives) {
    const own = readAlternatives(alternatives, returnType);
    return base && !alternatives.some((each) => each != null) ? declaredType(base) : own;
  }
  // It was written by hand or in format 1, where only a default can show that null is allowed.
  const blanks =
    defaultValue == null && !property._hasInitializer && !property._createDefault ? [defaultValue] : undefined;
  return { ...readAlternatives([returnType as object]), blanks: blanks as ValueType['blanks'] };
}

export function declaredType(property: BindableProperty): ValueType {
  return (property._type ??= readDeclaration(property)) as ValueType;
}

/** By object and member, what its values have shown. Bindings come and go, so they cannot keep it. */
const histories: WeakMap<object, Map<string, ValueType>> = /* @__PURE__ */ new WeakMap();

function learn(known: ValueType, value: unknown): ValueType {
  const kind = kindOf(value) ?? known.kind;
  // Only these can be looked into without being used up.
  const list = value as Partial<unknown[] & Set<unknown>> | null;
  const [first] = kind === 'list' && (list?.at || list?.add) ? (value as Iterable<unknown>) : [];
  return {
    kind,
    blanks: value == null && !known.blanks?.length ? [value] : (known.blanks ?? []),
    item: first == null ? known.item : { kind: kindOf(first), isInferred: true },
    isInferred: true,
  };
}

/** The type that a member's values have shown, `values` being the latest. */
export function learnType(owner: unknown, name: string, ...values: unknown[]): ValueType {
  const history = histories.get(owner as object) ?? new Map<string, ValueType>();
  const type = values.reduce(learn, history.get(name) ?? { kind: undefined });
  if (values.length && Object(owner) === owner) histories.set(owner as object, history.set(name, type));
  return type;
}

/**
 * What the declaration shows, and else the object's default or the last value that was not null.
 * `ignoresPresent` is for a value that the asking binding may have stored itself, and that so proves nothing.
 */
export function propertyType(state: State, member: Member, ignoresPresent?: boolean): ValueType {
  const { _property: property } = member;
  const declared = declaredType(property);
  if (declared.kind && (declared.kind !== 'list' || declared.item?.kind || !property._alternatives)) return declared;
  const first = state._default(member);
  const values = ignoresPresent ? [] : [state._read(member)];
  const history = learnType(state._owner, property.propertyName, ...values);
  const learned = learn(history, first);
  return {
    ...learned,
    kind: declared.kind ?? learned.kind,
    refusesArrays: !!declared.refusesArrays,
    blanks: declared.blanks!.length || declared.kind ? declared.blanks : learned.blanks,
    isInferred: !declared.kind,
  };
}
