import { DEV } from '../dev.js';
import { BindableError, typeName } from '../core/errors.js';
import { show } from '../core/explain.js';

function toNumber(value: unknown): number | undefined {
  if (typeof value === 'boolean') return +value;
  // Number() alone would also take '', '0x10' and 'Infinity'.
  const isDecimal = typeof value === 'string' && /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(value);
  return isDecimal && isFinite(+(value as string)) ? +(value as string) : undefined;
}

function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'number') return isNaN(value) ? undefined : !!value;
  return typeof value === 'string' && /^\s*(true|false)\s*$/i.test(value) ? /t/i.test(value) : undefined;
}

function toText(value: unknown): string | undefined {
  return typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint' ? `${value}` : undefined;
}

/**
 * Converts strictly between strings, numbers and booleans. Null and undefined pass, and so does every value whose
 * destination has another `type`.
 */
export function convertTo(type: unknown, value: unknown): unknown {
  if (value == null) return value;
  let converted: unknown = value;
  if (type === String && typeof value !== 'string') converted = toText(value);
  else if (type === Number && typeof value !== 'number') converted = toNumber(value);
  else if (type === Boolean && typeof value !== 'boolean') converted = toBoolean(value);
  if (converted !== undefined) return converted;
  throw new BindableError(
    'conversion-failed',
    typeName(value),
    DEV && `Cannot make a ${(type as () => void).name} of ${show(value)}. Give the binding a converter.`,
  );
}
