import { inspect } from 'node:util';
import { Binding, BindingMode } from '@bindable-props/runtime';
import { announcements, codeOf, fail, isDevelopment, model, trackReports } from './support';
import { descriptorOf, generated, HandWritten, writers } from './twins';

trackReports();

const NUMBERS = ['plain', 'hooked', 'guarded', 'followed', 'checked'];

describe.each([...generated, ['hand-written', HandWritten] as (typeof generated)[0]])('%s', (_, Type) => {
  describe.each(writers)('through %s', (_, write) => {
    // A generated setter takes a shorter path once the property has been written.
    describe.each([
      ['first write', false],
      ['later write', true],
    ])('%s', (_, isLater) => {
      let owner: any;
      const warm = (name: string) => {
        if (isLater) for (const value of [1, 2, 0]) write(owner, name, value);
        owner.log.length = 0;
      };
      beforeEach(() => {
        owner = new Type();
        NUMBERS.forEach(warm);
      });

      test.each([
        ['plain', [], []],
        ['hooked', [], ['changed 0>5']],
        ['guarded', ['changing 0>5'], []],
        ['followed', [], ['changed 0>5']],
        ['checked', ['validate 5', 'coerce 5', 'changing 0>5'], ['changed 0>5']],
      ])('%s runs each step once, in order', (name, before, after) => {
        const source = model();
        owner.setBinding(name, new Binding('count', { source, mode: BindingMode.TwoWay }));
        source.observe('count', (value) => owner.log.push(`source ${value}`));
        owner.propertyChanged.subscribe((sender: any, what: string) => owner.log.push(`after ${what} ${sender[what]}`));
        owner.observe(name, (value: number, oldValue: number) => owner.log.push(`observer ${oldValue}>${value}`));
        warm(name);
        owner.propertyChanging.subscribe((sender: any, what: string) =>
          owner.log.push(`before ${what} ${sender[what]}`),
        );
        write(owner, name, 5);
        expect(owner.log).toEqual([
          ...before,
          `before ${name} 0`,
          'source 5',
          `after ${name} 5`,
          'observer 0>5',
          ...after,
        ]);
      });

      test.each(NUMBERS)('%s compares by SameValueZero', (name) => {
        const names = announcements(owner);
        const changing = jest.fn();
        write(owner, name, -0);
        expect([names, owner.isSet(name)]).toEqual([[], true]);
        write(owner, name, NaN);
        write(owner, name, NaN);
        owner.propertyChanging.subscribe(changing);
        write(owner, name, NaN);
        expect(names).toEqual([name]);
        expect(changing).not.toHaveBeenCalled();
      });

      test('an equal value is still validated and coerced', () => {
        write(owner, 'checked', 0);
        expect(owner.log).toEqual(['validate 0', 'coerce 0']);
      });

      test('an invalid value throws and changes nothing', () => {
        const names = announcements(owner);
        expect(codeOf(() => write(owner, 'checked', 13))).toBe('invalid-value');
        expect([owner.checked, owner.isSet('checked'), names, owner.log]).toEqual([0, isLater, [], ['validate 13']]);
      });

      test('a read-only property needs its key', () => {
        if (isLater) owner.unlock(1);
        expect(codeOf(() => write(owner, 'locked', 5))).toBe('read-only');
        expect(codeOf(() => owner.clearValue('locked'))).toBe('read-only');
        expect(owner.locked).toBe(+isLater);
        owner.unlock(7);
        expect(owner.locked).toBe(7);
      });

      test('a value of another type is not converted', () => {
        write(owner, 'plain', '5');
        expect(owner.plain).toBe('5');
      });

      test.each(NUMBERS)('%s queues a write from its own notification', (name) => {
        const seen: string[] = [];
        owner.observe(name, (value: number) => {
          if (value === 5) write(owner, name, 6);
          seen.push(`first ${value} ${owner[name]}`);
        });
        owner.observe(name, (value: number) => seen.push(`second ${value} ${owner[name]}`));
        warm(name);
        seen.length = 0;
        write(owner, name, 5);
        expect(seen).toEqual(['first 5 5', 'second 5 5', 'first 6 6', 'second 6 6']);
      });

      test('a write to another property nests', () => {
        owner.observe('plain', (value: number) => (write(owner, 'hooked', value), owner.log.push('done')));
        write(owner, 'plain', 5);
        expect(owner.log).toEqual(['changed 0>5', 'done']);
      });

      test('200 writes that each cause the next settle', () => {
        owner.observe('plain', (value: number) => value < 200 && write(owner, 'plain', value + 1));
        write(owner, 'plain', 1);
        expect(owner.plain).toBe(200);
      });

      test('a chain of 200 objects settles', () => {
        const chain = Array.from({ length: 200 }, () => new Type());
        chain.reduce((from, to) => (from.observe('plain', (value: number) => write(to, 'plain', value)), to), owner);
        write(owner, 'plain', 5);
        write(owner, 'plain', 6);
        expect(chain.at(-1).plain).toBe(6);
      });

      test.each([
        ['itself', 'plain'],
        ['another property', 'hooked'],
      ])('a cycle through %s throws, and the object recovers', (_, via) => {
        const stops = [
          owner.observe('plain', (value: number) => write(owner, via, value + 1)),
          owner.observe('hooked', (value: number) => write(owner, 'plain', value + 1)),
        ];
        expect(() => write(owner, 'plain', 1)).toThrow(/\.plain: .*\[write-cycle\]/);
        stops.forEach((stop) => stop());
        write(owner, 'plain', -1);
        expect(owner.plain).toBe(-1);
      });

      test('a coerce delegate that writes its own property without end throws', () => {
        owner.react = (event: string) => event.startsWith('coerce') && write(owner, 'checked', 1);
        expect(codeOf(() => write(owner, 'checked', 1))).toBe('write-cycle');
      });

      test.each(['validate', 'coerce', 'changing'])('a throw in %s cancels the write', (step) => {
        owner.react = (event: string) => event.startsWith(step) && fail();
        expect(() => write(owner, 'checked', 5)).toThrow('boom');
        expect([owner.checked, owner.isSet('checked')]).toEqual([0, isLater]);
        owner.react = undefined;
        write(owner, 'checked', 5);
        expect(owner.checked).toBe(5);
      });

      test.each(NUMBERS)('a propertyChanging listener that throws cancels a write to %s', (name) => {
        const stop = owner.propertyChanging.subscribe(() => fail());
        expect(() => write(owner, name, 5)).toThrow('boom');
        expect(owner[name]).toBe(0);
        stop();
        write(owner, name, 5);
        expect(owner[name]).toBe(5);
      });

      test('after the store, all listeners run and the first error is rethrown', () => {
        owner.propertyChanged.subscribe(() => fail('first'));
        owner.observe('hooked', () => fail('second'));
        owner.observe('hooked', (value: number) => owner.log.push(`observer ${value}`));
        for (const value of [5, 6]) expect(() => write(owner, 'hooked', value)).toThrow('first');
        expect(owner.log).toEqual(['observer 5', 'changed 0>5', 'observer 6', 'changed 5>6']);
      });

      test('listeners come and go during a notification', () => {
        const [added, removed, kept] = [jest.fn(), jest.fn(), jest.fn()];
        const stopFirst = owner.observe('plain', () => {
          for (const stop of [stopFirst, stopFirst, stopRemoved, stopRemoved]) stop();
          owner.observe('plain', added);
        });
        const stopRemoved = owner.observe('plain', removed);
        owner.observe('plain', kept);
        write(owner, 'plain', 5);
        write(owner, 'plain', 6);
        expect([added.mock.calls, removed.mock.calls, kept.mock.calls.length]).toEqual([[[6, 5]], [], 2]);
      });

      test.each(NUMBERS)('clearValue returns %s to its default', (name) => {
        write(owner, name, 5);
        expect([owner.isSet(name), owner.getValue(descriptorOf(owner, name))]).toEqual([true, 5]);
        const names = announcements(owner);
        owner.clearValue(name);
        owner.clearValue(name);
        expect([owner[name], owner.isSet(name), names]).toEqual([0, false, [name]]);
        write(owner, name, 0);
        expect(owner.isSet(name)).toBe(true);
      });

      test.each(['lazy', 'list'])('clearValue returns to the same instance of %s', (name) => {
        const initial = owner[name];
        for (let count = 0; count <= +isLater; count++) write(owner, name, [count]);
        owner.clearValue(name);
        expect(owner[name]).toBe(initial);
        expect(new Type()[name]).not.toBe(initial);
      });

      test('coerceValue coerces the value that was asked for', () => {
        owner.limit = 1;
        write(owner, 'checked', 75);
        expect(owner.checked).toBe(1);
        owner.limit = 100;
        owner.coerceValue('checked');
        expect([owner.checked, owner.log.at(-1)]).toEqual([75, 'changed 1>75']);
        owner.clearValue('checked');
        owner.coerceValue('checked');
        expect(owner.checked).toBe(0);
      });

      test('JSON, keys, spread and inspect show values and no internals', () => {
        owner.bindingContext = { secret: 1 };
        owner.bindingParent = model();
        owner.observe('plain', () => {});
        write(owner, 'plain', 5);
        expect(JSON.parse(JSON.stringify(owner))).toEqual({
          ...{ plain: 5, hooked: 0, guarded: 0, followed: 0, checked: 0, lazy: [], list: [], locked: 0 },
          ...{ log: ['create'], limit: 100 },
        });
        expect(Object.keys(owner)).toEqual(['log', 'limit']);
        expect(Reflect.ownKeys({ ...owner })).toEqual(Reflect.ownKeys({ ...new Type() }));
        if (isDevelopment) expect(inspect(owner)).toMatch(/plain: 5/);
      });
    });
  });

  test('construction calls nothing, and reading a default sets nothing', () => {
    const owner = new Type();
    expect(NUMBERS.map((name) => owner[name])).toEqual([0, 0, 0, 0, 0]);
    expect([owner.list, owner.log]).toEqual([[], []]);
    expect([...NUMBERS, 'list'].filter((name) => owner.isSet(name))).toEqual([]);
  });

  test('defaultValueCreator runs once, on first need, unannounced', () => {
    const owner = new Type();
    const names = announcements(owner);
    expect([owner.isSet('lazy'), owner.log]).toEqual([false, []]);
    expect(owner.lazy).toBe(owner.lazy);
    expect([owner.isSet('lazy'), owner.log, names]).toEqual([false, ['create'], []]);
  });

  test('defaultValueCreator runs once even if it reads its own property', () => {
    const owner = new Type();
    owner.react = () => owner.lazy;
    expect([owner.lazy, owner.log]).toEqual([[], ['create']]);
  });

  test('a defaultValueCreator that throws is tried again', () => {
    const owner = new Type();
    owner.react = () => fail();
    expect(() => owner.lazy).toThrow('boom');
    owner.react = undefined;
    expect(owner.lazy).toEqual([]);
  });

  test('coerceValue on an unset property coerces the default and leaves it unset', () => {
    const owner = new Type();
    owner.limit = -1;
    owner.coerceValue('checked');
    expect([owner.checked, owner.isSet('checked')]).toEqual([-1, false]);
  });

  test('overrides of onPropertyChanging and onPropertyChanged see every change', () => {
    class Overriding extends Type {
      onPropertyChanging(name: string) {
        this.log.push(`before ${name}`);
        super.onPropertyChanging(name);
      }
      onPropertyChanged(name: string) {
        this.log.push(`after ${name}`);
        super.onPropertyChanged(name);
      }
    }
    const owner: any = new Overriding();
    for (const value of [1, 2, 2]) owner.plain = value;
    const names = announcements(owner);
    owner.plain = 3;
    expect(owner.log).toEqual(Array(3).fill(['before plain', 'after plain']).flat());
    expect(names).toEqual(['plain']);
  });

  test.each<[string, (owner: any) => unknown]>([
    ['observe', (owner) => owner.observe('hooked', () => {})],
    ['setBinding', (owner) => owner.setBinding('hooked', new Binding())],
    ['propertyChanged', (owner) => owner.propertyChanged.subscribe(() => {})],
    ['propertyChanging', (owner) => owner.propertyChanging.subscribe(() => {})],
    ['bindingContextChanged', (owner) => owner.bindingContextChanged.subscribe(() => {})],
  ])('%s refuses an object whose field hides an accessor', (_, use) => {
    class Big extends Type {
      plain = 9;
    }
    expect(() => use(new Big())).toThrow(/^Big\.plain: .*\[hidden-accessor\]/);
  });
});
