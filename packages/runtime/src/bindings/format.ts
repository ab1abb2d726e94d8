import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { isTemporal } from '../core/values.js';
import { toDate } from './conversion.js';
import { INVARIANT, localize, useCulture, type Conventions } from './culture.js';
import { parseNumber } from './parse-number.js';

export type Formatter = (values: unknown[], isForMachines?: boolean) => string;

/** An escaped brace, a placeholder, or a brace that is neither. */
const TOKEN: RegExp = /\{\{|\}\}|\{(\d+)(?::([FNPDCfnpdc]|[tg](?=\}))(1?\d)?)?\}|[{}]/g;

function formatterOf(culture: Conventions, letter: string, digits?: string): Intl.NumberFormat {
  // Without digits, a currency has its own number of decimals.
  const decimals = letter === 'D' ? 0 : (digits ?? (letter === 'C' ? undefined : 2));
  return (culture._formatters[letter + digits] ??= new Intl.NumberFormat(culture._locale, {
    style: letter === 'P' ? 'percent' : letter === 'C' ? 'currency' : 'decimal',
    currency: culture._currency,
    // Left to itself, Spanish would write 1234 without groups. That is right, so it is never forced.
    useGrouping: /[FD]/.test(letter) ? false : undefined,
    minimumIntegerDigits: (letter === 'D' && +digits!) || 1,
    minimumFractionDigits: decimals as number,
    maximumFractionDigits: decimals as number,
  }));
}

/** An amount of money is for people wherever it stands. */
function cultureFor(letter: string, isForMachines: boolean | undefined): Conventions {
  return isForMachines && letter !== 'C' ? INVARIANT : useCulture();
}

function formatNumber(value: number | bigint, letter: string, digits?: string, isForMachines?: boolean): string {
  if (letter === 'D') {
    if (typeof value === 'number' && !Number.isInteger(value))
      throw new BindableError('conversion-failed', `${value}`, DEV && 'D formats whole numbers. Use F or N.');
    value = BigInt(value);
  }
  const formatter = formatterOf(cultureFor(letter, isForMachines), letter, digits);
  const text = formatter.format(value);
  // What is rounded to zero has no minus.
  return value <= 0 && text === formatter.format(-0) ? formatter.format(0) : text;
}

/** A `Date`, or a value of `Temporal`. */
type Moment = Pick<Date, 'toLocaleString'>;

const DATE_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  d: { year: 'numeric', month: 'numeric', day: 'numeric' },
  D: { dateStyle: 'full' },
  t: { timeStyle: 'short' },
};

function formatDate(date: Moment, letter: string): string {
  if (letter === 'g') return `${formatDate(date, 'd')} ${formatDate(date, 't')}`;
  return date.toLocaleString(useCulture()._locale, DATE_STYLES[letter]);
}

/** ISO text counts as a date where the format asks for one. For `t`, a time by itself is enough. */
function momentOf(value: unknown, letter: string, isDateFormat: boolean): Moment | false | undefined {
  if (value instanceof Date || isTemporal(value)) return value;
  return isDateFormat && (toDate(value) ?? (letter === 't' && toDate(`2000-01-01T${value as string}`)));
}

const DATE_ADVICE: string =
  'Write {0:d}, {0:D}, {0:t} or {0:g}. For any other, pass the format of an Intl.DateTimeFormat as the stringFormat; ' +
  'in markup, register it as a converter. A date input needs no format.';

function explainBrace(format: string): string {
  const [placeholder, pattern = ''] = /\{\d+:(?!(?:[FNPDCfnpdc](?:1?\d)?|[tg])\})([^{}]+)\}/.exec(format) ?? [];
  if (/^[GmMoOrRsTuUyY]$|yy|MM|dd|HH|hh|mm|ss|^[dMy/.-]{3,}$/.test(pattern))
    return `${placeholder} is not one of the date formats. ${DATE_ADVICE}`;
  const start = placeholder ? `${placeholder} is no format.` : 'A brace begins no placeholder.';
  return `${start} Write {0}, {0:F2}, {0:N0}, {0:P1}, {0:C} or {0:D3}, and {{ or }} for a brace.`;
}

/** Checks a format such as `{0:F2} of {1}` that will be given `valueCount` values, and returns what applies it. */
export function parseFormat(format: string, valueCount: number): Formatter {
  const refuse = (explanation?: string | false): never => {
    throw new BindableError('invalid-format', format, explanation);
  };
  for (const [token, index] of format.matchAll(TOKEN)) {
    if (token.length === 1 || +index! >= valueCount) {
      refuse(
        DEV &&
          (index
            ? `${token} asks for a value that the binding does not have. The last is {${valueCount - 1}}.`
            : explainBrace(format)),
      );
    }
  }
  return (values, isForMachines): string =>
    format.replace(TOKEN, (token: string, index?: string, letter?: string, digits?: string): string => {
      if (!index) return token[0]!;
      const value: unknown = values[+index] ?? '';
      const isDateFormat = !!letter && !digits && /[dDtg]/.test(letter);
      const moment = letter && momentOf(value, letter, isDateFormat);
      if (moment) {
        if (!isDateFormat) refuse(DEV && `${token} formats numbers, not dates. ${DATE_ADVICE}`);
        return formatDate(moment, letter);
      }
      if (!letter || (typeof value !== 'number' && typeof value !== 'bigint'))
        return String(isForMachines ? value : localize(value));
      if (/[tg]/.test(letter)) refuse(DEV && `${token} formats dates, not numbers. Bind a Date, or write {0:N2}.`);
      return formatNumber(value, letter.toUpperCase(), digits, isForMachines);
    });
}

/** Takes off what a format has put around its one value. With `isNumber` also its separators and its unit. */
export function unformat(
  format: string | ((value: number) => string),
  text: string,
  isNumber: boolean,
  isForMachines: boolean,
): string {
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
  return isNumber ? parseNumber(cultureFor(kind, isForMachines), text, kind) : text;
}
