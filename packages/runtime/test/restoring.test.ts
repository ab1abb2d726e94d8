import fc from 'fast-check';
import {
  BindableObject,
  bindableProp,
  bindableReadOnlyProp,
  Binding,
  BindingMode,
  Command,
  computedProp,
  ObservableCollection,
  ObservableMap,
  ObservableSet,
  relayCommand,
  restore,
  watch,
} from '@bindable-props/runtime';
import { explained, trackReports } from './support';

const reports = trackReports();
const json = (value: unknown) => JSON.parse(JSON.stringify(value));
function failureOf(job: () => unknown): string {
  try {
    return `${job()} was restored`;
  } catch (error: any) {
    return `${error.member} ${error.code}`;
  }
}

class Line extends BindableObject {
  @bindableProp({ validateValue: (_, value) => value > 0 }) quantity = 1;
}
class Address extends BindableObject {
  @bindableProp city = '';
  readonly lines = new ObservableCollection<Line>();
}
class Range extends BindableObject {
  @bindableProp({ coerceValue: (range: Range, value: number) => Math.min(value, range.limit) }) value = 0;
  @bindableProp({ validateValue: (range: Range, low: number) => low <= range.limit }) low = 0;
  @bindableProp limit = 10;
}
class Invoice extends BindableObject {
  id = 0;
  made = new Date(0);
  extra: object = {};
  readonly address = new Address();
  readonly range = new Range();
  readonly lines = new ObservableCollection<Line>();
  readonly tags = new ObservableSet<string>();
  readonly byName = new ObservableMap<string, Line>();
  readonly print = new Command(() => {});
  callback = () => 1;
  @bindableProp title = '';
  @bindableProp due: Date | null = null;
  @bindableProp note?: string;
  @bindableProp days: Date[] = [];
  @bindableProp spare: Line | null = null;
  @bindableProp others: Line[] = [];
  @bindableReadOnlyProp version = 1;
  @computedProp get total() {
    return this.id + this.lines.reduce((sum, line) => sum + line.quantity, 0);
  }
  @relayCommand save() {}
}
const MAKERS = { lines: Line, byName: Line, spare: Line, others: Line, address: { lines: Line } };

test('toJSON and then restore give an equal object, whatever it held before', () => {
  const line = fc.integer({ min: 1, max: 9 }).map((quantity) => Object.assign(new Line(), { quantity }));
  const date = fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true });
  const invoices = fc
    .record({
      plain: fc.record({
        id: fc.integer(),
        made: date,
        extra: fc.dictionary(fc.constantFrom('a', 'constructor'), fc.integer()).map(json),
        title: fc.string(),
        due: fc.option(date),
        note: fc.string(),
        days: fc.array(date),
        spare: fc.option(line),
        others: fc.array(line),
      }),
      city: fc.string(),
      range: fc.array(fc.nat(99), { minLength: 3, maxLength: 3 }),
      lines: fc.tuple(fc.array(line), fc.array(line)),
      tags: fc.array(fc.string()),
      byName: fc.array(fc.tuple(fc.constantFrom('a', 'b', '__proto__', 'size'), line)),
    })
    .map(({ plain, city, range, lines, tags, byName }) => {
      const invoice = Object.assign(new Invoice(), plain);
      const [low, value, limit] = range.sort((first, second) => first - second);
      Object.assign(invoice.range, { limit, low, value });
      invoice.address.city = city;
      invoice.lines.replaceAll(lines[0]);
      invoice.address.lines.replaceAll(lines[1]);
      invoice.tags.replaceAll(tags);
      invoice.byName.replaceAll(byName);
      return invoice;
    });
  const objectsOf = (each: Invoice) => [
    each.made,
    each.due,
    each.spare,
    ...each.days,
    ...each.others,
    ...each.lines,
    ...each.byName.values(),
  ];
  const identities = (each: Invoice) => [
    each.address,
    each.address.lines,
    each.lines,
    each.tags,
    each.byName,
    each.print,
  ];
  const holds = (original: Invoice, target: Invoice) => {
    const kept = identities(target);
    restore(target, json(original), MAKERS);
    expect(JSON.stringify(target)).toBe(JSON.stringify(original));
    expect(objectsOf(target).map((each) => each?.constructor)).toEqual(
      objectsOf(original).map((each) => each?.constructor),
    );
    expect(identities(target).every((each, index) => each === kept[index])).toBe(true);
  };
  fc.assert(fc.property(invoices, invoices, holds), { seed: 20, numRuns: 150 });
});

test('it converts as a binding does, and leaves alone what the data lacks', () => {
  const invoice = Object.assign(new Invoice(), { title: 'kept', note: 'a' });
  restore(invoice, { id: '7', note: null, range: { limit: '12' }, tags: [1] }, MAKERS);
  expect([invoice.id, invoice.title, invoice.note, invoice.range.limit, [...invoice.tags]]).toEqual([
    7,
    'kept',
    undefined,
    12,
    [1],
  ]);
});

test('no name in the data reaches a prototype, a method or a read-only member', () => {
  const invoice = new Invoice();
  const before = JSON.stringify(invoice);
  const names =
    '__proto__ constructor toJSON save saveCommand print callback total version bindingContext bindingParent unknown';
  const hostile = `{${names.split(' ').map((name) => `"${name}": { "polluted": 1, "prototype": { "polluted": 1 } }`)}}`;
  restore(invoice, { ...JSON.parse(hostile), address: JSON.parse(hostile) }, MAKERS);
  expect([JSON.stringify(invoice), Object.getPrototypeOf(invoice), invoice.bindingContext, invoice.callback()]).toEqual(
    [before, Invoice.prototype, null, 1],
  );
  restore(invoice, { extra: JSON.parse(hostile) }, MAKERS);
  expect(['polluted' in Object.assign({}, invoice.extra), 'polluted' in {}]).toEqual([false, false]);
});

test('the object shares nothing with the data', () => {
  const data = { extra: { list: [1] } };
  (restore(new Invoice(), data, MAKERS).extra as any).list.push(2);
  expect(data.extra.list).toEqual([1]);
});

test.each([
  [{ id: 'x' }, '.id conversion-failed'],
  [{ title: null }, '.title conversion-failed'],
  [{ title: {} }, '.title conversion-failed'],
  [{ days: ['2030-02-30'] }, '.days[0] conversion-failed'],
  [{ lines: null }, '.lines conversion-failed'],
  [{ lines: [7] }, '.lines[0] conversion-failed'],
  [{ byName: [] }, '.byName conversion-failed'],
  [{ byName: { a: { quantity: 0 } } }, '.byName[a].quantity invalid-value'],
  [{ address: 'x' }, '.address conversion-failed'],
  [{ address: { lines: [{}, { quantity: -5 }] } }, '.address.lines[1].quantity invalid-value'],
  [{ range: { value: 3, low: 50, limit: 20 } }, '.range.low invalid-value'],
])('%j is refused by its path, and changes nothing', (wrong, failure) => {
  const invoice = new Invoice();
  invoice.range.value = 15;
  const heard: unknown[] = [];
  const before = JSON.stringify(invoice);
  watch(
    () => JSON.stringify(invoice),
    (text) => heard.push(text),
  );
  const data = { id: 3, title: 'new', tags: ['a'], address: { city: 'Bonn' }, ...wrong };
  expect(failureOf(() => restore(invoice, data, MAKERS))).toBe(`Invoice${failure}`);
  expect([JSON.stringify(invoice), heard, invoice.isSet('title'), invoice.range.isSet('limit')]).toEqual([
    before,
    [],
    false,
    false,
  ]);
  // It still knows the value that was asked for.
  invoice.range.limit = 20;
  invoice.range.coerceValue('value');
  expect(invoice.range.value).toBe(15);
});

test('a hook neither overwrites restored values nor leaves a trace after a refusal', () => {
  class Place extends BindableObject {
    visits = 0;
    readonly streets = new ObservableCollection(['High']);
    @bindableProp city = 'Bonn';
    @bindableProp country = 'de';
    @bindableProp({ validateValue: (_, value) => value >= 0 }) floor = 0;
    onCountryChanged() {
      this.city = '';
      this.visits++;
      this.streets.clear();
    }
  }
  const data = { city: 'Lyon', country: 'fr', streets: ['Rue'], visits: 7 };
  const place = new Place();
  expect(failureOf(() => restore(place, { ...data, floor: -1 }))).toBe('Place.floor invalid-value');
  expect([json(place), json(restore(place, data))]).toEqual([json(new Place()), { ...data, floor: 0 }]);
});

test('a limit may be the length of a list that comes with it', () => {
  class Pager extends BindableObject {
    readonly pages = new ObservableCollection<string>();
    @bindableProp({ validateValue: (pager: Pager, at: number) => at <= pager.pages.length }) at = 0;
  }
  expect(restore(new Pager(), { at: 2, pages: ['a', 'b'] }).at).toBe(2);
});

test('a limit may be in an object above or below', () => {
  class Part extends BindableObject {
    #whole: Whole;
    readonly names = new ObservableCollection<string>();
    @bindableProp({ validateValue: (part: Part, size: number) => size <= part.#whole.most }) size = 0;
    constructor(whole: Whole) {
      super();
      this.#whole = whole;
    }
  }
  class Whole extends BindableObject {
    readonly part: Part = new Part(this);
    @bindableProp({ validateValue: (whole: Whole, at: number) => at < whole.part.names.length }) at = -1;
    @bindableProp most = 10;
  }
  const data = { part: { names: ['a'], size: 50 }, at: 0, most: 100 };
  expect(json(restore(new Whole(), data))).toEqual(data);
  expect(failureOf(() => restore(new Whole(), { ...data, most: 20 }))).toBe('Whole.part.size invalid-value');
});

test('a value is held to a limit that is declared after it', () => {
  expect(restore(new Range(), { value: 8, limit: 5 }).value).toBe(5);
  expect(failureOf(() => restore(new Range(), { low: 8, limit: 5 }))).toBe('Range.low invalid-value');
});

test('a coercion that makes a new array each time is no reason to go on writing', () => {
  class Sorted extends BindableObject {
    @bindableProp({ coerceValue: (_, names: string[]) => [...names].sort() }) first: string[] = [];
    @bindableProp({ coerceValue: (_, names: string[]) => [...names].sort() }) second: string[] = [];
  }
  const sorted = new Sorted();
  const heard = jest.fn();
  sorted.observe('second', heard);
  restore(sorted, { first: ['b', 'a'], second: ['d', 'c'] });
  expect([json(sorted), heard.mock.calls.length]).toEqual([{ first: ['a', 'b'], second: ['c', 'd'] }, 1]);
});

describe('hooks', () => {
  class Order extends BindableObject {
    readonly chosen = new ObservableSet<string>();
    readonly offers = new ObservableCollection<string>();
    readonly home = Object.assign(new Address(), { city: 'Bonn' });
    @bindableProp address: Address | null = new Address();
    @bindableProp tags: ObservableCollection<string> | null = new ObservableCollection();
    @bindableProp country = 'de';
    @bindableProp({ validateValue: (_, value) => value >= 0 }) floor = 0;
    constructor() {
      super();
      this.offers.collectionChanged.subscribe(() => this.chosen.clear());
    }
    onCountryChanged(_: string, country: string) {
      this.address = this.country === 'fr' ? new Address() : null;
      this.tags = this.country === 'fr' ? new ObservableCollection() : null;
      this.home.city = country;
    }
  }

  test.each(['fr', 'it'])('that replace or clear a member lose none of its data (%s)', (country) => {
    const data = { chosen: ['x'], offers: ['x'], address: { city: 'Lyon', lines: [] }, tags: ['a'], country };
    expect(json(restore(new Order(), data))).toMatchObject(data);
  });

  test('that change an inner object are taken back, though the data does not name it', () => {
    const order = new Order();
    expect(failureOf(() => restore(order, { country: 'fr', floor: -1 }))).toBe('Order.floor invalid-value');
    expect(json(order)).toEqual(json(new Order()));
  });

  test('that throw leave a collection as it was', () => {
    const numbers = new ObservableCollection([1]);
    numbers.collectionChanged.subscribe(() => JSON.parse('{'));
    expect([failureOf(() => restore(numbers, [2])), [...numbers]]).toEqual(['ObservableCollection invalid-value', [1]]);
  });
});

describe('inside plain objects and arrays', () => {
  const holding = (value: unknown) => Object.assign(new Invoice(), { extra: value as object });

  test.each([
    [{ a: new Line() }, { b: { quantity: 2 } }],
    [{ size: 1, line: new Line() }, { line: {} }],
    [[[new Line()]], [[{}]]],
    [[new ObservableCollection([1])], [[1]]],
    [[new Set(['a'])], [{}]],
    [[{ run() {} }], [{ label: 'new' }]],
    [Uint8Array.of(1), [2]],
  ])('an instance never becomes plain data: %j', (value, extra) => {
    expect(failureOf(() => restore(holding(value), { extra }, MAKERS))).toMatch(/^Invoice.extra.* invalid-argument$/);
  });

  test('dates come back, and methods stay', () => {
    const value = { from: new Date(5), days: [{ on: new Date(6) }], text: new Date(7).toJSON(), save() {} };
    const invoice = holding({ ...value });
    expect(restore(invoice, { extra: { ...json(value), save: 1 } }, MAKERS).extra).toStrictEqual(value);
  });

  test.each([
    [[{ label: 'Delete', run: () => 1 }, { label: 'Open', run: () => 2 }, { label: 'Open', run: () => 3 }, {}]],
    [{ filters: [{ value: new Date(5) }, { value: 'Bob' }, { value: '2020-01-01' }] }],
    [[{ due: null }, { due: new Date(5) }]],
    [{ open: new Set([1]), tab: 1 }],
  ])('each item keeps what is its own: %j', (value) => {
    const invoice = holding(value);
    expect(restore(invoice, json(invoice), MAKERS).extra).toStrictEqual(value);
  });

  test('a value of any type keeps the types of its items', () => {
    class Cell extends BindableObject {
      @bindableProp value: unknown = ['a', 1];
    }
    expect(restore(new Cell(), json(new Cell())).value).toEqual(['a', 1]);
  });
});

test('an inner object is cleared only if its declaration allows that', () => {
  class Order extends BindableObject {
    @bindableProp home: Address = new Address();
    @bindableProp work = new Address();
    @bindableProp other: Address | null = new Address();
  }
  expect(['home', 'work'].map((name) => failureOf(() => restore(new Order(), { [name]: null })))).toEqual([
    'Order.home conversion-failed',
    'Order.work conversion-failed',
  ]);
  expect(restore(new Order(), { other: null }).other).toBe(null);
});

test('a number or a boolean does not become text because the other items are', () => {
  const data = { theme: 'light', size: 12, isBeta: false };
  expect(json(restore(new ObservableMap<string, unknown>([['theme', 'dark']]), data))).toEqual(data);
  expect([...restore(new ObservableCollection([1]), ['2'])]).toEqual([2]);
  expect(failureOf(() => restore(new ObservableCollection([new Line()]), [2] as any, undefined as any))).toBe(
    'ObservableCollection[0] conversion-failed',
  );
});

test('a refusal puts back a whole chain of members that clear each other', () => {
  class Place extends BindableObject {
    @bindableProp street = 'High';
    @bindableProp({ propertyChanged: (place: Place) => (place.street = '') }) city = 'Bonn';
    @bindableProp({ propertyChanged: (place: Place) => (place.city = '') }) region = 'West';
    @bindableProp({ propertyChanged: (place: Place) => (place.region = '') }) country = 'de';
    @bindableProp({ validateValue: (_, value) => value >= 0 }) floor = 0;
  }
  const place = new Place();
  expect(failureOf(() => restore(place, { country: 'fr', floor: -1 }))).toBe('Place.floor invalid-value');
  expect(json(place)).toEqual(json(new Place()));
});

test('a hook sees the restored lists, and may choose the class of an inner object', () => {
  class Card extends BindableObject {
    @bindableProp number = '';
  }
  class Bank extends BindableObject {
    @bindableProp number = 0;
  }
  class Payment extends BindableObject {
    @bindableProp details: Card | Bank = new Bank();
    @bindableProp at = -1;
    @bindableProp kinds = new ObservableCollection<string>();
    onAtChanged() {
      this.details = this.kinds.at(this.at)?.startsWith('card') ? new Card() : new Bank();
    }
  }
  const data = { details: { number: '41 11' }, at: 1, kinds: ['bank', 'card'] };
  expect(json(restore(new Payment(), data))).toEqual(data);
  expect(failureOf(() => restore(new Payment(), { ...data, at: 0 }))).toBe('Payment.details.number conversion-failed');
});

test("restoring a line does not go through its parent's list", () => {
  const invoice = new Invoice();
  const iterate = jest.spyOn(invoice.lines, Symbol.iterator);
  const line = restore(Object.assign(new Line(), { invoice }), { quantity: 2 });
  expect([line.quantity, iterate.mock.calls]).toEqual([2, []]);
});

test('an object of any class stays if the data is what it would write', () => {
  const pattern = /a/;
  const invoice = Object.assign(new Invoice(), { extra: pattern });
  expect(restore(invoice, json(invoice), MAKERS).extra).toBe(pattern);
});

test('an infinite number, which JSON writes as null, comes back', () => {
  class Limits extends BindableObject {
    least = -Infinity;
    @bindableProp most = Infinity;
    @bindableProp step: number | null = Infinity;
  }
  const limits = restore(Object.assign(new Limits(), { most: 5 }), json(new Limits()));
  expect([limits.least, limits.most, limits.step]).toEqual([-Infinity, Infinity, null]);
});

test("it skips what a class's own toJSON leaves out", () => {
  class User extends BindableObject {
    token = '';
    @bindableProp name = '';
    @bindableProp note?: string;
    @bindableProp isAdmin = false;
    override toJSON() {
      return { name: this.name, note: this.note };
    }
  }
  const { name, note, isAdmin, token } = restore(new User(), { name: 'a', note: 'b', isAdmin: true, token: 'c' });
  expect([name, note, isAdmin, token]).toEqual(['a', 'b', false, '']);
});

test('makers inside makers share one copy of the data, and each call makes a new one', () => {
  class Branch extends BindableObject {
    readonly branches = new ObservableCollection<Branch>();
  }
  const given: any[] = [];
  const toBranch = (data: unknown): Branch => (given.push(data), restore(new Branch(), data, { branches: toBranch }));
  const data = { branches: [{ branches: [{}] }] };
  toBranch(data);
  expect([given[1] === data.branches[0], given[2] === given[1].branches[0]]).toEqual([false, true]);
  toBranch(given[1]);
  expect(given[4]).not.toBe(given[2]);
});

test('a maker may be a function, which may restore in turn, or any class', () => {
  class Money {
    cents = 0;
  }
  class Order extends BindableObject {
    readonly addresses = new ObservableCollection<Address | null>();
    readonly days = new ObservableCollection<Date>();
    @bindableProp price: Money | null = null;
    @bindableProp link: URL | null = null;
  }
  const makers = {
    addresses: (data: unknown) => restore(new Address(), data, { lines: Line }),
    days: Date,
    price: Money,
    link: URL,
  };
  const data = {
    addresses: [null, { lines: [{ quantity: 2 }] }],
    days: ['2030-01-02'],
    price: { cents: 5 },
    link: 'https://example.com/',
  };
  const order = restore(new Order(), data, makers);
  expect([order.addresses.get(0), order.addresses.get(1)!.lines.get(0)!.quantity, order.days.get(0)]).toEqual([
    null,
    2,
    new Date(2030, 0, 2),
  ]);
  expect([order.price, order.link]).toStrictEqual([Object.assign(new Money(), data.price), new URL(data.link)]);
  expect(failureOf(() => restore(order, { addresses: [{ lines: [{ quantity: 0 }] }] }, makers))).toBe(
    'Order.addresses[0].lines[0].quantity invalid-value',
  );
  expect(failureOf(() => restore(order, { price: { cents: 1 } }, {}))).toBe('Order.price invalid-argument');
});

test('plain data is refused for a list that holds objects, and so are wrong arguments', () => {
  const invoice = restore(new Invoice(), { lines: [{}], others: [{}], byName: { a: {} } }, MAKERS);
  const failures = [{ lines: [{}] }, { others: [{}] }, { byName: { b: {} } }].map((data) =>
    failureOf(() => restore(invoice, data, {})),
  );
  expect(failures).toEqual(['lines[0]', 'others[0]', 'byName[b]'].map((path) => `Invoice.${path} invalid-argument`));
  expect(
    [
      [{}, {}],
      [invoice, {}, { linse: Line }],
      [invoice, { lines: [{}] }, { lines: 1 }],
      [invoice, '{}'],
    ].map((values) => failureOf(() => restore(...values)).split(' ')[1]),
  ).toEqual(['invalid-argument', 'invalid-argument', 'invalid-argument', 'conversion-failed']);
});

test('a member that is to be restored in place is refused while it is null', () => {
  const invoice = new Invoice();
  const makers = { ...MAKERS, spare: {} };
  expect(() => restore(invoice, { spare: { quantity: 2 } }, makers)).toThrow(
    explained(/^Invoice.spare: .*no bindable object to restore in place.*\[invalid-argument\]/),
  );
  expect(restore(invoice, { spare: null }, makers).spare).toBeNull();
  const spare = (invoice.spare = new Line());
  expect(restore(invoice, { spare: { quantity: 2 } }, makers).spare).toBe(spare);
  expect(spare.quantity).toBe(2);
});

test('items, keys and values of several types each keep their own', () => {
  class Mixed extends BindableObject {
    cells: unknown[] = ['a', 1, true];
    @bindableProp values: (string | number)[] = [1, '2'];
    @bindableProp inferred = [1, '2'];
    @bindableProp collection = new ObservableCollection([1, '2']);
    readonly set = new ObservableSet<unknown>([null, 1, '1']);
    readonly map = new ObservableMap<unknown, unknown>().set('a', 1).set(2, '2');
  }
  const mixed = new Mixed();
  const saved = json(mixed);
  mixed.map.delete(2);
  mixed.map.set('b', 'b');
  expect(json(restore(mixed, saved))).toEqual(saved);
});

describe('the keys of a map', () => {
  const line = (quantity: number) => Object.assign(new Line(), { quantity });
  const roundTrip = (entries: [unknown, unknown][], makers?: any) => [
    ...restore(new ObservableMap(), json(new ObservableMap(entries)), makers),
  ];

  test.each<[string, [unknown, unknown][], unknown]>([
    ['numbers', [[1.5, 'a']], { keys: Number }],
    ['dates', [[new Date(1234), 'a']], { keys: Date }],
    ['plain objects', [[{ id: 1 }, 'a']], undefined],
    ['mixed', [1, '1', true, null].map((key, index) => [key, index]), undefined],
  ])('come back into an empty map if they are %s', (_, entries, makers) => {
    expect(roundTrip(entries, makers)).toStrictEqual(entries);
  });

  test('may be bindable objects, as may its values', () => {
    const entries = roundTrip(
      [1, 3].map((quantity) => [line(quantity), line(quantity + 1)]),
      { keys: Line, values: Line },
    );
    expect(entries.flat().map((each) => each instanceof Line && each.quantity)).toEqual([1, 2, 3, 4]);
  });

  test('are refused by their place, and the map stays as it was', () => {
    const key = line(2);
    const map = new ObservableMap<unknown, unknown>([[key, 'a']]);
    const attempts: [unknown, any][] = [
      [{ one: 'b' }, { keys: Number }],
      [[[{ quantity: 0 }, 'b']], { keys: Line }],
      [[[{ quantity: 1 }, 'b']], undefined],
      [['ab'], undefined],
      [{}, { key: Number }],
    ];
    expect(attempts.map(([data, makers]) => failureOf(() => restore(map, data, makers)))).toEqual([
      'ObservableMap[one] conversion-failed',
      'ObservableMap[0].quantity invalid-value',
      'ObservableMap[0] invalid-argument',
      'ObservableMap conversion-failed',
      'ObservableMap invalid-argument',
    ]);
    expect([...map.keys()].map((each) => each === key)).toEqual([true]);
  });
});

test('a collection can be restored by itself, and a map keeps the type of its keys', () => {
  expect(restore(new ObservableCollection<Line>(), [{ quantity: 3 }], Line).get(0)!.quantity).toBe(3);
  expect([...restore(new ObservableMap([[1, 'a']]), { 2: 'b' })]).toEqual([[2, 'b']]);
});

test('data may be 100 levels deep, and no more', () => {
  const nested = (depth: number) => JSON.parse(`{"extra":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`);
  expect(json(restore(new Invoice(), nested(100), MAKERS).extra)).toEqual(nested(100).extra);
  const circle: any = {};
  circle.extra = circle;
  for (const data of [nested(101), nested(100_000), circle])
    expect(failureOf(() => restore(new Invoice(), data, MAKERS))).toBe('restore too-deep');
});

test('it is one batch, and bindings and computed properties see plain fields too', () => {
  const [invoice, view] = [new Invoice(), new Address()];
  const heard: number[] = [];
  invoice.observe('total', (total) => heard.push(total));
  view.setBinding('city', new Binding('id', { source: invoice }));
  restore(invoice, { id: 10, lines: [{}, {}] }, MAKERS);
  restore(invoice, { id: 20 }, MAKERS);
  expect([heard, view.city]).toEqual([[12, 22], '20']);
});

test('a view whose text was refused shows the model again, though that has not changed', () => {
  const [line, view] = [new Line(), new Address()];
  view.setBinding('city', new Binding('quantity', { source: line, mode: BindingMode.TwoWay }));
  view.city = '-5';
  restore(line, json(line));
  expect([view.city, reports.codes()]).toEqual(['1', ['invalid-value']]);
});
