// What `restore` does where JSON has lost a fact: it asks for a maker, and does not guess.
import fc from 'fast-check';
import {
  BindableObject,
  bindableProp,
  ObservableCollection,
  ObservableCollection as List,
  ObservableMap,
  ObservableSet,
  restore,
} from '@bindable-props/runtime';
import { announcements, codeOf, explained, fail, valuesOf } from './support';

const json = (value: unknown) => JSON.parse(JSON.stringify(value));
const load = restore as <Owner>(object: Owner, data: unknown, makers?: unknown) => Owner;

class Person extends BindableObject {
  @bindableProp name = '';
}
const person = (name: string) => Object.assign(new Person(), { name });

class Box extends BindableObject {
  value: any;
  constructor(value?: unknown) {
    super();
    this.value = value;
  }
}

describe('a new object that loads what toJSON wrote', () => {
  class Entry extends BindableObject {
    at = new Date(0);
    code = '';
    readonly days = new ObservableSet<Date>();
    readonly byDay = new ObservableMap<Date, Person>();
    readonly owner = new Person();
    @bindableProp amount = 0;
    @bindableProp due: Date | null = null;
    @bindableProp list: Date[] = [];
    @bindableProp period = { from: new Date(0), label: '' };
    @bindableProp rows: { on: Date }[] = [];
    @bindableProp prices: ObservableMap<string, number> | null = null;
    @bindableProp bytes = new Float64Array();
  }
  const makers = {
    days: Date,
    byDay: { keys: Date, values: Person },
    rows: (row: { on: string }) => ({ on: new Date(row.on) }),
    prices: { into: ObservableMap },
    bytes: Float64Array,
  };
  const date = fc.oneof(fc.date({ noInvalidDate: true }), fc.constantFrom(new Date(-8.64e15), new Date(8.64e15)));
  const text = fc.oneof(fc.string(), fc.constantFrom('01234', '1e3', 'true', '2030-01-02', ' '));
  const entries = (number: fc.Arbitrary<number>) =>
    fc
      .record({
        assigned: fc.record({
          at: date,
          code: text,
          amount: number,
          due: fc.option(date),
          list: fc.array(date),
          period: fc.record({ from: date, label: text }, { noNullPrototype: true }),
          rows: fc.array(fc.record({ on: date }, { noNullPrototype: true })),
          prices: fc.option(
            fc.array(fc.tuple(fc.constantFrom('tea', '007'), fc.integer())).map((all) => new ObservableMap(all)),
          ),
          bytes: fc.array(number).map((all) => Float64Array.from(all)),
        }),
        days: fc.array(date),
        byDay: fc.array(fc.tuple(date, text.map(person))),
        name: text,
      })
      .map(({ assigned, days, byDay, name }) => {
        const entry = Object.assign(new Entry(), assigned);
        entry.days.replaceAll(days);
        entry.byDay.replaceAll(byDay);
        entry.owner.name = name;
        return entry;
      });
  // JSON writes minus zero as zero.
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value || 0);

  test('is equal, with any date that Date can hold', () => {
    const holds = (entry: Entry) =>
      expect(valuesOf(load(new Entry(), json(entry), makers))).toStrictEqual(valuesOf(entry));
    fc.assert(fc.property(entries(finite), holds), { seed: 25, numRuns: 200 });
  });

  test('is equal or refuses, with numbers that JSON cannot write', () => {
    const outcomes = new Set<string>();
    const holds = (entry: Entry) => {
      const loaded = new Entry();
      const code = codeOf(() => load(loaded, json(entry), makers));
      outcomes.add(code ?? 'loaded');
      expect(valuesOf(loaded)).toStrictEqual(valuesOf(code ? new Entry() : entry));
    };
    const numbers = fc.oneof({ weight: 9, arbitrary: finite }, fc.constantFrom(NaN, Infinity));
    fc.assert(fc.property(entries(numbers), holds), { seed: 25, numRuns: 100 });
    expect([...outcomes].sort()).toEqual(['conversion-failed', 'loaded']);
  });
});

describe('a type that only the present value suggests', () => {
  test.each<[unknown, unknown]>([
    [0, '01234'],
    [0, '1.50'],
    [0, '12345678901234567890'],
    [0, ' 7'],
    [false, 5],
    [false, 'TRUE'],
    [new ObservableCollection([1]), ['007']],
    [new ObservableSet([1]), ['1e3']],
    [new ObservableMap([['size', 3]]), { zip: '01234' }],
    [new ObservableMap([[1, 'a']]), { '01': 'a' }],
  ])('is no reason to lose anything: %j, %j', (present, value) => {
    expect(codeOf(() => load(new Box(present), { value }))).toBe('conversion-failed');
  });

  test('gives way to both makers that the message advises, and to a declaration', () => {
    class Declared extends BindableObject {
      @bindableProp value = 0;
    }
    expect(() => load(new Box(0), { value: '007' })).toThrow(
      explained('(data) => data keeps it as it is, and a class such as Number'),
    );
    const boxes = [Number, (data: unknown) => data].map((value) => load(new Box(0), { value: '007' }, { value }));
    expect([...boxes, restore(new Declared(), { value: '007' })].map(({ value }) => value)).toEqual([7, '007', 7]);
  });
});

describe('an instance that JSON writes as text', () => {
  const url = new URL('https://example.com/');
  const shapes: [(value: unknown) => unknown][] = [
    [(home) => ({ home })],
    [(home) => ({ all: [home] })],
    [(home) => [home, 1]],
  ];

  test.each(shapes)('stays if it is what was saved, and is refused if not (%#)', (shape) => {
    expect(load(new Box(shape(url)), json({ value: shape(url) })).value).toStrictEqual(shape(url));
    expect(codeOf(() => load(new Box(shape(url)), { value: shape('https://example.org/') }))).toBe('invalid-argument');
  });
});

describe('a member that holds no collection', () => {
  class Shop extends BindableObject {
    field: ObservableMap<number, Person> | null = null;
    @bindableProp prices: ObservableMap<string, number> | null = null;
    @bindableProp plain: Map<string, number> | null = null;
    @bindableProp people: ObservableSet<Person> | null = null;
  }

  test.each([
    [{ prices: { tea: 3 } }],
    [{ prices: { tea: {} } }, { prices: Person }],
    [{ prices: {} }, { prices: () => 1 }],
    [{ plain: {} }],
    [{ people: [] }],
  ])('gets no plain data: %j', (...[data, makers]) =>
    expect(() => load(new Shop(), data, makers)).toThrow(explained(/no collection to fill.*\{ into: Observable/)),
  );

  test('gets one of the class that its makers name, keeps that, and may lose it again', () => {
    const makers = {
      field: { into: ObservableMap, keys: Number, values: Person },
      prices: { into: ObservableMap },
      people: { into: ObservableSet, values: Person },
    };
    const data = { field: { 1: { name: 'Ann' } }, prices: { tea: 3 }, people: [{ name: 'Bob' }] };
    const shop = load(new Shop(), data, makers);
    const { prices } = shop;
    expect([shop.field, prices, shop.people].map(valuesOf)).toEqual(
      [
        new ObservableMap([[1, person('Ann')]]),
        new ObservableMap([['tea', 3]]),
        new ObservableSet([person('Bob')]),
      ].map(valuesOf),
    );
    expect(load(shop, data, makers).prices).toBe(prices);
    expect(json(load(shop, { field: null, prices: null, people: null }, makers))).toEqual(json(new Shop()));
  });

  test('may get its map from a function', () => {
    const prices = (data: object) => new ObservableMap(Object.entries(data));
    expect(load(new Shop(), { prices: { tea: 3 } }, { prices }).prices!.get('tea')).toBe(3);
  });
});

describe('the maker that a message advises', () => {
  class Hidden {
    #secret = 1;
    toJSON() {
      return { secret: this.#secret };
    }
  }
  class Worker extends Person {}

  test.each<[unknown, unknown, string]>([
    [Uint8Array.of(1), { 0: 2 }, 'Uint8Array'],
    [Int16Array.of(1), [2], 'Int16Array'],
    [[new Person()], [{ name: 'Ann' }], 'Person'],
    [[new Person(), new Worker()], [{}], 'a function that makes it'],
    [new Hidden(), { secret: 2 }, 'a function that makes it'],
  ])('for %j', (present, value, advice) => {
    expect(() => load(new Box(present), { value })).toThrow(explained(`Pass ${advice} as its maker`));
  });

  test('fills a typed array, and refuses what that cannot hold', () => {
    const bytes = (value: unknown) => load(new Box(Uint8Array.of(9)), { value }, { value: Uint8Array }).value;
    expect([bytes({ 0: 1, 1: 2 }), bytes([3]), bytes({})]).toEqual([
      Uint8Array.of(1, 2),
      Uint8Array.of(3),
      Uint8Array.of(),
    ]);
    expect([{ 0: 256 }, { 1: 1 }, ['1'], 5].map((value) => codeOf(() => bytes(value)))).toEqual(
      Array(4).fill('conversion-failed'),
    );
  });

  test('is not a class that would drop all of the data', () => {
    expect(codeOf(() => load(new Box(null), { value: { secret: 2 } }, { value: Hidden }))).toBe('invalid-argument');
  });
});

describe('one object that two members hold', () => {
  class Parcel extends BindableObject {
    @bindableProp ship = person('S');
    @bindableProp bill = this.ship;
    @bindableProp sizes = new ObservableCollection([1]);
    @bindableProp others = this.sizes;
    @bindableProp isSame = true;
    onIsSameChanged() {
      this.bill = this.isSame ? this.ship : new Person();
    }
  }

  test.each([
    { ship: { name: 'A' }, bill: { name: 'B' } },
    { sizes: [2], others: [3] },
  ])('is not given %j', (data) => {
    const parcel = new Parcel();
    expect(() => load(parcel, data)).toThrow(explained(/same object as "(ship|sizes)".*\[invalid-argument\]/));
    expect(json(parcel)).toEqual(json(new Parcel()));
  });

  test.each([
    { ship: { name: 'A' }, bill: { name: 'A' }, sizes: [2], others: [2] },
    { ship: { name: 'A' }, bill: { name: 'B' }, isSame: false },
  ])('takes data that agrees, or that a hook makes room for: %j', (data) => {
    expect(json(load(new Parcel(), data))).toMatchObject(data);
  });

  test('is not given the data of two items', () => {
    const shared = person('S');
    const data = ['A', 'B'].map((name) => ({ value: { name } }));
    const toBox = (each: unknown) => load(new Box(shared), each);
    expect([codeOf(() => load(new ObservableCollection(), data, toBox)), shared.name]).toEqual([
      'invalid-argument',
      'S',
    ]);
  });
});

describe('"Nothing was restored"', () => {
  class Letter extends BindableObject {
    @bindableProp title = 'old';
    @bindableProp state = 'draft';
    @bindableProp to: Person | null = null;
    @bindableProp({ validateValue: (_, value) => value > 0 }) copies = 1;
  }
  const data = { title: 'new', state: 'sent', copies: -1 };
  const lock = (letter: Letter) => letter.state === 'sent' && fail();

  test.each<[string, (letter: Letter) => unknown]>([
    [
      'hooks',
      (letter) => Object.assign(letter, { onTitleChanging: () => lock(letter), onStateChanging: () => lock(letter) }),
    ],
    ['a listener before the write', (letter) => letter.propertyChanging.subscribe(() => lock(letter))],
    ['a listener after the write', (letter) => letter.observe('title', (title) => title === 'old' && fail())],
  ])('is true though %s would keep the old values out', (_, prepare) => {
    const letter = new Letter();
    prepare(letter);
    expect(() => load(letter, data)).toThrow(explained('Nothing was restored'));
    expect(json(letter)).toEqual(json(new Letter()));
  });

  test('is true of a record that a maker has looked up and restored', () => {
    const ann = person('Ann');
    const to = (each: unknown) => restore(ann, each);
    expect([codeOf(() => load(new Letter(), { ...data, to: { name: 'Bob' } }, { to })), ann.name]).toEqual([
      'invalid-value',
      'Ann',
    ]);
  });

  test('is not claimed if a listener insists on a new value', () => {
    const letter = new Letter();
    letter.observe('title', () => (letter.title = 'new'));
    expect(() => load(letter, data)).toThrow(explained(/^Letter.copies: It failed, and a listener keeps/));
  });
});

test('a value that is as before keeps its object, and is not announced', () => {
  class Plan extends BindableObject {
    readonly days = new ObservableCollection([new Date(1)]);
    readonly rows = new ObservableMap([['a', { size: 1 }]]);
    @bindableProp due = new Date(2);
    @bindableProp tags = ['a'];
    @bindableProp period = { from: new Date(3), sizes: [1] };
  }
  const plan = new Plan();
  const [heard, { due }] = [announcements(plan), plan];
  for (const each of [plan.days, plan.rows]) each.collectionChanged.subscribe(() => heard.push('items'));
  load(plan, json(plan));
  expect([heard, plan.due === due]).toEqual([[], true]);
});

describe('shared data', () => {
  test('is not read for each item that holds it', () => {
    const products = new ObservableCollection([1, 2]);
    const iterate = jest.spyOn(products, Symbol.iterator);
    class Line extends Person {
      products = products;
    }
    load(new ObservableCollection(), [{ name: 'a' }, { name: 'b' }], (each: unknown) => restore(new Line(), each));
    expect(iterate).not.toHaveBeenCalled();
  });

  test.each([[undefined], [(data: unknown) => data]])('is copied once, however many ways lead to it (%#)', (maker) => {
    let value: any = { leaf: 1 };
    for (let level = 0; level < 90; level++) value = { left: value, right: value };
    const copy = load(new Box({}), { value }, { value: maker }).value;
    expect([copy.left === value.left, copy.left.left === copy.left.right]).toEqual([false, true]);
  });
});

test('a collection that is imported under another name gets no plain array', () => {
  class Tagged extends BindableObject {
    @bindableProp tags: List<string> | null = null;
  }
  expect(codeOf(() => restore(new Tagged(), { tags: ['a'] }))).toBe('invalid-argument');
  expect(restore(new Tagged(), { tags: ['a'] }, { tags: { into: List } }).tags).toBeInstanceOf(List);
});

test('an error has its explanation as a field, with advice that suits loading', () => {
  class Sized extends BindableObject {
    @bindableProp size: 's' | 'm' = 's';
  }
  expect(() => restore(new Sized(), { size: 'x' })).toThrow(
    explained(
      expect.objectContaining({
        explanation: 'Nothing was restored. "x" is none of "s", "m". Correct the data, or pass a maker.',
      }),
    ),
  );
  expect(() => new Sized().getValue('szie' as never)).toThrow(
    explained(expect.objectContaining({ suggestion: 'size' })),
  );
});
