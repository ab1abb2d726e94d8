import { DEV } from '../dev.js';
import { BindableError, typeName } from '../core/errors.js';
import { show } from '../core/explain.js';
import { localize, useCulture } from './culture.js';
import { parseNumber } from './parse-number.js';
import { kindOf, type ValueKind, type ValueType } from './value-type.js';

function toNumber(value: unknown): number | undefined {
  if (typeof value === 'boolean') return +value;
  // Number() alone would also take '', '0x10' and 'Infinity'.
  const isDecimal = typeof value === 'string' && /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(value);
  // Zero has no minus.
  return isDecimal && isFinite(+(value as string)) ? +(value as string) || 0 : undefined;
}

function toBigInt(value: unknown): bigint | undefined {
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return BigInt(value as number);
  const digits = typeof value === 'string' && /^\s*([+-]?\d+)(\.0*)?\s*$/.exec(value)?.[1];
  return digits ? BigInt(digits) : undefined;
}

function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value === value ? !!value : undefined;
  return typeof value === 'string' && /^\s*(true|false)\s*$/i.test(value) ? /t/i.test(value) : undefined;
}

function toText(value: unknown): string | undefined {
  return typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint' ? `${value}` : undefined;
}

/** ISO 8601 alone, since engines differ on all else. Without an offset it is local time. */
export function toDate(value: unknown): Date | undefined {
  const pattern = /^\s*((?:[+-]\d\d)?\d{4}-\d\d-(\d\d))(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?\s*$/;
  const [, day, dayOfMonth, time = 'T00:00'] = (typeof value === 'string' && pattern.exec(value)) || [];
  // An engine takes 30 February for a day in March.
  const date = day && new Date(day).getUTCDate() === +dayOfMonth! ? new Date(day + time) : undefined;
  return isNaN(date as never) ? undefined : date;
}

const CONVERSIONS: Partial<Record<ValueKind, (value: unknown) => unknown>> = {
  string: toText,
  number: toNumber,
  bigint: toBigInt,
  boolean: toBoolean,
  date: toDate,
};

/** Whether text can be converted to it. */
export function isScalar({ kind }: ValueType): boolean {
  return !!CONVERSIONS[kind!];
}

/** In development, why each conversion has failed, without the advice. What helps a binding does not help `restore`. */
export const mismatches: WeakMap<object, string> = /* @__PURE__ */ new WeakMap();

function explainMismatch({ kind, choices, refusesArrays }: ValueType, value: unknown): string {
  return choices
    ? `${show(value)} is none of ${choices.map(show).join(', ')}.`
    : `Cannot make ${kind === 'object' ? 'an' : 'a'} ${refusesArrays ? 'collection' : kind} of ${show(value)}.`;
}

function failure(type: ValueType, value: unknown): BindableError {
  const error = new BindableError(
    'conversion-failed',
    typeName(value),
    DEV &&
      `${explainMismatch(type, value)} ${type.choices ? 'Correct the value, or give' : 'Give'} the binding a converter.`,
  );
  if (DEV) mismatches.set(error, explainMismatch(type, value));
  return error;
}

function convertItems(item: ValueType, items: unknown[]): unknown[] {
  const converted = items.map((each) => convertValue(item, each));
  return converted.some((each, index) => !Object.is(each, items[index])) ? converted : items;
}

/** Gives a value the type, strictly, or throws `conversion-failed`. Null and undefined pass. */
export function convertValue(type: ValueType, value: unknown): unknown {
  const { kind, choices, blanks, item } = type;
  if (value == null || kind === undefined || kind === 'any') return value;
  const isText = typeof value === 'string';
  if (Object(value) === value && (kind === 'object' || kind === kindOf(value))) {
    return item && isScalar(item) && Array.isArray(value) ? convertItems(item, value) : value;
  }
  const converted = typeof value === kind ? value : CONVERSIONS[kind]?.(value);
  // A number may be a sum of flags, so only text is held to the members of an enum.
  if (converted !== undefined && (!choices || !(isText || kind === 'string') || choices.includes(converted)))
    return converted;
  if (isText && blanks?.length && !value.trim()) return blanks[0];
  // The type is only inferred from earlier values, so this one may pass.
  if (!isText && type.isInferred) return value;
  throw failure(type, value);
}

/** The same for a source, and strict even if the type is only inferred. Empty text becomes null if the member has held null. */
export function convertEdit(type: ValueType, value: unknown): unknown {
  if (type.refusesArrays && Array.isArray(value)) throw failure(type, value);
  if (!type.isInferred) return convertValue(type, value);
  return value === '' && type.blanks?.length ? type.blanks[0] : convertValue({ ...type, isInferred: false }, value);
}

/** What stands for a field's null in the type. */
export function blankOf(type: ValueType): unknown {
  const { blanks, kind } = type;
  if (blanks?.length) return blanks[0];
  if (kind === 'string') return convertValue(type, '');
  if (!blanks || !kind || kind === 'any') return null;
  throw failure(type, null);
}

export function isNumeric({ kind }: ValueType): boolean {
  return kind === 'number' || kind === 'bigint';
}

/** Does the culture's part of a conversion between a number and text for people. `convertValue` does the rest. */
export function translate(type: ValueType, value: unknown): unknown {
  if (type.kind === 'string' && !type.choices) return localize(value);
  return typeof value === 'string' && isNumeric(type) ? parseNumber(useCulture(), value, '') : value;
}
