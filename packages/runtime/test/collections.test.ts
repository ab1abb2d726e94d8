import { inspect } from 'node:util';
import { Binding, ObservableCollection } from '@bindable-props/runtime';
import fc from 'fast-check';
import { codeOf, fail, isDevelopment, model, trackReports, view } from './support';

trackReports();

type Items = ObservableCollection<string>;

/** A copy that knows the collection only through its events. */
function mirror<Item>(items: ObservableCollection<Item>): Item[] {
  const copy = [...items];
  items.collectionChanged.subscribe((_, change) => {
    expect(copy.splice(change.oldIndex, change.oldItems.length)).toEqual(change.oldItems);
    copy.splice(change.newIndex, 0, ...change.newItems);
  });
  return copy;
}

test.each<[(items: Items) => unknown, string, string[]]>([
  [(items) => items.insert(1, 'x'), 'axbc', ['add']],
  [(items) => items.set(1, 'x'), 'axc', ['replace']],
  [(items) => items.remove('b'), 'ac', ['remove']],
  [(items) => items.removeAt(2), 'ab', ['remove']],
  [(items) => items.move(0, 2), 'bca', ['move']],
  [(items) => items.replaceAll('xy'), 'xy', ['reset']],
  [(items) => items.clear(), '', ['reset']],
  [(items) => [items.set(0, 'a'), items.remove('x'), items.move(1, 1), items.sort(), items.push()], 'abc', []],
])('change %# is announced once, and can be repeated on a copy', (change, expected, actions) => {
  const items = new ObservableCollection('abc');
  const [copy, heard] = [mirror(items), [] as string[]];
  items.collectionChanged.subscribe((_, { action }) => heard.push(action));
  change(items);
  expect([items.join(''), copy.join(''), heard]).toEqual([expected, expected, actions]);
});

test('the array methods do what an array does', () => {
  const number = fc.integer({ min: -5, max: 5 });
  const methods = ['push', 'unshift', 'pop', 'shift', 'splice', 'reverse', 'at', 'slice', 'indexOf', 'includes'];
  const call = fc.tuple(fc.constantFrom(...methods), fc.array(number, { minLength: 1, maxLength: 4 }));
  fc.assert(
    fc.property(fc.array(call, { maxLength: 20 }), (calls) => {
      const [items, array] = [new ObservableCollection<number>(), [] as number[]] as any[];
      const copy = mirror(items);
      for (const [method, values] of calls) {
        expect(JSON.stringify(items[method](...values))).toBe(JSON.stringify(array[method](...values)));
        expect([[...items], copy, items.getValue('length')]).toEqual([array, array, array.length]);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each(['map', 'filter', 'find', 'findIndex', 'some', 'every', 'forEach', 'reduce'])(
  '%s reads as on an array',
  (method) => {
    const run = (list: any) => {
      const calls: number[][] = [];
      return [list[method]((first: number, second: number) => (calls.push([first, second]), first % 2), 0), calls];
    };
    expect(run(new ObservableCollection([2, 3, 4]))).toEqual(run([2, 3, 4]));
  },
);

test('length and entries can be bound', () => {
  const items = new ObservableCollection([model({ text: 'a' })]);
  const target = view({ bindingContext: { items } });
  target.setBinding('count', new Binding('items.length'));
  target.setBinding('text', new Binding('items[0].text'));
  items.unshift(model({ text: 'b' }));
  items.get(0)!.text += '!';
  items.get(1)!.text += '?';
  expect([target.count, target.text]).toEqual([2, 'b!']);
  items.clear();
  expect([target.count, target.text]).toEqual([0, 'default']);
});

test('listeners that change the collection or throw leave the others in step', () => {
  const items = new ObservableCollection<string>();
  items.collectionChanged.subscribe(() => (items.length < 3 ? items.unshift(`${items.length}`) : fail()));
  const copy = mirror(items);
  expect(() => items.push('a')).toThrow('boom');
  expect(copy).toEqual(['2', '1', 'a']);
});

test('a listener that never stops changing it is a cycle', () => {
  const items = new ObservableCollection<number>();
  items.collectionChanged.subscribe(() => items.push(0));
  expect(codeOf(() => items.push(0))).toBe('write-cycle');
});

test.each<(items: Items) => unknown>([
  (items) => items.set(1, 'x'),
  (items) => items.insert(2, 'x'),
  (items) => items.removeAt(-1),
  (items) => items.move(0, 0.5),
  (items) => items.replaceAll(5 as never),
])('bad argument %# is refused', (change) => {
  const items = new ObservableCollection('a');
  expect([codeOf(() => change(items)), [...items]]).toEqual(['invalid-argument', ['a']]);
});

test('JSON and inspect show the items', () => {
  const items = new ObservableCollection('ab');
  expect(JSON.stringify({ items })).toBe('{"items":["a","b"]}');
  if (isDevelopment) expect(inspect(items)).toBe("ObservableCollection { length: 2, items: [ 'a', 'b' ] }");
});

test.each<[string, unknown[]]>([
  ['splice', [1, undefined]],
  ['splice', [1, null, 'x']],
  ['splice', [undefined]],
  ['splice', []],
  ['splice', [NaN, -1, 'x']],
  ['reduce', [(all: string, item: string) => all + item]],
  ['reduce', [(all: string, item: string) => all + item, undefined]],
])('%s(%j) does what it does on an array', (method, values) => {
  const [items, array] = [new ObservableCollection('abc'), [...'abc']] as any[];
  expect([items[method](...values), [...items]]).toEqual([array[method](...values), array]);
});

test.each<[string, unknown[]]>([
  ['push', []],
  ['unshift', []],
  ['splice', [1, 1]],
])('%s takes as many items as an array does', (method, first) => {
  const many = Array.from({ length: 50_000 }, (_, index) => index);
  const [items, array] = [new ObservableCollection([-1, -2, -3]), [-1, -2, -3]] as any[];
  for (const list of [items, array]) list[method](...first, ...many);
  expect(items.join()).toBe(array.join());
});

test("splice's result is not the event's array", () => {
  const items = new ObservableCollection('ab');
  const listener = jest.fn();
  items.collectionChanged.subscribe(listener);
  items.splice(0, 1).pop();
  expect(listener.mock.calls[0][1].oldItems).toEqual(['a']);
});

test('a change wakes the bindings of the indexes that it moves, and no others', () => {
  const index = fc.nat(7);
  const change = fc.tuple(
    fc.constantFrom('push', 'splice', 'splice', 'move', 'swap', 'reverse', 'clear'),
    index,
    index,
    fc.nat(2),
  );
  fc.assert(
    fc.property(fc.array(change, { maxLength: 15 }), fc.uniqueArray(fc.nat(9)), (changes, followed) => {
      let next = 0;
      const fresh = (length: number) => Array.from({ length }, () => next++);
      const items = new ObservableCollection(fresh(5));
      const woken: number[] = [];
      const targets = followed.map((at) => {
        const target = view();
        const converter = { convert: (value: unknown) => (woken.push(at), value) };
        target.setBinding('value', new Binding(`[${at}]`, { source: items, converter }));
        return target;
      });
      for (const [kind, first, second, count] of changes) {
        const before = items.slice();
        woken.length = 0;
        if (kind === 'push') items.push(...fresh(count));
        else if (kind === 'splice') items.splice(first, second % 3, ...fresh(count));
        else if (kind === 'reverse' || kind === 'clear') items[kind]();
        else if (kind === 'swap') items.replaceAll(before.map((item, at) => (at === first ? next++ : item)));
        else if (items.length) items.move(first % items.length, second % items.length);
        expect(targets.map((target) => target.value)).toEqual(followed.map((at) => items.get(at) ?? null));
        expect(woken.sort()).toEqual(followed.filter((at) => at < items.length && before[at] !== items.get(at)).sort());
      }
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("a subclass's getter follows every change, and entries follow an announcement by hand", () => {
  class Words extends ObservableCollection<{ text: string }> {
    get all() {
      return this.map(({ text }) => text).join();
    }
  }
  const words = new Words([{ text: 'a' }]);
  const target = view({ bindingContext: words });
  target.setBinding('text', new Binding('all'));
  target.setBinding('value', new Binding('[0].text'));
  words.push({ text: 'b' });
  const seen = ['Item[0]', 'Item[]', ''].map(
    (name) => ((words.get(0)!.text = name), words.onPropertyChanged(name), target.value),
  );
  expect([seen, target.text]).toEqual([['Item[0]', 'Item[]', ''], ',b']);
});

test('many changes that each cause one more are no cycle', () => {
  const items = new ObservableCollection<string>();
  items.collectionChanged.subscribe((_, { newItems: [item] }) => {
    if (item === 'folder') for (let count = 0; count < 1200; count++) items.push('file');
    if (item === 'file') items.push('thumbnail');
  });
  const copy = mirror(items);
  items.push('folder');
  expect(copy).toHaveLength(2401);
});

test('a cycle leaves no change unannounced', () => {
  const items = new ObservableCollection<number>();
  items.collectionChanged.subscribe(() => items.push(0));
  const copy = mirror(items);
  expect([codeOf(() => items.push(0)), copy.length]).toEqual(['write-cycle', items.length]);
});
