import {
  BindableObject,
  BindableProperty,
  bindableProp,
  bindableReadOnlyProp,
  Binding,
  BindingMode,
  dependsOn,
  MultiBinding,
  ObservableCollection,
  onBindingError,
  RelativeSource,
  type BindingBase,
  type BindingOptions,
} from '@bindable-props/runtime';
import {
  announcements,
  Announcer,
  codeOf,
  fail,
  inDevelopment,
  model,
  Model,
  trackReports,
  view,
  View,
} from './support';

const { TwoWay, OneWay, OneWayToSource, OneTime } = BindingMode;
const reports = trackReports();

function bound(name: 'text' | 'count' | 'flag' | 'value', source: unknown, path: string, options?: BindingOptions) {
  const target = view({ bindingContext: source });
  target.setBinding(name, new Binding(path, options));
  return target;
}

class Clamped extends BindableObject {
  limit = 10;
  @bindableProp({
    coerceValue: (owner, value) => Math.min(value, owner.limit),
    validateValue: (_, value) => value >= 0,
  })
  count = 0;
}

describe.each([
  ['OneWay', OneWay, true, true, false],
  ['TwoWay', TwoWay, true, true, true],
  ['OneTime', OneTime, true, false, false],
  ['OneWayToSource', OneWayToSource, false, false, true],
] as const)('%s', (_, mode, reads, follows, writes) => {
  test.each(['bcp', 'bpc', 'cbp', 'cpb', 'pbc', 'pcb'])('with binding, context and parent in the order %s', (order) => {
    const [source, parent, target] = [model({ text: 'a' }), view(), view()];
    const steps: Record<string, () => unknown> = {
      b: () => target.setBinding('text', new Binding('text', { mode })),
      c: () => (parent.bindingContext = source),
      p: () => (target.bindingParent = parent),
    };
    for (const step of order) steps[step]!();
    expect([target.text, source.text]).toEqual(reads ? ['a', 'a'] : ['default', 'default']);
    const before = target.text;
    source.text = 'b';
    expect(target.text).toBe(follows ? 'b' : before);
    target.text = 'c';
    expect([target.text, source.text]).toEqual(['c', writes ? 'c' : 'b']);
    source.text = 'd';
    expect(target.text).toBe(follows ? 'd' : 'c');
    const next = (parent.bindingContext = model({ text: 'e' }));
    source.text = 'old';
    expect([target.text, next.text]).toEqual(reads ? ['e', 'e'] : ['c', 'c']);
  });

  test('clearValue reads again or pushes the default', () => {
    const source = model({ text: 'a' });
    const target = bound('text', source, 'text', { mode });
    source.text = 'b';
    target.text = 'c';
    target.clearValue('text');
    expect([target.text, source.text]).toEqual(writes ? ['default', 'default'] : ['b', 'b']);
  });

  test('removeBinding keeps the value and ends both directions', () => {
    const source = model({ text: 'a' });
    const target = bound('text', source, 'text', { mode });
    const before = target.text;
    target.removeBinding('text');
    source.text = 'b';
    target.bindingContext = model();
    expect(target.text).toBe(before);
    target.text = 'c';
    expect(source.text).toBe('b');
  });

  test('on a read-only target', () => {
    class Meter extends BindableObject {
      @bindableReadOnlyProp count = 1;
      step() {
        this.count++;
      }
    }
    const [meter, source] = [new Meter(), model({ count: 7 })];
    const code = codeOf(() => meter.setBinding('count', new Binding('count', { source, mode })));
    source.count = 8;
    meter.step();
    expect([code, meter.count, source.count]).toEqual(writes ? [undefined, 2, 2] : ['read-only', 2, 8]);
  });
});

test('one binding serves many targets, and a second replaces the first', () => {
  const binding = new Binding('text');
  const sources = [model({ text: 'a', other: 'x' }), model({ text: 'b' })];
  const targets = sources.map((bindingContext) => view({ bindingContext }));
  for (const target of targets) target.setBinding('text', binding);
  targets[0]!.setBinding('text', new Binding('other'));
  for (const source of sources) source.text += '!';
  expect(targets.map((target) => target.text)).toEqual(['x', 'b!']);
});

test('a chain of 200 two-way bindings carries values both ways', () => {
  const chain = [view()];
  while (chain.length <= 200) chain.push(bound('count', chain.at(-1), 'count', { mode: TwoWay }));
  chain[0]!.count = 1;
  expect(chain[200]!.count).toBe(1);
  chain[200]!.count = 2;
  expect(chain[0]!.count).toBe(2);
});

test('a hand-written source is followed only if the property has the name of its accessor', () => {
  class Source extends BindableObject {
    static readonly TextProperty = BindableProperty.Create('Text', String, this, 'a');
    get text() {
      return this.getValue(Source.TextProperty);
    }
  }
  const source = new Source();
  const target = bound('text', source, 'text');
  source.setValue(Source.TextProperty, 'b');
  expect(target.text).toBe('a');
});

describe('echoes', () => {
  test('a formatted value does not go back', () => {
    const source = model({ count: 1.234 });
    const target = bound('text', source, 'count', { mode: TwoWay, stringFormat: '{0:F1}' });
    source.count = 2.345;
    expect([target.text, source.count]).toEqual(['2.3', 2.345]);
  });

  test('nor does a coerced one, or the result of coerceValue', () => {
    const [source, target] = [model({ count: 75 }), new Clamped()];
    target.setBinding('count', new Binding('count', { source, mode: TwoWay }));
    expect([target.count, source.count]).toEqual([10, 75]);
    target.limit = 50;
    target.coerceValue('count');
    expect([target.count, source.count]).toEqual([50, 75]);
  });

  test('the target shows what the source made of a value, even if the source did not change', () => {
    const target = bound('count', new Clamped(), 'count', { mode: TwoWay });
    expect([20, 30].map((value) => ((target.count = value), target.count))).toEqual([10, 10]);
  });

  test('also when a listener of the source throws', () => {
    const source = new Clamped();
    const target = bound('count', source, 'count', { mode: TwoWay });
    source.observe('count', () => fail());
    target.count = 20;
    expect([target.count, reports.codes()]).toEqual([10, ['binding-failed']]);
  });

  test('a push may make the source replace a link of the path', () => {
    const source = model({ model: model({ text: 'a' }) });
    const target = bound('text', source, 'model.text', { mode: TwoWay });
    source.model.observe('text', () => (source.model = model({ text: 'next' })));
    target.text = 'b';
    expect(target.text).toBe('next');
  });

  test.each(['text', 'alias'])('a target that corrects what it gets from %s settles', (path) => {
    class Source extends Model {
      @dependsOn('text') get alias() {
        return this.text;
      }
      set alias(value) {
        this.text = value;
      }
    }
    const source = new Source();
    const target = bound('text', source, path, { mode: TwoWay });
    const seen: unknown[] = [];
    target.observe('text', (value) => (seen.push(value), (target.text = value!.toUpperCase())));
    source.text = 'a';
    expect([source.text, seen]).toEqual(['A', ['a', 'A']]);
  });

  test.each(['context', 'link'])('a write caused by a new %s does not overwrite a source yet to be read', (what) => {
    const [first, second] = [model({ count: 1, text: 'a' }), model({ count: 2, text: 'b' })];
    const holder = model({ model: first });
    const prefix = what === 'link' ? 'model.' : '';
    const target = bound('count', prefix ? holder : first, `${prefix}count`);
    target.setBinding('text', new Binding(`${prefix}text`, { mode: TwoWay }));
    target.observe('count', () => (target.text = null));
    if (prefix) holder.model = second;
    else target.bindingContext = second;
    expect([first.text, second.text, target.text]).toEqual(['a', 'b', 'b']);
  });

  test('an edit follows a link that was replaced unannounced', () => {
    const source = { inner: { text: 'a' } };
    const target = bound('text', source, 'inner.text', { mode: TwoWay });
    source.inner = { text: 'b' };
    target.text = 'c';
    expect(source.inner.text).toBe('c');
  });
});

describe('paths', () => {
  const source = {
    a: { b: 1 },
    grid: [[2, 3]],
    map: new Map<unknown, number>([
      ['key', 4],
      [1, 5],
      ['2', 6],
    ]),
    items: new ObservableCollection([7]),
    record: { 'two words': 8 },
  };

  test.each([
    ['a.b', 1],
    [' a . b ', 1],
    ['a[b]', 1],
    ['grid[0][1]', 3],
    ['grid [ 0 ] [ 0 ]', 2],
    ['map[key]', 4],
    ['map[1]', 5],
    ['map[2]', 6],
    ['items[0]', 7],
    ['record[two words]', 8],
  ])('%j reads and writes', (path, value) => {
    const target = bound('count', source, path, { mode: TwoWay });
    expect(target.count).toBe(value);
    target.count = -1;
    expect(bound('count', source, path).count).toBe(-1);
    target.count = value;
  });

  test.each([
    ...['', ' ', '..', '.a', 'a.', 'a..b', 'a b', 'a[', 'a]', 'a[]', 'a[ ]', 'a[0]b', 'a[[0]]', 'a()', 'a.[0]'],
    ...['__proto__', 'a.constructor', 'a[prototype]', 'a[ __proto__ ]'],
  ])('%j is refused', (path) => {
    expect(codeOf(() => new Binding(path))).toBe('invalid-path');
  });

  test.each(['grid[5]', 'map[none]', 'items[5]', 'record[none]'])('the absent entry %s is no error', (path) => {
    expect([bound('text', source, path).text, bound('text', source, path, { fallbackValue: '?' }).text]).toEqual([
      'default',
      '?',
    ]);
  });

  test('each object is watched once, and watches move with the links', () => {
    const [first, second] = [new Announcer({ text: 'a' }), new Announcer({ text: 'b' })];
    const root = new Announcer({ inner: first });
    root.self = root;
    const target = bound('text', root, 'self.self.inner.text');
    const counts = () => [root, first, second].map((each) => each.listeners.size);
    expect(counts()).toEqual([1, 1, 0]);
    root.change('inner', second);
    expect([counts(), target.text]).toEqual([[1, 0, 1], 'b']);
    root.change('inner', null);
    expect([counts(), target.text]).toEqual([[1, 0, 0], 'default']);
    target.removeBinding('text');
    expect(counts()).toEqual([0, 0, 0]);
  });

  test.each(['', null, undefined])('an announcement named %j refreshes all, each once', (name) => {
    const root = new Announcer({ inner: { text: 'a' } });
    root.self = root;
    const convert = jest.fn((value) => value);
    const target = bound('text', root, 'self.inner.text', { converter: { convert } });
    root.inner.text = 'b';
    root.announce('unrelated');
    expect(target.text).toBe('a');
    root.announce(name);
    expect([target.text, convert.mock.calls.length]).toEqual(['b', 2]);
  });
});

describe('source to target', () => {
  const options = {
    converter: { convert: (value: number, by: number) => (value ? value * by : null) },
    converterParameter: 2,
    stringFormat: '{0}0',
    targetNullValue: '-1',
    fallbackValue: '-2',
  };

  test.each([
    ['converts, formats, then converts to the type', { inner: { n: 2 } }, 40],
    ['gives targetNullValue unformatted', { inner: { n: 0 } }, -1],
    ['gives fallbackValue for null on the way', { inner: null }, -2],
    ['gives fallbackValue for undefined on the way', { inner: undefined }, -2],
  ])('%s', (_, source, expected) => {
    expect(bound('count', source, 'inner.n', options).count).toBe(expected);
  });

  test('a missing member gives fallbackValue and a report', () => {
    expect([bound('count', {}, 'n', options).count, reports.codes()]).toEqual([-2, ['missing-member']]);
  });

  test.each([
    ['count', ' 1.5 ', 1.5],
    ['count', '-1e3', -1000],
    ['count', true, 1],
    ['text', 1.5, '1.5'],
    ['text', false, 'false'],
    ['flag', 'True', true],
    ['flag', 2, true],
    ['value', '1', '1'],
    ['text', null, null],
  ] as const)('%s takes %j as %j', (name, value, expected) => {
    expect(bound(name, { value }, 'value')[name]).toBe(expected);
  });

  test.each([
    ...['', ' ', '0x10', '1,5', 'Infinity', '1e999', '1px', [1]].map((value) => ['count', value] as const),
    ['flag', 'yes'] as const,
    ['text', new Date(0)] as const,
  ])('%s refuses %j and keeps its value', (name, value) => {
    const source = model({ model: 1 });
    const target = bound(name, source, 'model');
    const before = target[name];
    source.model = value;
    expect([target[name], reports.codes()]).toEqual([before, ['conversion-failed']]);
  });

  test.each([
    ['{0}', 1.5, '1.5'],
    ['{{{0}}} {{0}}', 1, '{1} {0}'],
    ['{0:F2}', 1234.5, '1234.50'],
    ['{0:N0}', 1234567.8, '1,234,568'],
    ['{0:P1}', 0.1234, '12.3%'],
    ['{0:D3}', -7, '-007'],
    ['{0:F2}', 'text', 'text'],
    ['<{0}>', '$&{0}', '<$&{0}>'],
    [(value: number) => `#${value}`, 1, '#1'],
  ])('the format %s of %j is %j', (stringFormat, value, expected) => {
    expect(bound('text', value, '.', { stringFormat }).text).toBe(expected);
  });

  test.each(['{', '}', '{}', '{1}', '{a}', '{0:X2}', '{0:000}'])('the format %j is refused', (stringFormat) => {
    expect(codeOf(() => new Binding('.', { stringFormat }))).toBe('invalid-format');
  });
});

describe('target to source', () => {
  test('the type is the returnType, else that of the current value', () => {
    const sources = [model({ count: null as never }), { count: 1 }, { count: 'a' }, { count: null }];
    for (const source of sources) bound('text', source, 'count', { mode: TwoWay }).text = '5';
    expect(sources.map((source) => source.count)).toEqual([5, 5, '5', '5']);
  });

  test.each(['1.', '-0', '1.0', '01'])('%j is not rewritten while it is typed', (typed) => {
    const source = model({ count: 7 });
    const target = bound('text', source, 'count', { mode: TwoWay });
    const other = bound('text', source, 'count', { mode: TwoWay });
    target.text = typed;
    source.onPropertyChanged('');
    expect([target.text, source.count, other.text]).toEqual([typed, +typed || 0, `${+typed}`]);
    source.count = 3;
    expect(target.text).toBe('3');
  });

  test('text that is no number stays in the target, and is reported', () => {
    const source = model({ count: 7 });
    const target = bound('text', source, 'count', { mode: TwoWay });
    target.text = '-';
    expect([target.text, source.count, reports.codes()]).toEqual(['-', 7, ['conversion-failed']]);
  });
});

describe('markers', () => {
  test.each([
    ['DoNothing', Binding.DoNothing, undefined, 'a'],
    ['UnsetValue', Binding.UnsetValue, undefined, 'default'],
    ['UnsetValue', Binding.UnsetValue, 'fallback', 'fallback'],
  ])('%s works in both directions', (_, marker, fallbackValue, expected) => {
    const source = model({ text: 'a' });
    const converter = { convert: (value: string) => (value === 'a' ? value : marker), convertBack: () => marker };
    const target = bound('text', source, 'text', { mode: TwoWay, converter, fallbackValue, stringFormat: '{0}' });
    source.text = 'b';
    expect(target.text).toBe(expected);
    target.text = 'c';
    expect([target.text, source.text]).toEqual(['c', 'b']);
  });
});

describe('errors', () => {
  test('a report says which binding failed, where and why; the others go on', () => {
    const source = model({ text: 'a' });
    const converter = { convert: (value: string) => (value === 'a' ? value : fail()) };
    const [bad, good] = [bound('text', source, 'text', { converter }), bound('text', source, 'text')];
    source.text = 'b';
    const [error, ...rest] = reports.take();
    expect([bad.text, good.text, rest]).toEqual(['a', 'b', []]);
    expect(error).toMatchObject({ code: 'binding-failed', path: 'text', sourceType: 'Model', targetType: 'View' });
    expect([error!.target, error!.property.propertyName, error!.cause]).toEqual([bad, 'text', new Error('boom')]);
  });

  test('a value that either end refuses is reported', () => {
    const [source, clamped] = [model({ count: 1 }), new Clamped()];
    clamped.setBinding('count', new Binding('count', { source }));
    source.count = -1;
    bound('count', clamped, 'count', { mode: TwoWay }).count = -2;
    expect([clamped.count, reports.codes()]).toEqual([1, ['invalid-value', 'invalid-value']]);
  });

  test.each(['missing', '[missing]'])('nothing is written to the missing member %s', (path) => {
    const source = {};
    bound('text', source, path, { mode: OneWayToSource });
    expect([source, reports.codes()]).toEqual([{}, ['missing-member']]);
  });

  test('a frozen source and a converter without convertBack are reported', () => {
    bound('text', Object.freeze({ text: 'a' }), 'text', { mode: OneWayToSource });
    bound('text', model(), 'text', { mode: OneWayToSource, converter: { convert: String } });
    expect(reports.codes()).toEqual(['read-only', 'conversion-failed']);
  });

  test('a getter that throws, and a listener of the target that throws, are reported', () => {
    const source = model();
    bound('text', Object.defineProperty({}, 'text', { get: () => fail() }), 'text');
    const target = bound('text', source, 'text');
    target.observe('text', () => fail());
    source.text = 'a';
    expect([target.text, reports.codes()]).toEqual(['a', ['binding-failed', 'binding-failed']]);
  });

  test('a handler that throws does not reach the writer', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const stop = onBindingError(() => fail());
    bound('text', {}, 'missing');
    stop();
    expect([warn.mock.calls, reports.codes()]).toEqual([[[new Error('boom')]], ['missing-member']]);
    warn.mockRestore();
  });

  test('with no handler, reports go to console.warn', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    jest.isolateModules(() => {
      const fresh = require('@bindable-props/runtime');
      new fresh.BindableObject().setBinding('bindingContext', new fresh.Binding('missing', { source: {} }));
    });
    expect(warn.mock.calls).toEqual([[expect.objectContaining({ code: 'missing-member' })]]);
    warn.mockRestore();
  });

  test.each([{ mode: 9 }, { converter: () => 1 }, { stringFormat: 1 }, ...inDevelopment({ fallback: 1 }), null])(
    'the options %j are refused',
    (options) => expect(codeOf(() => new Binding('a', options as never))).toBe('invalid-argument'),
  );
});

describe('MultiBinding', () => {
  const joined = (children: BindingBase[]) => {
    const convert = jest.fn((values: unknown[]) => values.join());
    return { binding: new MultiBinding(children, { converter: { convert } }), convert };
  };

  test('converts once for each change', () => {
    const source = model({ text: 'a', other: 'b' });
    const target = view({ bindingContext: source });
    const { binding, convert } = joined([new Binding('text'), new Binding('other'), new Binding('text')]);
    target.setBinding('text', binding);
    source.text = 'c';
    source.onPropertyChanged('');
    expect(convert.mock.results.map((result) => result.value)).toEqual(['a,b,a', 'c,b,c', 'c,b,c']);
  });

  test.each<[string, BindingBase]>([
    ['the context', new Binding('other')],
    ['a bound property of the target', new Binding('value', { source: RelativeSource.Self })],
    ['the context of an ancestor', new Binding('other', { source: RelativeSource.AncestorContext(Model) })],
  ])('never mixes two contexts, with a child on %s', (_, second) => {
    const parent = view({ bindingContext: model({ text: 'a', other: 'a' }) });
    const target = view({ bindingParent: view({ bindingParent: parent }) });
    const { binding, convert } = joined([new Binding('text'), second]);
    target.setBinding('text', binding);
    target.setBinding('value', new Binding('other'));
    convert.mockClear();
    parent.bindingContext = model({ text: 'b', other: 'b' });
    target.bindingParent = view({ bindingContext: model({ text: 'c', other: 'c' }) });
    expect(convert.mock.results.map((result) => result.value)).toEqual(['b,b', 'c,c']);
  });

  test('formats without a converter, and is unresolved when all children are', () => {
    const target = view();
    const options = { stringFormat: '{1}: {0:D2}', fallbackValue: 'none' };
    target.setBinding('text', new MultiBinding([new Binding('count'), new Binding('model.text')], options));
    expect(target.text).toBe('none');
    target.bindingContext = model({ count: 1, model: { text: 'a' } });
    expect(target.text).toBe('a: 01');
  });

  test('a child keeps its last value on DoNothing, and is undefined on UnsetValue', () => {
    const source = model({ text: 'a', other: 'b' });
    const convert = (value: string) => (value === 'keep' ? Binding.DoNothing : value || Binding.UnsetValue);
    const target = view({ bindingContext: source });
    target.setBinding('text', joined([new Binding('text', { converter: { convert } }), new Binding('other')]).binding);
    expect(['keep', ''].map((text) => ((source.text = text), target.text))).toEqual(['a,b', ',b']);
  });

  test('does not write a one-way child, and reports a convertBack that gives no array', () => {
    const source = model({ text: 'a', other: 'b' });
    const target = view({ bindingContext: source });
    const converter = {
      convert: (values: string[]) => values.join(),
      convertBack: (text: string) => (text ? text.split(',') : (1 as never)),
    };
    const children = [new Binding('text'), new Binding('other', { mode: OneWay })];
    target.setBinding('text', new MultiBinding(children, { converter, mode: TwoWay }));
    target.text = 'c,d';
    target.text = '';
    expect([source.text, source.other, reports.codes()]).toEqual(['c', 'b', ['conversion-failed']]);
  });

  test.each<[unknown, unknown]>([
    [[], { stringFormat: '' }],
    [['text'], { stringFormat: '' }],
    [[new Binding()], {}],
    [[new Binding()], undefined],
    [[new Binding()], { stringFormat: '', source: {} }],
  ])('refuses bad arguments %#', (children, options) => {
    expect(codeOf(() => new MultiBinding(children as never, options as never))).toBe('invalid-argument');
  });
});

describe('the inherited context', () => {
  test('reads and notifies like any value', () => {
    const [parent, child] = [view({ bindingContext: 'a' }), view()];
    const seen: unknown[] = [];
    const names = announcements(child);
    child.observe('bindingContext', (value) => seen.push(value));
    child.bindingParent = parent;
    parent.bindingContext = 'b';
    expect([child.getValue(View.BindingContextProperty), child.isSet('bindingContext')]).toEqual(['b', false]);
    child.bindingContext = null;
    parent.bindingContext = 'c';
    child.clearValue('bindingContext');
    child.bindingParent = null;
    parent.bindingContext = 'd';
    expect(seen).toEqual(['a', 'b', null, 'c', null]);
    expect(names.filter((name) => name === 'bindingContext')).toHaveLength(5);
  });

  test("a binding on the context reads the parent's", () => {
    const source = model({ model: 'a' });
    const [parent, child] = [view({ bindingContext: source }), view()];
    const grandchild = view({ bindingParent: child });
    child.setBinding('bindingContext', new Binding('model'));
    child.bindingParent = parent;
    source.model = 'b';
    expect(grandchild.bindingContext).toBe('b');
    parent.bindingContext = model({ model: 'c' });
    expect(grandchild.bindingContext).toBe('c');
    child.bindingParent = null;
    expect(grandchild.bindingContext).toBeNull();
  });

  test('bindingContextChanged finds descendants up to date, and a throw stops nothing', () => {
    const parent = view();
    const children = [view({ bindingParent: parent }), view({ bindingParent: parent })];
    const seen: unknown[] = [];
    children[0]!.observe('bindingContext', () => fail());
    children[1]!.setBinding('text', new Binding());
    parent.bindingContextChanged.subscribe(() => seen.push(children[1]!.text));
    expect(() => (parent.bindingContext = 'a')).toThrow('boom');
    expect(seen).toEqual(['a']);
  });

  test('a parent cycle, and a parent that is not bindable, are refused', () => {
    const root = view();
    const leaf = view({ bindingParent: view({ bindingParent: root }) });
    expect(codeOf(() => (leaf.bindingParent = leaf))).toBe('parent-cycle');
    expect(codeOf(() => (root.bindingParent = leaf))).toBe('parent-cycle');
    expect(codeOf(() => (root.bindingParent = {} as never))).toBe('invalid-argument');
    expect(root.bindingParent).toBeNull();
  });

  test.each([
    ['1,000 deep', 1000, (nodes: View[]) => nodes.at(-1)!],
    ['100,000 wide', 100_000, (nodes: View[]) => nodes[0]!],
  ])('a tree %s does one piece of work for each node and change', (_, size, pickParent) => {
    let work = 0;
    const binding = new Binding('text', { converter: { convert: (value) => (work++, value) } });
    const source = model({ text: 'a' });
    const nodes = [view({ bindingContext: source })];
    const check = (expectedWork: number, text: string) => {
      expect([work, nodes.filter((node, index) => index && node.text !== text).length]).toEqual([expectedWork, 0]);
      work = 0;
    };
    while (nodes.length <= size) {
      const node = new View();
      node.setBinding('text', binding);
      node.bindingParent = pickParent(nodes);
      nodes.push(node);
    }
    check(size, 'a');
    source.text = 'b';
    check(size, 'b');
    nodes[0]!.bindingContext = model({ text: 'c' });
    check(size, 'c');
    for (const node of nodes) node.bindingParent = null;
    check(0, 'default');
  });
});

test.each(["prices['red apple']", 'prices[ "red apple" ]', 'prices[red apple]'])(
  '%s needs no quotes, and takes them',
  (path) => {
    class Tag extends BindableObject {
      @bindableProp price = 0;
    }
    const tag = new Tag();
    tag.setBinding('price', new Binding(path, { source: { prices: { 'red apple': 3 } } }));
    expect(tag.price).toBe(3);
    expect(() => new Binding("prices['__proto__']")).toThrow('[invalid-path]');
  },
);

test('a question mark allows a member to be absent, and lets a write add it to plain data only', () => {
  class Sealed {}
  const [plain, instance] = [{}, new Sealed()];
  const [first, second] = [plain, instance].map((source) => {
    const target = view();
    target.setBinding('text', new Binding('note?', { source, mode: TwoWay, fallbackValue: 'none' }));
    return target;
  });
  expect([first.text, second.text, reports.codes()]).toEqual(['none', 'none', []]);
  first.text = second.text = 'typed';
  expect([plain, { ...instance }, reports.codes()]).toEqual([{ note: 'typed' }, {}, ['missing-member']]);
  for (const path of ['?', 'a??', 'a?b', 'a[0]?']) expect(codeOf(() => new Binding(path))).toBe('invalid-path');
});
