import { restore } from '@bindable-props/runtime';
import { Invoice } from '../model/invoice.js';
import { Line } from '../model/line.js';

/** Throws unless the text is a list of whole invoices. */
export function parseInvoices(text: string): Invoice[] {
  const data: unknown = JSON.parse(text);
  if (!Array.isArray(data)) throw new TypeError('The data is not a list.');
  return data.map(toInvoice);
}

function toInvoice(data: unknown): Invoice {
  const invoice = restore(withMembersOf(data, new Invoice()), data, { lines: toLine });
  // A maker is not asked about null.
  if (invoice.lines.some((line) => line === null)) throw new TypeError('A line is null.');
  return invoice;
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
