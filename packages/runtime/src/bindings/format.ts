import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';

export type Formatter = (...values: unknown[]) => string;

/** An escaped brace, a placeholder, or a brace that is neither. */
const TOKEN: RegExp = /\{\{|\}\}|\{(\d+)(?::([FNPD])(1?\d)?)?\}|[{}]/gi;

function numberFormatter(kind: string, digits: string | undefined): (value: number | bigint) => string {
  const decimals = +(digits ?? 2);
  if (kind === 'D') {
    return (value): string => {
      if (typeof value === 'number' && !Number.isInteger(value)) {
        throw new BindableError('conversion-failed', `${value}`, DEV && 'D formats whole numbers. Use F or N.');
      }
      return `${BigInt(value)}`.replace(/\d+/, (magnitude) => magnitude.padStart(+(digits ?? 0), '0'));
    };
  }
  // One fixed locale, so that the same value gives the same text everywhere.
  return new Intl.NumberFormat('en-US', {
    style: kind === 'P' ? 'percent' : 'decimal',
    useGrouping: kind !== 'F',
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  }).format;
}

/** Making a number formatter is slow, and there are few distinct ones. */
const numberFormatters: Record<string, (value: number | bigint) => string> = {};

/** Checks a format such as `{0:F2} of {1}` that will be given `valueCount` values, and returns what applies it. */
export function parseFormat(format: string, valueCount: number): Formatter {
  for (const [token, index] of format.matchAll(TOKEN)) {
    if (token.length === 1 || +index! >= valueCount) {
      throw new BindableError(
        'invalid-format',
        format,
        DEV &&
          (index
            ? `${token} asks for a value that the binding does not have. The last is {${valueCount - 1}}.`
            : 'A brace begins no placeholder. Write {0}, {0:F2}, {0:N0}, {0:P1} or {0:D3}, and {{ or }} for a brace.'),
      );
    }
  }
  return (...values): string =>
    format.replace(TOKEN, (token: string, index?: string, kind?: string, digits?: string): string => {
      if (!index) return token[0]!;
      const value: unknown = values[+index] ?? '';
      return kind && (typeof value === 'number' || typeof value === 'bigint')
        ? (numberFormatters[kind + digits] ??= numberFormatter(kind.toUpperCase(), digits))(value)
        : String(value);
    });
}
