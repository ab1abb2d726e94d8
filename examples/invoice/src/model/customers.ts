export interface Customer {
  readonly name: string;
  readonly address: string;
}

export type FindCustomers = (text: string, signal: AbortSignal) => Promise<Customer[]>;

export const CUSTOMERS = [
  { name: 'Nordlicht Druckerei GmbH', address: 'Speicherweg 12, 20457 Hamburg' },
  { name: 'Harbour Lane Coffee Ltd', address: '4 Harbour Lane, Bristol BS1 5TY' },
  { name: 'Bergblick Fahrräder AG', address: 'Talstraße 88, 80331 München' },
  { name: 'Tulip & Tide Logistics BV', address: 'Kadeweg 7, 3011 AA Rotterdam' },
  { name: 'Nordhafen Segelmacherei KG', address: 'Am Kai 3, 24103 Kiel' },
  { name: 'Copper Kettle Catering Ltd', address: '19 Mill Row, Leeds LS1 4AB' },
  { name: 'Lindenhof Gärtnerei eG', address: 'Feldweg 41, 04109 Leipzig' },
  { name: 'Atelier Papier Bleu SARL', address: '26 rue des Moulins, 69001 Lyon' },
] as const satisfies Customer[];

const withoutAccents = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Searches the list above. It has the shape of a request, so that a `fetch` can take its place. */
export async function findCustomers(text: string, signal: AbortSignal): Promise<Customer[]> {
  signal.throwIfAborted();
  const terms = withoutAccents(text).split(/\s+/);
  return CUSTOMERS.filter(({ name, address }) =>
    terms.every((term) => withoutAccents(`${name} ${address}`).includes(term)),
  );
}
