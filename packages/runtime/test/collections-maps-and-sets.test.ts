import fc from 'fast-check';
import {
  BindableObject,
  bindableProp,
  Binding,
  BindingMode,
  computedProp,
  ObservableMap,
  ObservableSet,
  watch,
} from '@bindable-props/runtime';
import { bindableEquality } from '@bindable-props/runtime/testing';
import { codeOf } from './support';

class View extends BindableObject {
  @bindableProp value: unknown = null;
}

const key = fc.constantFrom<unknown>('a', 'b', '', 1, '1', NaN, undefined);
const value = fc.constantFrom(1, 2, undefined);
const READS: ((each: any) => unknown)[] = [
  (each) => each.size,
  (each) => each.has('a'),
  (each) => each.has(NaN),
  (each) => each.get?.(''),
  (each) => String([...each.keys()]),
  (each) => String([...each.values()]),
  (each) => String([...each.entries()]),
  (each) => String([...each]),
  (each) => {
    const seen: unknown[] = [];
    each.forEach((...values: unknown[]) => seen.push(values[0], values[1], values[2] === each));
    return String(seen);
  },
];

test.each([
  ['map', ObservableMap, Map, fc.tuple(fc.constant('set'), key, value), fc.tuple(key, value)],
  ['set', ObservableSet, Set, fc.tuple(fc.constant('add'), key), key],
] as any[])(
  'a %s does what the native one does, and its watches and events keep up',
  (_, Observable, Native, write, item) => {
    const steps = fc.oneof(
      write,
      write,
      fc.tuple(fc.constant('delete'), key),
      fc.tuple(fc.constant('clear')),
      fc.tuple(fc.constant('replaceAll'), fc.array(item)),
    );
    const holds = (first: unknown[], all: any[]) => {
      const ours = new Observable(first);
      let native = new Native(first);
      const copy = [...ours];
      const heard = READS.map((read) => read(ours));
      READS.forEach((read, index) =>
        watch(
          () => read(ours),
          (result) => (heard[index] = result),
        ),
      );
      ours.collectionChanged.subscribe((_sender: unknown, { oldIndex, oldItems, newItems }: any) => {
        expect(copy.splice(oldIndex, oldItems.length, ...newItems)).toEqual(oldItems);
      });
      for (const [method, ...values] of all) {
        const result = ours[method](...values);
        if (method === 'replaceAll') native = new Native(values[0]);
        else expect(result === ours ? native : result).toBe(native[method](...values));
        expect([heard, copy]).toEqual([READS.map((read) => read(native)), [...native]]);
      }
    };
    fc.assert(fc.property(fc.array(item), fc.array(steps), holds), { seed: 20, numRuns: 200 });
  },
);

test('a reader of one key, or of the keys, does not run for other changes', () => {
  const [map, set] = [new ObservableMap([['a', 1]]), new ObservableSet(['a'])];
  let runs = 0;
  watch(
    () => (runs++, [map.get('b'), map.size, set.has('b')]),
    () => {},
  );
  map
    .set('a', 2)
    .set('a', 2)
    .replaceAll([['a', 3]]);
  set.add('c').replaceAll(['d']);
  expect(runs).toBe(1);
});

test('paths read and write entries, and follow the size', () => {
  const source = { prices: new ObservableMap<unknown, number>([[1, 5]]), tags: new ObservableSet<string>() };
  const views = ['prices[1]', 'prices[tea]', 'prices.size', 'tags.size'].map((path, index) => {
    const view = new View();
    view.setBinding('value', new Binding(path, { source, mode: index ? BindingMode.OneWay : BindingMode.TwoWay }));
    return view;
  });
  source.prices.set(1, 6).set('tea', 2);
  source.tags.add('new');
  expect(views.map((view) => view.value)).toEqual([6, 2, 2, 1]);
  views[0].value = 7;
  source.prices.delete('tea');
  expect([[...source.prices], views[1].value]).toEqual([[[1, 7]], null]);
});

test('sets combine, and the result follows both', () => {
  const [first, second] = [new ObservableSet([1, 2]), new ObservableSet([2, 3])];
  const names = [
    'union',
    'intersection',
    'difference',
    'symmetricDifference',
    'isSubsetOf',
    'isSupersetOf',
    'isDisjointFrom',
  ] as const;
  const heard: string[] = [];
  const all = () =>
    names
      .map((name) => first[name](second))
      .map((each) => (typeof each === 'boolean' ? +each : [...each].join('')))
      .join();
  watch(all, (text) => heard.push(text), { immediate: true });
  second.add(1);
  first.clear();
  expect(heard).toEqual(['123,2,1,13,0,0,0', '123,12,,3,1,0,0', '231,,,231,1,0,1']);
});

test('getOrInsert sets only what is missing', () => {
  const map = new ObservableMap<string, string>();
  expect([
    map.getOrInsert('a', 'x'),
    map.getOrInsert('a', 'y'),
    map.getOrInsertComputed('b', (key) => key + key),
  ]).toEqual(['x', 'x', 'bb']);
});

test("listeners hear of a listener's change after the one that caused it, and a cycle is refused", () => {
  const set = new ObservableSet<number>();
  const heard: number[] = [];
  set.collectionChanged.subscribe((_, { newItems }) => newItems[0] === 1 && set.add(2));
  set.collectionChanged.subscribe((_, { newItems }) => heard.push(newItems[0]));
  set.add(1);
  expect(heard).toEqual([1, 2]);
  set.collectionChanged.subscribe(() => set.add(set.size + 1));
  expect([codeOf(() => set.add(3)), heard.length]).toEqual(['write-cycle', set.size]);
});

test('a getter may fill a map of its own', () => {
  class Counts extends View {
    @computedProp get counts() {
      const map = new ObservableMap<string, number>();
      for (const letter of `${this.value}`) map.set(letter, (map.get(letter) ?? 0) + map.size);
      return map;
    }
  }
  const counts = new Counts();
  const heard: string[] = [];
  counts.observe('counts', (map) => heard.push(JSON.stringify(map)));
  counts.value = 'aba';
  expect(heard).toEqual(['{"a":2,"b":1}']);
});

test('they are written as an object and an array, and compared with those', () => {
  const [map, set] = [new ObservableMap([['a', 1]]), new ObservableSet([1])];
  expect([JSON.stringify([map, set]), codeOf(() => new ObservableSet(1 as never))]).toEqual([
    '[{"a":1},[1]]',
    'invalid-argument',
  ]);
  expect.addEqualityTesters([bindableEquality]);
  expect([map, map, set, set]).toEqual([{ a: 1 }, new Map([['a', 1]]), [1], new ObservableSet([1])]);
  expect(map).not.toEqual(new ObservableMap([['a', 2]]));
  expect(set).not.toEqual([2]);
});

test('an intersection has the order of the smaller set, and an array is no set', () => {
  const set = new ObservableSet([1, 2, 3]);
  expect(
    [
      [3, 1],
      [4, 3, 1],
    ].map((items) => [...set.intersection(new Set(items))]),
  ).toEqual([
    [3, 1],
    [1, 3],
  ]);
  const names = 'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom'.split(' ');
  for (const name of names) expect(() => (set as any)[name]([7])).toThrow('[invalid-argument]');
});
