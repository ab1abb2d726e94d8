import { restore } from '@bindable-props/runtime';
import { CUSTOMERS, type Customer } from './customers.js';
import { daysFromToday, yearOf } from './days.js';
import { Invoice } from './invoice.js';
import { Line } from './line.js';

type SampleLine = Pick<Line, 'description' | 'quantity' | 'price'>;

function sample(serial: string, customer: Customer, ageInDays: number, isPaid: boolean, lines: SampleLine[]): Invoice {
  const invoice = restore(
    new Invoice(),
    { customer: customer.name, address: customer.address, isPaid, lines },
    { lines: Line },
  );
  invoice.issued = daysFromToday(-ageInDays);
  invoice.due = daysFromToday(14 - ageInDays);
  invoice.number = `${yearOf(invoice.issued)}-${serial}`;
  return invoice;
}

export function sampleInvoices(): Invoice[] {
  return [
    sample('004', CUSTOMERS[0], 2, false, [
      { description: 'Catalogue design', quantity: 12.5, price: 90 },
      { description: 'Product photographs', quantity: 24, price: 35 },
      { description: 'Colour proofs', quantity: 3, price: 18.5 },
    ]),
    sample('003', CUSTOMERS[1], 9, false, [{ description: 'Menu boards', quantity: 4, price: 145 }]),
    sample('002', CUSTOMERS[2], 30, false, [{ description: 'Shop window lettering', quantity: 1, price: 1280 }]),
    sample('001', CUSTOMERS[3], 45, true, [{ description: 'Logo and stationery', quantity: 1, price: 3400 }]),
  ];
}
