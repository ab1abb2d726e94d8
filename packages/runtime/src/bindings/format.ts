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

function explainBrace(format: string): string {
  const [placeholder, pattern = ''] = /\{\d+:(?![FNPD](?:1?\d)?\})([^{}]+)\}/i.exec(format) ?? [];
  const instead = 'as the stringFormat; in markup, register it as a converter';
  if (/^C\d*$/i.test(pattern)) {
    return (
      `${placeholder} needs a currency, and formats have no culture. Write the sign yourself, as in \${0:N2}, or pass ` +
      `new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }).format ${instead}.`
    );
  }
  if (/^[gGmMoOrRstTuUyY]$|yy|MM|dd|HH|hh|mm|ss|^[dMy/.-]{3,}$/.test(pattern)) {
    return `${placeholder} is a date format, and there are none. ${dateAdvice()}`;
  }
  const start = placeholder ? `${placeholder} is no format.` : 'A brace begins no placeholder.';
  return `${start} Write {0}, {0:F2}, {0:N0}, {0:P1} or {0:D3}, and {{ or }} for a brace.`;
}

function dateAdvice(): string {
  return (
    "Pass new Intl.DateTimeFormat(locale, { dateStyle: 'medium' }).format as the stringFormat; in markup, register " +
    'it as a converter. A date input needs no format.'
  );
}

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
            : explainBrace(format)),
      );
    }
  }
  return (...values): string =>
    format.replace(TOKEN, (token: string, index?: string, kind?: string, digits?: string): string => {
      if (!index) return token[0]!;
      const value: unknown = values[+index] ?? '';
      // In .NET these letters stand for date formats too.
      if (kind && value instanceof Date) {
        throw new BindableError(
          'invalid-format',
          format,
          DEV && `${token} formats numbers, not dates. ${dateAdvice()}`,
        );
      }
      return kind && (typeof value === 'number' || typeof value === 'bigint')
        ? (numberFormatters[kind + digits] ??= numberFormatter(kind.toUpperCase(), digits))(value)
        : String(value);
    });
}

/** Takes off what a format has put around its one value. With `isNumber` also its separators and its per cent. */
export function unformat(format: string | Formatter, text: string, isNumber: boolean): string {
  if (typeof format === 'function') {
    // A function cannot be undone. But where it writes 1.234 for over a thousand, a dot must not pass for a decimal point.
    if (!isNumber || !text.includes('.') || !/1\.23/.test(format(1234.5))) return text;
    throw new BindableError(
      'conversion-failed',
      text,
      DEV && 'The format groups digits with a dot. Give the binding a converter that reads them.',
    );
  }
  let kind = '';
  const parts = format
    .replace(TOKEN, (token: string, index?: string, letter: string = ''): string => {
      if (index) kind = letter.toUpperCase();
      return index ? '\0' : token[0]!;
    })
    .split('\0');
  if (parts.length !== 2) return text;
  const [before, after] = (isNumber ? parts.map((part) => part.trim()) : parts) as [string, string];
  if (isNumber) text = text.trim();
  if (text.startsWith(before)) text = text.slice(before.length);
  if (text.endsWith(after)) text = text.slice(0, text.length - after.length);
  if (!isNumber) return text;

  if (kind === 'P') text = text.replace(/\s*%\s*$/, '');
  // An edit leaves the groups uneven. But `1,5` more likely has a decimal comma, and must not become 15.
  if (/[NP]/.test(kind) && /^\s*[+-]?\d[\d,]*(\d{3}|\.\d*)\s*$/.test(text)) text = text.replaceAll(',', '');
  // Dividing would turn 7.1 into 0.07099999999999999.
  return kind === 'P' && /\d/.test(text) ? `${text.trim()}e-2` : text;
}
