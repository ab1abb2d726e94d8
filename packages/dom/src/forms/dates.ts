// A `Date`, or a value of `Temporal`, in the inputs for dates and times. They have no time zone, so it is the user's.
import type { ValueType } from '@bindable-props/runtime';
import { isAmong } from '../core/names.js';
import { classOf } from '../core/native.js';

/**
 * A date and a time, under the names that `Temporal` gives them.
 * @external
 */
interface Parts {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
}

/** @external */
interface TemporalValue extends Parts {
  readonly calendarId: string;
  with(parts: Partial<Parts>): TemporalValue;
  withCalendar?(calendar: string): TemporalValue;
}

/** @external */
interface TemporalClass {
  readonly prototype: TemporalValue;
  from(parts: Partial<Parts>): TemporalValue;
}

export type DateValue = Date | TemporalValue;
export type DateClass = DateConstructor | TemporalClass;

const pad = (number: number, length: number = 2): string => `${number}`.padStart(length, '0');

/** The type that the markup asks for, which the browser may lack. */
function typeOf(input: HTMLInputElement): string {
  return input.getAttribute('type')?.toLowerCase() ?? '';
}

export function isDateInput(input: HTMLInputElement): boolean {
  return isAmong(typeOf(input), 'date month week time datetime-local');
}

export function isDateValue(value: unknown): value is DateValue {
  return value instanceof Date || `${classOf(value)}`.startsWith('Temporal.');
}

/** The class of dates that a declaration names. The compiler records one of `Temporal` by its name. */
export function declaredDateClass({ kind, declaredAs }: ValueType): DateClass | undefined {
  const { temporal, prototype } = Object(declaredAs) as { temporal?: string; prototype?: unknown };
  if (kind === 'date') return Date;
  if (temporal) return (globalThis as { Temporal?: Record<string, TemporalClass> }).Temporal?.[temporal];
  return isDateValue(prototype) ? (declaredAs as TemporalClass) : undefined;
}

/** How many of seconds and milliseconds the input has a place for. */
function precisionOf({ step }: HTMLInputElement): number {
  return step === 'any' || +step % 1 ? 2 : +step % 60 ? 1 : 0;
}

function partsOf(value: DateValue): Parts {
  if (!(value instanceof Date)) return value.withCalendar?.('iso8601') ?? value;
  return {
    year: value.getFullYear(),
    month: value.getMonth() + 1,
    day: value.getDate(),
    hour: value.getHours(),
    minute: value.getMinutes(),
    second: value.getSeconds(),
    millisecond: value.getMilliseconds(),
  };
}

/** Days are counted in UTC, where each has 24 hours. `Date.UTC` would take the year 26 for 1926. */
function dayAt(year: number, month: number, day: number): Date {
  return new Date(new Date(0).setUTCFullYear(year, month - 1, day));
}

function daysSinceMonday(year: number, month: number, day: number): number {
  return (dayAt(year, month, day).getUTCDay() + 6) % 7;
}

/** A week belongs to the year that has its Thursday. */
function formatWeek({ year, month, day }: Parts): string {
  const thursday = dayAt(year, month, day - daysSinceMonday(year, month, day) + 3);
  const days = (+thursday - +dayAt(thursday.getUTCFullYear(), 1, 1)) / 86_400_000;
  return `${pad(thursday.getUTCFullYear(), 4)}-W${pad(Math.floor(days / 7) + 1)}`;
}

export function formatDate(input: HTMLInputElement, value: DateValue): string {
  if (value instanceof Date && isNaN(+value)) return '';
  const parts = partsOf(value);
  const month = `${pad(parts.year, 4)}-${pad(parts.month)}`;
  const day = `${month}-${pad(parts.day)}`;
  const fine = [`:${pad(parts.second)}`, `.${pad(parts.millisecond, 3)}`].slice(0, precisionOf(input));
  const time = `${pad(parts.hour)}:${pad(parts.minute)}${fine.join('')}`;
  const texts: Record<string, string> = { date: day, month, time, week: formatWeek(parts) };
  return texts[typeOf(input)] ?? `${day}T${time}`;
}

/** The input's day. A week keeps the weekday of `base`, and a month its day; without one, they give their first. */
function readDay(input: HTMLInputElement, base: Parts | undefined): Partial<Parts> {
  const type = typeOf(input);
  if (type === 'time') return {};
  const [year = 0, second = 1, day = 1] = input.value.match(/\d+/g)?.map(Number) ?? [];
  if (type === 'month')
    return { year, month: second, day: Math.min(base?.day ?? 1, dayAt(year, second + 1, 0).getUTCDate()) };
  if (type !== 'week') return { year, month: second, day };
  const weekday = base ? daysSinceMonday(base.year, base.month, base.day) : 0;
  // 4 January is always in the first week.
  const date = dayAt(year, 1, 4 - daysSinceMonday(year, 1, 4) + (second - 1) * 7 + weekday);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

function readTime(input: HTMLInputElement): Partial<Parts> {
  const [, hour, minute, second, fraction] = /(\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?/.exec(input.value) ?? [];
  if (!hour) return {};
  const precision = precisionOf(input);
  return {
    hour: +hour,
    minute: +minute!,
    ...((second || precision) && { second: +(second ?? 0) }),
    ...((fraction || precision > 1) && { millisecond: Math.round(+(fraction ?? 0) * 1000) }),
  };
}

/** The input's value, as an object of `type`. What the input does not show comes from `given`, or is the start of the day. */
export function parseDate(input: HTMLInputElement, type: DateClass, given: unknown): DateValue {
  const base = isDateValue(given) && formatDate(input, given) ? given : undefined;
  // A local time can occur twice, and the text does not tell which it was.
  if (base && formatDate(input, base) === input.value) return base;
  const baseParts = base && partsOf(base);
  const parts = { ...readDay(input, baseParts), ...readTime(input) };
  if (type !== Date) {
    const made = (baseParts as TemporalValue | undefined)?.with(parts) ?? (type as TemporalClass).from(parts);
    return (base && made.withCalendar?.((base as TemporalValue).calendarId)) ?? made;
  }
  const date = new Date(new Date().setHours(0, 0, 0, 0));
  const { year, month, day, hour, minute, second, millisecond } = { ...(baseParts ?? partsOf(date)), ...parts };
  date.setFullYear(year, month - 1, day);
  date.setHours(hour, minute, second, millisecond);
  return date;
}

/** Firefox gives a text field in place of a month or a week. This says what the real input would of other text. */
export function explainMisspelling(input: HTMLInputElement): string {
  const isText = input.type === 'text' && input.value && isDateInput(input);
  if (!isText || formatDate(input, parseDate(input, Date, null)) === input.value) return '';
  return `Enter a ${typeOf(input)}, such as ${formatDate(input, new Date())}.`;
}
