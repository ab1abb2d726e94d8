import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { INVARIANT, localize, useCulture, type Conventions } from './culture.js';

export type Formatter = (values: unknown[], isForMachines?: boolean) => string;

/** An escaped brace, a placeholder, or a brace that is neither. */
const TOKEN: RegExp = /\{\{|\}\}|\{(\d+)(?::([FNPDCfnpdc]|[tg](?=\}))(1?\d)?)?\}|[{}]/g;

export function formatterOf(culture: Conventions, letter: string, digits?: string): Intl.NumberFormat {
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
  return formatterOf(cultureFor(letter, isForMachines), letter, digits).format(value);
}

function formatDate(date: Date, letter: string): string {
  const { _locale: locale } = useCulture();
  if (letter === 'g') return `${formatDate(date, 'd')} ${formatDate(date, 't')}`;
  if (letter === 't') return date.toLocaleTimeString(locale, { timeStyle: 'short' });
  return date.toLocaleDateString(locale, letter === 'D' ? { dateStyle: 'full' } : undefined);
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
      if (letter && value instanceof Date) {
        if (digits || !/[dDtg]/.test(letter)) refuse(DEV && `${token} formats numbers, not dates. ${DATE_ADVICE}`);
        return formatDate(value, letter);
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
  if (!isNumber) return text;

  const { _parse: parse } = cultureFor(kind, isForMachines);
  if (parse) return parse(text, kind);
  if (kind === 'P') text = text.replace(/\s*%\s*$/, '');
  if (kind === 'C') text = text.replace(/\$\s*/, '');
  // An edit leaves the groups uneven. But `1,5` more likely has a decimal comma, and must not become 15.
  if (/[NPC]/.test(kind) && /^\s*[+-]?\d[\d,]*(\d{3}|\.\d*)\s*$/.test(text)) text = text.replaceAll(',', '');
  // Dividing would turn 7.1 into 0.07099999999999999.
  return kind === 'P' && /\d/.test(text) ? `${text.trim()}e-2` : text;
}
