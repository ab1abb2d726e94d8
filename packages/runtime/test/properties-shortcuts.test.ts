// Later writes skip steps that have nothing to do. Each test here writes often enough to open a shortcut first.
import {
  BindableObject,
  BindableProperty,
  Binding,
  BindingMode,
  bindableProp,
  onBindingError,
  reportBindingError,
} from '@bindable-props/runtime';
import fc from 'fast-check';
import { fail } from './support';

class Box extends BindableObject {
  @bindableProp value: number | null = 0;
  @bindableProp text = '';
}

const follow = (
  source: object,
  path: string,
  mode: BindingMode = BindingMode.OneWay,
  name: 'value' | 'text' = 'value',
) => {
  const target = new Box();
  target.setBinding(name, new Binding(path, { source, mode }));
  return target;
};

test('a binding goes through an accessor that a subclass overrides', () => {
  class Doubling extends Box {}
  Object.defineProperty(Doubling.prototype, 'value', {
    get() {
      return 2 * this.getValue('value');
    },
    set(value) {
      this.setValue('value', value + 1);
    },
  });
  const source = new Doubling();
  const target = follow(source, 'value', BindingMode.TwoWay);
  for (const value of [1, 2, 3]) {
    source.value = value;
    expect(target.value).toBe(2 * (value + 1));
    target.value = 10 * value;
    expect(target.value).toBe(2 * (10 * value + 1));
  }
});

test('a binding follows a descriptor that another class declared', () => {
  const shared = BindableProperty.Create('size', Number, class Elsewhere {}, 0);
  class Borrower extends BindableObject {
    get size() {
      return this.getValue(shared);
    }
  }
  const source = new Borrower();
  const target = follow(source, 'size');
  for (const value of [1, 2, 3]) {
    source.setValue(shared, value);
    expect(target.value).toBe(value);
  }
});

test('a delegate that subscribes, or writes its own property, does so in order', () => {
  const log: unknown[] = [];
  class Busy extends BindableObject {
    @bindableProp({
      coerceValue(busy, value) {
        if (value === 3) busy.propertyChanging.subscribe(() => log.push('changing'));
        if (value === 5) busy.level = 4;
        return value;
      },
    })
    level: number = 0;
  }
  const busy = new Busy();
  busy.observe('level', (value, oldValue) => log.push([value, oldValue]));
  for (const value of [1, 5, 2, 3]) busy.level = value;
  expect(log).toEqual([[1, 0], [4, 1], [5, 4], [2, 5], 'changing', [3, 2]]);
});

test('a delegate that always writes its own property is a cycle, also after ordinary writes', () => {
  class Endless extends BindableObject {
    @bindableProp({ coerceValue: (endless, value) => (value > 2 ? (endless.level = value + 1) : value) })
    level: number = 0;
  }
  const endless = Object.assign(new Endless(), { level: 1 });
  endless.level = 2;
  expect(() => (endless.level = 3)).toThrow('[write-cycle]');
  endless.level = 1;
  expect(endless.level).toBe(1);
});

test('bindings between generated properties do what they do between hand-written ones', () => {
  class Twin extends BindableObject {
    static value = BindableProperty.Create<number | null>('value', Number, Twin, {
      defaultValue: 0,
      valueType: [Number, null],
    });
    static text = BindableProperty.Create('text', String, Twin, '');
  }
  for (const name of ['value', 'text'] as const) {
    Object.defineProperty(Twin.prototype, name, {
      get() {
        return this.getValue(Twin[name]);
      },
      set(value) {
        this.setValue(Twin[name], value);
      },
    });
  }
  const step = fc.record({
    action: fc.constantFrom(
      'write',
      'write',
      'write',
      'write',
      'bind',
      'context',
      'observe',
      'bump',
      'clear',
      'unbind',
    ),
    object: fc.nat(2),
    other: fc.nat(2),
    name: fc.constantFrom('value', 'value', 'text'),
    path: fc.constantFrom('value', 'value', 'text'),
    mode: fc.constantFrom(...Object.values(BindingMode)),
    value: fc.constantFrom(0, 1, 2, 3, null),
  });
  function play(Type: any, steps: any[]) {
    const objects = [new Type(), new Type(), new Type()];
    const log: unknown[] = [];
    const stop = onBindingError((error) => log.push(error.code));
    for (const { action, object: index, other, name, path, mode, value } of steps) {
      const object = objects[index];
      if (action === 'write') object[name] = name === 'text' ? `${value}.` : value;
      else if (action === 'bind')
        object.setBinding(name, new Binding(path, { mode, source: value ? objects[other] : undefined }));
      else if (action === 'context') object.bindingContext = objects[other];
      else if (action === 'observe') object.observe(name, (...values: unknown[]) => log.push([index, name, ...values]));
      else if (action === 'bump') object.observe('value', (seen: unknown) => seen === 1 && (object.value = 2));
      else if (action === 'clear') object.clearValue(name);
      else object.removeBinding(name);
      log.push(JSON.stringify(objects), objects.map((each) => each.isSet(name)).join());
    }
    stop();
    return log;
  }
  fc.assert(
    fc.property(fc.array(step, { minLength: 15, maxLength: 40 }), (steps) => {
      expect(play(Box, steps)).toEqual(play(Twin, steps));
    }),
    { seed: 7, numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test('reportBindingError reaches the handlers', () => {
  const handler = jest.fn();
  const stop = onBindingError(handler);
  const [target, cause] = [new Box(), new Error('bad markup')];
  reportBindingError(target, (Box as any).TextProperty, cause);
  stop();
  expect(handler.mock.calls[0][0]).toMatchObject({
    code: 'binding-failed',
    member: 'Box.text',
    target,
    cause,
    binding: undefined,
  });
  expect(handler.mock.calls[0][0].message).toContain('bad markup');
});

// A one-way binding to a property of a context that is there already starts by a shorter way than the others.
describe.each([
  ['the context comes first', (target: Box, source: object) => ((target.bindingContext = source), undefined)],
  ['the source is named', (_target: Box, source: object) => source],
])('a binding starts alike when %s', (_, provide) => {
  function start(source: object, options = {}, target = new Box()) {
    const causes: unknown[] = [];
    const stop = onBindingError(({ cause }: any) => causes.push(cause.code ?? cause.message));
    target.setBinding('text', new Binding('text', { ...options, source: provide(target, source) }));
    stop();
    return { target, causes };
  }

  test('from a getter that throws', () => {
    const source = new Box();
    jest.spyOn(source, 'text', 'get').mockImplementationOnce(() => fail('unreadable'));
    const { target, causes } = start(source, { fallbackValue: 'none' });
    expect([target.text, causes]).toEqual(['none', ['unreadable']]);
    source.text = 'later';
    expect(target.text).toBe('later');
  });

  test('from a source whose field hides the accessor', () => {
    class Hiding extends (Box as any) {
      text = 'plain';
    }
    const { target, causes } = start(new Hiding());
    expect([target.text, causes]).toEqual(['plain', ['hidden-accessor']]);
  });

  test('through a converter that throws', () => {
    const { target, causes } = start(new Box(), { converter: { convert: () => fail('unconvertible') } });
    expect([target.isSet('text'), causes]).toEqual([false, ['unconvertible']]);
  });

  test('while its target announces a change', () => {
    const [source, target] = [Object.assign(new Box(), { text: 'bound' }), new Box()];
    const convert = jest.fn((text) => text);
    const stop = target.observe('text', () => {
      stop();
      start(source, { converter: { convert } }, target);
      source.text = 'newer';
    });
    const seen: string[] = [];
    target.observe('text', (text) => seen.push(text));
    target.text = 'written';
    expect([seen, convert.mock.calls.length]).toEqual([['written', 'newer'], 1]);
  });
});

test.each([0, 3])('a listener hears a property that a subclass hides by name, after %i quiet writes', (writes) => {
  class Base extends BindableObject {
    @bindableProp size = 0;
  }
  class Hiding extends Base {
    static readonly Other = BindableProperty.Create('size', String, Hiding);
  }
  const [object, heard] = [new Hiding(), [] as string[]];
  for (let count = 1; count <= writes; count++) object.size = count;
  object.propertyChanged.subscribe((...values) => void heard.push(values.join()));
  object.size = 10;
  expect(heard).toHaveLength(1);
});
