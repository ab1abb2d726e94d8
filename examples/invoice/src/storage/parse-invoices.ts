import { restore } from '@bindable-props/runtime';
import { type Day, dayOf } from '../model/days.js';
import { Invoice } from '../model/invoice.js';
import { Line } from '../model/line.js';

const HALF_A_DAY_MS = 12 * 60 * 60 * 1000;

/** Throws unless the text is a list of whole invoices. */
export function parseInvoices(text: string): Invoice[] {
  const data: unknown = JSON.parse(text);
  if (!Array.isArray(data)) throw new TypeError('The data is not a list.');
  return data.map(toInvoice);
}

function toInvoice(data: unknown): Invoice {
  const invoice = restore(withMembersOf(data, new Invoice()), data, { issued: toDay, due: toDay, lines: toLine });
  // A maker is not asked about null.
  if (invoice.lines.some((line) => line === null)) throw new TypeError('A line is null.');
  return invoice;
}

/** Older data has, in place of a day, the moment at which that day began in the time zone where it was saved. */
function toDay(data: unknown): Day {
  if (typeof data === 'string' && /^\d{4,6}-\d\d-\d\d$/.test(data)) return data;
  const moment = new Date(data as string);
  if (moment.toJSON() !== data) throw new TypeError(`${String(data)} is no day.`);
  if (moment.getHours() === 0 && moment.getMinutes() === 0) return dayOf(moment);
  // It was saved in another zone. The nearest midnight in UTC is of the same day, for zones within 12 hours of that.
  const [day = ''] = new Date(moment.getTime() + HALF_A_DAY_MS).toJSON().split('T');
  return day.replace(/^\+0*/, '');
}

function toLine(data: unknown): Line {
  return restore(withMembersOf(data, new Line()), data);
}

/** `restore` passes over missing and unknown names. The next save would then replace them with defaults, or drop them. */
function withMembersOf<Model extends Invoice | Line>(data: unknown, model: Model): Model {
  const namesOf = (value: unknown): string => Object.keys(Object(value)).sort().join();
  if (namesOf(data) !== namesOf(model.toJSON())) throw new TypeError(`Unexpected members: ${namesOf(data)}`);
  return model;
}
