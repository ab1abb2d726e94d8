// A `Date` in the inputs for dates and times. They have no time zone, so it is the user's.
const pad = (number: number, length: number = 2): string => `${number}`.padStart(length, '0');

export function isDateInput({ type }: { type: string }): boolean {
  return /^(date|month|week|time|datetime-local)$/.test(type);
}

/** How many of seconds and milliseconds the input has a place for. */
function precisionOf({ step }: HTMLInputElement): number {
  return step === 'any' || +step % 1 ? 2 : +step % 60 ? 1 : 0;
}

const daysSinceMonday = (date: Date): number => (date.getDay() + 6) % 7;

/** A week belongs to the year that has its Thursday. */
function formatWeek(date: Date): string {
  const thursday = new Date(0);
  thursday.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate() - daysSinceMonday(date) + 3);
  const days = (+thursday - new Date(thursday).setUTCMonth(0, 1)) / 86_400_000;
  return `${pad(thursday.getUTCFullYear(), 4)}-W${pad(Math.floor(days / 7) + 1)}`;
}

export function formatDate(input: HTMLInputElement, date: Date): string {
  if (isNaN(+date)) return '';
  const month = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}`;
  const day = `${month}-${pad(date.getDate())}`;
  const fine = [`:${pad(date.getSeconds())}`, `.${pad(date.getMilliseconds(), 3)}`].slice(0, precisionOf(input));
  const time = `${pad(date.getHours())}:${pad(date.getMinutes())}${fine.join('')}`;
  const texts: Record<string, string> = { date: day, month, time, week: formatWeek(date) };
  return texts[input.type] ?? `${day}T${time}`;
}

/** The input's date. What the input does not show comes from `base`, or is the start of the month or day. */
export function parseDate(input: HTMLInputElement, base: Date | undefined): Date {
  const { type, value } = input;
  const hasBase = !!base && !isNaN(+base);
  // A local time can occur twice, and the text does not tell which it was.
  if (hasBase && formatDate(input, base) === value) return base;
  const date = new Date(hasBase ? +base : new Date().setHours(0, 0, 0, 0));
  const [year = 0, second = 1, day] = value.match(/\d+/g)!.map(Number);

  if (type === 'week') {
    const weekday = hasBase ? daysSinceMonday(date) : 0;
    // 4 January is always in the first week.
    const fourth = new Date(date);
    fourth.setFullYear(year, 0, 4);
    date.setFullYear(year, 0, 4 - daysSinceMonday(fourth) + (second - 1) * 7 + weekday);
  } else if (type === 'month') {
    const last = new Date(date);
    last.setFullYear(year, second, 0);
    date.setFullYear(year, second - 1, hasBase ? Math.min(date.getDate(), last.getDate()) : 1);
  } else if (type !== 'time') date.setFullYear(year, second - 1, day);

  const time = /(\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?/.exec(value);
  if (time) {
    const precision = time[4] ? 2 : Math.max(precisionOf(input), time[3] ? 1 : 0);
    const fine = [+(time[3] ?? 0), Math.round(+(time[4] ?? 0) * 1000)].slice(0, precision);
    date.setHours(+time[1]!, +time[2]!, ...fine);
  }
  return date;
}
