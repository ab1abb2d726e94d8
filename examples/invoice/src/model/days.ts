import { BindableObject, bindableProp } from '@bindable-props/runtime';

/** A day without a time, as a date input writes it: `2030-06-18`. It is the same day in every time zone. */
export type Day = string;

export const FIRST_YEAR: number = 1970;
export const LAST_YEAR: number = 2099;

const pad = (number: number, length: number): string => String(number).padStart(length, '0');

/** The day on which a moment falls in this time zone. */
export function dayOf(moment: Date): Day {
  return `${pad(moment.getFullYear(), 4)}-${pad(moment.getMonth() + 1, 2)}-${pad(moment.getDate(), 2)}`;
}

export function daysFromToday(days: number): Day {
  const now = new Date();
  return dayOf(new Date(now.getFullYear(), now.getMonth(), now.getDate() + days));
}

export function yearOf(day: Day): number {
  return parseInt(day, 10);
}

/** A year may have more than four digits, and then the text alone is out of order. */
export function isBefore(day: Day, other: Day): boolean {
  return day.length === other.length ? day < other : day.length < other.length;
}

export class Calendar extends BindableObject {
  @bindableProp today: Day = daysFromToday(0);

  update(): void {
    this.today = daysFromToday(0);
  }
}

/** A computed property cannot follow the clock, but it can follow this. */
export const calendar: Calendar = new Calendar();
