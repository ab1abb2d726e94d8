// What the unit tests of .NET MAUI and Xamarin.Forms pin, under their names. "differs" marks a deliberate difference.
import {
  BindableObject,
  BindableProperty,
  bindableProp,
  Binding,
  BindingMode,
  Command,
  MultiBinding,
  RelativeSource,
  type BindingOptions,
} from '@bindable-props/runtime';
import { announcements, Announcer, codeOf, fail, model, past, trackReports, withPast } from './support';

const { Default, TwoWay, OneWay, OneWayToSource, OneTime } = BindingMode;
const reports = trackReports();

class Mock extends BindableObject {
  @bindableProp({ defaultBindingMode: TwoWay }) text: string | null = 'default';
  @bindableProp number = 1;
}

const declare = (type: any, ...rest: any[]): BindableProperty<any> =>
  (BindableProperty.Create as any)('value', type, class extends BindableObject {}, ...rest);

function bound(context: unknown, path?: string, options?: BindingOptions, name: 'text' | 'number' = 'text'): Mock {
  const target = withPast(new Mock());
  target.bindingContext = context;
  target.setBinding(name, new Binding(path, options));
  return target;
}

/** A source with an indexer of its own. */
class Indexed extends Announcer {
  readonly entries: Record<string, unknown> = {};
  get(key: string | number) {
    return this.entries[key];
  }
  set(key: string | number, value: unknown) {
    this.entries[key] = value;
    this.announce(`${typeof key === 'number' ? 'Indexer' : 'Item'}[${key}]`);
  }
}

let mock: Mock;
beforeEach(() => {
  // Some of these tests ask whether a property has been written.
  mock = past === 'written' ? new Mock() : withPast(new Mock());
});

describe('contexts', () => {
  test('BindingContext, BindingContextChangedEvent, BindingContextChangedCompareReferences', () => {
    const listener = jest.fn();
    mock.bindingContextChanged.subscribe(listener);
    expect(mock.bindingContext).toBeNull();
    for (const context of [{ key: 'Foo' }, { key: 'Foo' }]) {
      mock.bindingContext = context;
      expect(mock.bindingContext).toBe(context);
    }
    expect(listener.mock.calls).toEqual([[mock], [mock]]);
  });

  test('ParentSetOnNullChildBindingContext (differs: the parent pointer alone makes a child)', () => {
    const [parent, listener] = [new Mock(), jest.fn()];
    mock.bindingContextChanged.subscribe(listener);
    mock.bindingParent = parent;
    expect(listener).not.toHaveBeenCalled();
    parent.bindingContext = 'a';
    parent.bindingContext = 'b';
    expect(listener).toHaveBeenCalledTimes(2);
  });

  test('ParentSetOnNonNullChildBindingContext', () => {
    const [parent, listener] = [new Mock(), jest.fn()];
    for (const each of [mock, parent]) each.bindingContextChanged.subscribe(listener);
    const steps = [
      () => (mock.bindingContext = 'a'),
      () => (mock.bindingParent = parent),
      () => (parent.bindingContext = 'b'),
      () => (mock.bindingContext = 'c'),
    ];
    expect(steps.map((step) => (step(), listener.mock.calls.length))).toEqual([1, 1, 2, 3]);
  });

  test('BindingContextChangedBindingsApplied, BindingsAppliedUnappliedWithNullContext', () => {
    mock.setBinding('text', new Binding('.'));
    const contexts = ['Test', 'Testing', null, 'bar'];
    expect(contexts.map((context) => ((mock.bindingContext = context), mock.text))).toEqual(contexts);
  });

  test('BindingContextChangedBindingsListening, BindingContextUnsetStopsListening', () => {
    const target = bound(model(), 'text');
    const next = (target.bindingContext = model());
    next.text = 'test';
    expect(target.text).toBe('test');
    target.bindingContext = null;
    next.text = 'later';
    expect(target.text).toBe('default');
  });

  test.each([
    ['SetBindingContextBeforeContextBindingAndInnerBindings, BindingContextGetter', 'pct'],
    ['SetBindingContextAndInnerBindingBeforeContextBinding', 'ptc'],
    ['SetBindingContextAfterContextBindingAndInnerBindings', 'ctp'],
  ])('%s', (_, order) => {
    const parent = (mock.bindingParent = new Mock());
    const steps: Record<string, () => unknown> = {
      p: () => (parent.bindingContext = { item0: 'Foo' }),
      c: () => mock.setBinding('bindingContext', new Binding('item0')),
      t: () => mock.setBinding('text', new Binding('.')),
    };
    for (const step of order) steps[step]!();
    expect([mock.text, mock.bindingContext, mock.getValue(Mock.BindingContextProperty)]).toEqual(['Foo', 'Foo', 'Foo']);
    // In one order the text sees the parent's context first, which is an object.
    expect(reports.codes()).toEqual(order === 'ptc' ? ['conversion-failed'] : []);
  });
});

describe('values', () => {
  test('PropertyChangingDefaultValue, PropertyChangedDefaultValue, PropertyChanged, PropertyChangingSameValue, PropertyChangedSameValue', () => {
    const log: string[] = [];
    mock.propertyChanging.subscribe((_, name) => log.push(`changing ${name} ${mock.text}`));
    mock.propertyChanged.subscribe((_, name) => log.push(`changed ${name} ${mock.text}`));
    for (const text of ['default', 'foo', 'foo']) mock.text = text;
    expect(log).toEqual(['changing text default', 'changed text foo']);
  });

  test('GetSetValue, ClearValue, IsSetIsFalseWhenPropNotSet, IsSetIsTrueWhenPropSet, IsSetIsFalseWhenPropCleared', () => {
    const steps = [() => {}, () => mock.setValue('text', 'foo'), () => mock.clearValue('text')];
    const states = steps.map((step) => (step(), `${mock.getValue('text')} ${mock.isSet('text')}`));
    expect(states).toEqual(['default false', 'foo true', 'default false']);
  });

  test('GetValueDefault', () => {
    expect([null, 'Foo'].map((initial) => mock.getValue(declare(String, initial)))).toEqual([null, 'Foo']);
  });

  test('GetValuesDefaults, GetValues', () => {
    const properties = [0, 1, 2].map((initial) => declare(Number, initial));
    expect(properties.map((property) => mock.getValue(property))).toEqual([0, 1, 2]);
    mock.setValue(properties[0]!, 3);
    mock.setValue(properties[2]!, 5);
    expect(properties.map((property) => mock.getValue(property))).toEqual([3, 1, 5]);
  });

  test.each([
    ['SetValueInvalid', 'setValue'],
    ['GetValueInvalid', 'getValue'],
    ['ClearValueInvalid', 'clearValue'],
    ['SetBindingInvalid', 'setBinding'],
    ['RemoveBindingInvalid', 'removeBinding'],
  ])('%s', (_, method) => {
    expect(codeOf(() => (mock as any)[method](null, new Binding()))).toBe('unknown-property');
  });

  test('ClearValueTriggersINPC, BindablePropertyChanged, ChangingBeforeChanged', () => {
    const log: string[] = [];
    const note =
      (what: string) =>
      (_: unknown, ...values: unknown[]) =>
        log.push(`${what} ${values}`);
    const property = declare(String, 'bar', null, null, note('changed'), note('changing'));
    mock.setValue(property, 'foo');
    expect(log.splice(0)).toEqual(['changing bar,foo', 'changed bar,foo']);
    mock.propertyChanging.subscribe(note('before'));
    mock.propertyChanged.subscribe(note('after'));
    mock.clearValue(property);
    expect(log).toEqual(['changing foo,bar', 'before value', 'after value', 'changed foo,bar']);
  });

  test('CoerceValue', () => {
    const property = declare(String, { coerceValue: (_: unknown, value: string) => value.toUpperCase() });
    mock.setValue(property, 'value');
    expect(mock.getValue(property)).toBe('VALUE');
  });

  test('InvalidValueNotApplied (differs: it throws)', () => {
    const property = declare(String, null, null, () => false);
    expect([codeOf(() => mock.setValue(property, null)), mock.getValue(property)]).toEqual(['invalid-value', null]);
  });

  describe('read-only', () => {
    const key = BindableProperty.CreateReadOnly('value', String, class extends BindableObject {}, 'DefaultValue');
    const property = key.bindableProperty;

    test('TestReadOnlyProperties (differs: it throws)', () => {
      mock.setValue(key, 'Bar');
      expect(codeOf(() => mock.setValue(property, 'Baz'))).toBe('read-only');
      expect(codeOf(() => mock.setValue({ bindableProperty: property }, 'Baz'))).toBe('read-only');
      expect(codeOf(() => mock.clearValue(property))).toBe('read-only');
      expect(mock.getValue(property)).toBe('Bar');
      mock.clearValue(key);
      expect(mock.getValue(property)).toBe('DefaultValue');
    });

    test.each([
      ['TestBindingTwoWayOnReadOnly', TwoWay, undefined],
      ['TestBindingOneWayOnReadOnly (differs: it throws)', OneWay, 'read-only'],
    ])('%s', (_, mode, code) => {
      mock.bindingContext = model();
      expect(codeOf(() => mock.setBinding(property, new Binding('text', { mode })))).toBe(code);
      expect(mock.getValue(property)).toBe('DefaultValue');
    });
  });

  test('DefaultValueCreator, DefaultValueCreatorOnlyInvokedOnGetValue, DefaultValueCreatorIsInvokedOnlyAtFirstTime, DefaultValueCreatorNotSharedAccrossInstances', () => {
    const defaultValueCreator = jest.fn(() => ({}));
    const property = declare(Object, { defaultValue: 'static', defaultValueCreator });
    const other = new Mock();
    expect(defaultValueCreator).not.toHaveBeenCalled();
    expect(mock.getValue(property)).toBe(mock.getValue(property));
    expect([mock.getValue(property), property.defaultValue, defaultValueCreator.mock.calls]).toEqual([
      {},
      'static',
      [[mock]],
    ]);
    expect(other.getValue(property)).not.toBe(mock.getValue(property));
    expect(defaultValueCreator).toHaveBeenCalledTimes(2);
  });

  test('DefaultValueCreatorDoesNotTriggerINPC, IsSetIsTrueWhenPropSetByDefaultValueCreator (differs: it is not set)', () => {
    const property = declare(String, { defaultValueCreator: () => 'defaultVC', propertyChanged: () => fail() });
    const names = announcements(mock);
    expect([mock.getValue(property), mock.isSet(property), names]).toEqual(['defaultVC', false, []]);
  });

  test('SetValueToTextInvokesToString, SetBindingToTextInvokesToString (differ: objects are not made text)', () => {
    const object = { toString: () => 'converted' };
    mock.text = object as never;
    expect(mock.text).toBe(object);
    expect([bound(object).text, reports.codes()]).toEqual(['default', ['conversion-failed']]);
    expect(bound(object, '.', { stringFormat: '{0}' }).text).toBe('converted');
  });

  test('SpecificityOfHandlers (differs: there is one kind of write)', () => {
    const texts = ['manual', 'handler', 'manual'];
    expect(texts.map((text) => (mock.setValue('text', text), mock.text))).toEqual(texts);
  });

  test('Create, CreateNonGeneric, CreateCasted, CreateWithDefaultMode', () => {
    class Button extends BindableObject {}
    const yes = () => true;
    const text = BindableProperty.Create('Text', String, Button, 'default', OneWayToSource, yes, yes, yes, (_, v) => v);
    expect(text).toMatchObject({ propertyName: 'Text', returnType: String, declaringType: Button });
    expect(text).toMatchObject({ defaultValue: 'default', defaultBindingMode: OneWayToSource });
    const flag = BindableProperty.Create('IsEnabled', Boolean, Button, true, Default);
    expect(flag).toMatchObject({ propertyName: 'IsEnabled', returnType: Boolean, defaultBindingMode: OneWay });
  });

  test('NullableProperty', () => {
    const [property, date] = [declare(Date, null), new Date()];
    expect(mock.getValue(property)).toBeNull();
    expect([date, null].map((value) => (mock.setValue(property, value), mock.getValue(property)))).toEqual([
      date,
      null,
    ]);
  });

  test('ValueTypePropertyDefaultValue', () => {
    const property = declare(Number);
    expect([property.defaultValue, mock.getValue(property)]).toEqual([0, 0]);
    expect([Boolean, BigInt, String, Object].map((type) => declare(type).defaultValue)).toEqual([
      false,
      0n,
      undefined,
      undefined,
    ]);
    mock.setValue(property, 1);
    expect(mock.getValue(property)).toBe(1);
  });

  test('SetValueWorksWithAttachedCollectionValuedProperties, SetValueWorksWithAttachedCollectionValuedPropertiesOnMultipleBindables', () => {
    const items = BindableProperty.CreateAttached<string[]>('items', Array, class {}, {
      defaultValueCreator: () => [],
    });
    const other = new Mock();
    mock.setBinding(items, new Binding('.', { source: ['a', 'b'] }));
    other.setValue(items, ['c', 'd']);
    expect([mock, other].map((each) => each.getValue(items).join())).toEqual(['a,b', 'c,d']);
  });
});

describe('making and removing bindings', () => {
  test('Ctor, CloneMode, Clone (differ: a binding is shared, not cloned)', () => {
    const options = {
      mode: OneWayToSource,
      converter: { convert: String },
      converterParameter: 1,
      stringFormat: '{0}',
    };
    expect(new Binding('Foo', options)).toMatchObject({ path: 'Foo', ...options });
    expect(new Binding()).toMatchObject({ path: '.', mode: Default });
  });

  test('InvalidCtor, SetBindingInvalid', () => {
    for (const path of [null, '', '   ']) expect(codeOf(() => new Binding(path as never))).toBe('invalid-path');
    expect(codeOf(() => new Binding('a', { mode: 99 as never }))).toBe('invalid-argument');
    expect(codeOf(() => mock.setBinding('text', null as never))).toBe('invalid-argument');
  });

  test('ChangeBindingAfterApply, ChangeAfterApply, BindingsEditableAfterUnapplied (differs: never editable)', () => {
    const binding = new Binding();
    const editable = () =>
      ['path', 'converter', 'converterParameter', 'mode', 'stringFormat'].filter((name) =>
        Reflect.set(binding, name, 1),
      );
    mock.setBinding('text', binding);
    expect(editable()).toEqual([]);
    mock.removeBinding('text');
    expect(editable()).toEqual([]);
  });

  test('ReuseBindingInstance (differs: it works)', () => {
    const binding = new Binding('text');
    const texts = ['a', 'b'].map((text) => {
      const target = Object.assign(new Mock(), { bindingContext: model({ text }) });
      target.setBinding('text', binding);
      return target.text;
    });
    expect(texts).toEqual(['a', 'b']);
  });

  test('RemoveUnaddedBinding, RemovedBindingDoesNotUpdate', () => {
    const source = model({ text: 'Foo' });
    const target = bound(source, 'text');
    target.removeBinding('number');
    target.removeBinding('text');
    source.text = 'New Value';
    expect(target.text).toBe('Foo');
  });

  test('DoubleSetBinding', () => {
    mock.bindingContext = model({ text: 'Foo' });
    for (const text of ['a', 'b']) {
      mock.removeBinding('text');
      mock.text = text;
      mock.setBinding('text', new Binding('text', { mode: OneWay }));
      mock.text = text;
      mock.setBinding('text', new Binding('text', { mode: OneWay }));
      expect(mock.text).toBe('Foo');
    }
  });

  test.each(['.', '[1]', '[1 ]', '.[1]', '. [1]', 'Foo', 'Foo.Bar', 'Foo. Bar', 'Foo.Bar[1]', 'Foo.Bar [1]'])(
    'ValidPaths: %s',
    (path) => {
      for (const padded of [path, ` ${path}`, `${path} `, ` ${path} `]) expect(new Binding(padded).path).toBe(padded);
    },
  );
});

describe.each([
  ['an explicit mode, context first', true, true],
  ['an explicit mode, binding first', true, false],
  ['the default mode, context first', false, true],
  ['the default mode, binding first', false, false],
])('with %s', (_, isExplicit, isContextFirst) => {
  function attach(mode: BindingMode, path: string, context: unknown) {
    const property = declare(String, 'default', isExplicit ? OneTime : mode);
    if (isContextFirst) mock.bindingContext = context;
    mock.setBinding(property, new Binding(path, isExplicit ? { mode } : {}));
    mock.bindingContext = context;
    return { get: () => mock.getValue(property), set: (value: string) => mock.setValue(property, value) };
  }

  /** For each path: a context, and the object and key at its end. */
  const shapes: Record<string, () => [context: unknown, end: any, key: string | number]> = {
    text: (end = model()) => [end, end, 'text'],
    'model.model.text': (end = model()) => [model({ model: model({ model: end }) }), end, 'text'],
    'model.model[1]': (end = new Indexed()) => [model({ model: model({ model: end }) }), end, 1],
    'model.array[1]': (end = [null, null]) => [model({ model: { array: end } }), end, 1],
    '.[1]': (end = new Indexed()) => [end, end, 1],
    ' .[1]': (end = ['bar', null]) => [end, end, 1],
  };

  function start(mode: BindingMode, path: string) {
    const [context, end, key] = shapes[path]!();
    const source = {
      get: () => (end instanceof Indexed ? end.get(key) : end[key]),
      set: (value: string) => (end instanceof Indexed ? end.set(key, value) : (end[key] = value)),
    };
    source.set('Foo');
    return { source, target: attach(mode, path, context) };
  }

  test.each([
    ['ValueSetOnOneWay', OneWay, 'text'],
    ['ValueSetOnOneWayToSource', OneWayToSource, 'text'],
    ['ValueSetOnTwoWay', TwoWay, 'text'],
    ['ValueSetOnOneWayWithComplexPathBinding', OneWay, 'model.model.text'],
    ['ValueSetOnOneWayToSourceWithComplexPathBinding', OneWayToSource, 'model.model.text'],
    ['ValueSetOnTwoWayWithComplexPathBinding', TwoWay, 'model.model.text'],
    ['ValueSetOnOneWayWithIndexedPathBinding', OneWay, 'model.model[1]'],
    ['ValueSetOnOneWayToSourceWithIndexedPathBinding', OneWayToSource, 'model.model[1]'],
    ['ValueSetOnTwoWayWithIndexedPathBinding', TwoWay, 'model.model[1]'],
    ['ValueSetOnOneWayWithSelfIndexedPathBinding', OneWay, '.[1]'],
    ['ValueSetOnOneWayWithIndexedPathArrayBinding', OneWay, 'model.array[1]'],
    ['ValueSetOnTwoWayWithIndexedArrayPathBinding', TwoWay, 'model.array[1]'],
    ['ValueSetOnTwoWayWithIndexedArraySelfPathBinding', TwoWay, ' .[1]'],
  ])('%s', (_, mode, path) => {
    const { source, target } = start(mode, path);
    expect([source.get(), target.get()]).toEqual(Array(2).fill(mode === OneWayToSource ? 'default' : 'Foo'));
  });

  test.each([
    ['ValueUpdatedWithSimplePathOnOneWayBinding, BindingStaysOnUpdateValueFromBinding', OneWay, 'text'],
    ['ValueUpdatedWithSimplePathOnOneWayToSourceBinding', OneWayToSource, 'text'],
    ['ValueUpdatedWithSimplePathOnTwoWayBinding', TwoWay, 'text'],
    ['ValueUpdatedWithComplexPathOnOneWayBinding', OneWay, 'model.model.text'],
    ['ValueUpdatedWithComplexPathOnTwoWayBinding', TwoWay, 'model.model.text'],
    ['ValueUpdatedWithIndexedPathOnOneWayBinding', OneWay, 'model.model[1]'],
    ['ValueUpdatedWithIndexedPathOnOneWayToSourceBinding', OneWayToSource, 'model.model[1]'],
    ['ValueUpdatedWithIndexedPathOnTwoWayBinding', TwoWay, 'model.model[1]'],
  ])('%s', (_, mode, path) => {
    const { source, target } = start(mode, path);
    for (const value of ['New Value', 'new value 2']) {
      source.set(value);
      expect(target.get()).toBe(mode === OneWayToSource ? 'default' : value);
    }
    target.set('typed');
    expect(source.get()).toBe(mode === OneWay ? 'new value 2' : 'typed');
  });

  test.each([
    ['ValueSetOnOneWayWithSelfPathBinding, ValueUpdatedWithSelfPathOnOneWayBinding', OneWay],
    ['ValueSetOnTwoWayWithSelfPathBinding', TwoWay],
  ])('%s', (_, mode) => {
    const target = attach(mode, '.', 'foo');
    expect(target.get()).toBe('foo');
    target.set('manual');
    expect(mock.bindingContext).toBe('foo');
    mock.bindingContext = 'value';
    expect(target.get()).toBe('value');
  });

  test('ValueNotSetOnOneWayToSourceWithSelfPathBinding, ValueDoesNotUpdateWithSelfPathOnOneWayToSourceBinding', () => {
    const target = attach(OneWayToSource, '.', null);
    expect([target.get(), mock.bindingContext]).toEqual(['default', null]);
    mock.bindingContext = 'new value';
    expect(target.get()).toBe('default');
    target.set('new value 2');
    expect(mock.bindingContext).toBe('new value');
  });

  test.each([
    ['ValueUpdatedWithOldContextDoesNotUpdateWithOneWayBinding', OneWay, null],
    ['ValueUpdatedWithOldContextDoesNotUpdateWithOneWayToSourceBinding', OneWayToSource, 'default'],
  ])('%s', (_, mode, expected) => {
    const { source, target } = start(mode, 'text');
    mock.bindingContext = model();
    expect(target.get()).toBe(expected);
    source.set('New Value');
    expect(target.get()).toBe(expected);
  });

  test('OneWayToSourceContextSetToNull', () => {
    const { source, target } = start(OneWayToSource, 'text');
    mock.bindingContext = null;
    target.set('typed');
    expect(source.get()).toBe('default');
  });
});

describe('reading sources', () => {
  test.each<[string, unknown, string | undefined, BindingOptions, unknown]>([
    ['NullPathIsSelf', 'Foo', undefined, {}, 'Foo'],
    ['NullRefWithDefaultCtor', null, undefined, {}, null],
    ['ComplexPropertyNames', { Foo_Bar: 'Value' }, 'Foo_Bar', {}, 'Value'],
    ['ComplexPropertyNames', { if: 'Value' }, 'if', {}, 'Value'],
    ['ComplexPropertyNames', { _UnderscoreStart: 'Value' }, '_UnderscoreStart', {}, 'Value'],
    ['SelfBindingConverter', 1, '.', { converter: { convert: String } }, '1'],
    ['ChainedPartNull', { model: null }, 'model.text', {}, 'default'],
    ['ApplyNull', null, 'foo.bar', {}, 'default'],
    ['FallbackValueWhenSourceIsNull', null, 'foo.bar', { fallbackValue: 'fallback' }, 'fallback'],
    ['TargetNullValueIgnoredWhenBindingIsResolved', null, 'text', { targetNullValue: 'fallback' }, 'default'],
    ['TargetNullValueIgnoredWhenBindingIsResolved', { text: 'Foo' }, 'text', { targetNullValue: 'fallback' }, 'Foo'],
  ])('%s', (_, context, path, options, expected) => {
    expect(bound(context, path, options).text).toBe(expected);
  });

  test('BindingWithNoPublicSetterOnParent', () => {
    const source = Object.freeze({ model: model({ text: 'FooBar' }) });
    const target = bound(source, 'model.text');
    expect(target.text).toBe('FooBar');
    target.text = 'Qux';
    expect(source.model.text).toBe('Qux');
  });

  test('ValueConverter, ValueConverterBack, ValueConverterParameter (differ: a converter is told no type)', () => {
    const converter = {
      convert: jest.fn(Number),
      convertBack: (value: number, parameter: unknown) => parameter ?? `${value}`,
    };
    expect(bound({ text: '2' }, 'text', { converter }, 'number').number).toBe(2);
    expect(converter.convert.mock.calls).toEqual([['2', undefined]]);
    const source = model();
    bound(source, 'text', { converter, mode: OneWayToSource }, 'number');
    bound(source, 'other', { converter, mode: OneWayToSource, converterParameter: 'Foo' }, 'number');
    expect([source.text, source.other]).toEqual(['1', 'Foo']);
  });

  test('NullContextUsesDefaultValue', () => {
    const target = bound({ model: { text: 'vm value' } }, 'model.text', { mode: OneWay });
    expect(target.text).toBe('vm value');
    target.bindingContext = null;
    expect(target.text).toBe('default');
  });

  test('MostDerviedPropertyOnContextSwitchOfSimilarType', () => {
    class Base {
      stored = 'text';
      get text() {
        return this.stored;
      }
      set text(value) {
        this.stored = value;
      }
    }
    class Derived extends Base {
      override get text() {
        return `${this.stored}2`;
      }
      override set text(value) {
        this.stored = value;
      }
    }
    const target = bound(new Base(), 'text');
    const next = (target.bindingContext = new Derived());
    expect([target.text, next.text]).toEqual(['text2', 'text2']);
  });

  test('DifferentContextTypeAccessedCorrectlyWithSamePath', () => {
    const target = bound(model({ text: 'text' }), 'text', { mode: OneWay });
    expect(target.text).toBe('text');
    target.bindingContext = Object.freeze({ text: 'foo' });
    expect(target.text).toBe('foo');
  });

  test.each([
    ['PropertyMissingOneWay, PropertyNotFound', OneWay, 'default'],
    ['PropertyMissingOneWayToSource', OneWayToSource, 'foo'],
    ['PropertyMissingTwoWay', TwoWay, 'default'],
  ])('%s', (_, mode, expected) => {
    Object.assign(mock, { text: 'foo', bindingContext: model() });
    mock.setBinding('text', new Binding('monkeys', { mode }));
    expect(mock.text).toBe(expected);
    expect(reports.take().map((error) => error.message)).toEqual([
      expect.stringMatching(/Mock\.text.*"monkeys" on Model/),
    ]);
  });

  test('GetterMissingTwoWay', () => {
    const set = jest.fn();
    expect(bound(Object.defineProperty({}, 'text2', { set }), 'text2').text).toBe('default');
    expect([reports.codes(), set.mock.calls]).toEqual([['missing-member'], []]);
  });

  test.each([
    ['SetterMissingTwoWay', 'foo'],
    ['PrivateSetterTwoWay', null],
  ])('%s', (_, value) => {
    const target = bound(Object.defineProperty({}, 'text', { get: () => value }), 'text');
    expect([target.text, reports.codes()]).toEqual([value, ['read-only']]);
    target.text = 'later';
    expect([target.text, reports.codes()]).toEqual(['later', ['read-only']]);
  });

  test('FailToConvert', () => {
    expect([bound(model(), '.', {}, 'number').number, reports.codes()]).toEqual([1, ['conversion-failed']]);
  });

  test('TryConvertWithNumbersAndCultures (differs: "4." and "-0" reach the source, and stay in the target)', () => {
    const source = model({ count: 1 });
    const target = bound(source, 'count');
    for (const text of ['4.2', '-4.2', '4.', '-0']) {
      target.text = text;
      expect([source.count, target.text]).toEqual([+text || 0, text]);
    }
  });

  test('BindingSourceOverContext', () => {
    const target = bound('bindingcontext');
    expect(target.text).toBe('bindingcontext');
    target.setBinding('text', new Binding('.', { source: 'bindingsource' }));
    expect(target.text).toBe('bindingsource');
  });

  test('IndexedViewModelPropertyChanged (differs: an absent key gives the default)', () => {
    const data = new Indexed();
    const target = bound({ data }, 'data[Foo]');
    expect(target.text).toBe('default');
    data.set('Foo', 'Baz');
    expect(target.text).toBe('Baz');
  });

  test('BindingWithSourceNotReappliedWhenBindingContextIsChanged', () => {
    const get = jest.fn(() => 'a');
    bound(null, 'text', { source: Object.defineProperty({}, 'text', { get }), mode: OneWay }).bindingContext = {};
    expect(get).toHaveBeenCalledTimes(1);
  });

  test('OneTimeBindingDoesntUpdateOnPropertyChanged', () => {
    const source = model({ text: 'foobar' });
    const targets = [OneWay, OneTime].map((mode) => bound(source, 'text', { mode }));
    source.text = 'qux';
    expect(targets.map((target) => target.text)).toEqual(['qux', 'foobar']);
  });

  test('ManualValueDoesntClearTwoWayBinding, ValueFromHandlerDoesntClearTwoWayBinding', () => {
    const source = model();
    const target = bound(source, 'text');
    target.text = 'foo';
    expect(source.text).toBe('foo');
    expect(['bar', ''].map((text) => ((source.text = text), target.text))).toEqual(['bar', '']);
  });

  test('StringFormat, StringFormatOnUpdate, StringFormatOneWayToSource', () => {
    const source = model({ text: 'Bar' });
    const target = bound(source, 'text', { stringFormat: 'Foo {0}' });
    expect(target.text).toBe('Foo Bar');
    source.text = 'Baz';
    expect(target.text).toBe('Foo Baz');
    bound(source, 'other', { stringFormat: 'Foo {0}', mode: OneWayToSource }).text = 'Bar';
    expect(source.other).toBe('Bar');
  });
});

describe('multi-bindings', () => {
  class Person extends BindableObject {
    @bindableProp first = 'Gaius';
    @bindableProp middle = 'Julius';
    @bindableProp last = 'Caesar';
  }
  const special: Record<string, unknown> = { nothing: Binding.DoNothing, unset: Binding.UnsetValue, null: null };
  const decode = (word: string) => (word in special ? special[word] : word);
  const converter = {
    convert: (words: string[]) => (words[0]! in special ? decode(words[0]!) : words.join(' ')),
    convertBack: (text: string) => (text in special ? (decode(text) as never) : text.split(' ').map(decode)),
  };
  const nameOf = (person: Person) => Object.values(person.toJSON()).join(' ');

  function bindName(mode: BindingMode): Person {
    const children = ['first', 'middle', 'last'].map((path) => new Binding(path));
    const options = { mode, converter, fallbackValue: 'First Middle Last', targetNullValue: 'No Name Given' };
    mock.setBinding('text', new MultiBinding(children, options));
    return (mock.bindingContext = new Person());
  }

  test('TestConverterReturnValues: convert', () => {
    const person = bindName(TwoWay);
    const texts = ['nothing', 'unset', 'null'].map((first) => ((person.first = first), mock.text));
    expect(texts).toEqual(['Gaius Julius Caesar', 'First Middle Last', 'No Name Given']);
  });

  test.each([
    ['nothing A unset', 'Gaius A Caesar'],
    ['null', 'Gaius Julius Caesar'],
    ['nothing', 'Gaius Julius Caesar'],
    ['unset', 'Gaius Julius Caesar'],
    ['Duck Duck', 'Duck Duck Caesar'],
    ['A B C D', 'A B C'],
  ])('TestConverterReturnValues: convertBack of %j', (text, expected) => {
    const person = bindName(TwoWay);
    mock.text = text;
    expect(nameOf(person)).toBe(expected);
  });

  test.each([
    [OneWay, 'Al Julius Caesar', false, 'Gaius Julius Caesar'],
    [TwoWay, 'Al Julius Caesar', true, 'Gaius Julius Caesar'],
    [OneWayToSource, 'default', true, 'A B C'],
    [OneTime, 'Gaius Julius Caesar', false, 'Gaius Julius Caesar'],
  ])('TestBindingModes: %d', (mode, afterEdit, writes, afterContext) => {
    const person = bindName(mode);
    person.first = 'Al';
    expect(mock.text).toBe(afterEdit);
    mock.text = 'A B C';
    expect(nameOf(person)).toBe(writes ? 'A B C' : 'Al Julius Caesar');
    mock.bindingContext = new Person();
    expect(mock.text).toBe(afterContext);
  });

  test('TestConverterWithStringFormat', () => {
    const children = [new Binding('a'), new Binding('b', { stringFormat: '{0:D3}' }), new Binding('c')];
    mock.bindingContext = { a: 'FOO', b: 42, c: 'BAZ' };
    mock.setBinding('text', new MultiBinding(children, { converter, stringFormat: 'Hello {0}' }));
    expect(mock.text).toBe('Hello FOO 042 BAZ');
  });

  test('TestRelativeSources (differs: what convertBack throws is reported)', () => {
    Object.assign(mock, { family: 'Courier New', number: 12, style: 'Italic' });
    const children = ['family', 'number', 'style'].map((path) => new Binding(path, { source: RelativeSource.Self }));
    mock.setBinding('text', new MultiBinding(children, { converter: { ...converter, convertBack: () => fail() } }));
    expect(mock.text).toBe('Courier New 12 Italic');
    mock.text = 'Arial 9 Bold';
    expect([mock.number, reports.codes()]).toEqual([12, ['binding-failed']]);
  });

  test('TestNestedMultiBindings', () => {
    class Flags extends BindableObject {
      @bindableProp a = true;
      @bindableProp b = true;
      @bindableProp c = false;
    }
    const flags = new Flags();
    const flag = (path: string) => new Binding(path, { source: RelativeSource.AncestorContext(Flags) });
    const all = new MultiBinding([flag('a'), flag('b')], { converter: { convert: (values) => values.every(Boolean) } });
    const any = { convert: (values: unknown[]) => values.some(Boolean) };
    mock.setBinding('text', new MultiBinding([all, flag('c')], { converter: any, fallbackValue: 'false' }));
    expect(mock.text).toBe('false');
    mock.bindingParent = Object.assign(new Mock(), { bindingContext: flags });
    const texts = [
      mock.text,
      ...(['a', 'a', 'b', 'c', 'c', 'b'] as const).map((name) => ((flags[name] = !flags[name]), mock.text)),
    ];
    expect(texts.join()).toBe('true,false,true,false,true,false,true');
  });
});

// There are no getter-based bindings: the typed variants check a path against a type, and run the same way.
describe('relative sources', () => {
  class Stack extends Mock {}

  test('RelativeSourceSelfBinding, RelativeSourceSelfBinding_TypedBinding', () => {
    mock.setBinding('text', new Binding<Mock>('number', { source: RelativeSource.Self }));
    expect(mock.text).toBe('1');
    mock.number = 2;
    expect(mock.text).toBe('2');
  });

  test('RelativeSourceBinding_FindAncestor_TypedBinding', () => {
    mock.setBinding('text', new Binding<Stack>('text', { source: RelativeSource.Ancestor(Stack) }));
    const stack = Object.assign(new Stack(), { text: 'stack1' });
    mock.bindingParent = Object.assign(new Mock(), { bindingParent: stack });
    expect(mock.text).toBe('stack1');
    stack.text = 'stack2';
    expect(mock.text).toBe('stack2');
  });

  test('RelativeSourceAncestorTypeBinding, RelativeSourceAncestorTypeBinding_TypedBinding', () => {
    const stacks = ['red', 'green', 'blue'].map((text) => Object.assign(new Stack(), { text }));
    stacks.reduce((child, parent) => (child.bindingParent = parent));
    const labels = [RelativeSource.Ancestor, RelativeSource.AncestorContext].flatMap((find, index) =>
      [1, 2, 3].map((level) => bound(null, 'text', { source: find(index ? Announcer : Stack, level) })),
    );
    const texts = () => labels.map((label) => label.text).join();
    for (const label of labels) label.bindingParent = stacks[0]!;
    stacks[2]!.bindingContext = new Announcer({ text: '2' });
    expect(texts()).toBe('red,green,blue,2,default,default');
    for (const index of [0, 1]) stacks[index]!.bindingContext = new Announcer({ text: `${index}` });
    expect(texts()).toBe('red,green,blue,0,1,2');
    stacks[1]!.bindingParent = null;
    expect(texts()).toBe('red,green,default,0,1,default');
    for (const stack of stacks) stack.bindingContext = null;
    expect(texts()).toBe('red,green,default,default,default,default');
    expect(codeOf(() => RelativeSource.Ancestor(Stack, 0))).toBe('invalid-argument');
    expect(codeOf(() => RelativeSource.AncestorContext(Stack, 0))).toBe('invalid-argument');
  });
});

describe('commands', () => {
  const yes = () => true;

  test.each([
    [
      'ThrowsWithNullConstructor, ThrowsWithNullParameterizedConstructor, GenericThrowsWithNullExecute',
      null,
      undefined,
    ],
    [
      'ThrowsWithNullCanExecute, ThrowsWithNullParameterizedCanExecute, GenericThrowsWithValidExecuteAndCanExecuteNull',
      yes,
      null,
    ],
    ['ThrowsWithNullExecuteValidCanExecute, GenericThrowsWithNullExecuteAndCanExecuteValid', null, yes],
  ])('%s', (_, execute, canExecute) => {
    expect(codeOf(() => new Command(execute as never, canExecute as never))).toBe('invalid-argument');
  });

  test.each([
    ['Constructor, Execute, ExecuteParameterized, GenericExecute', undefined],
    ['ExecuteWithCanExecute, GenericExecuteWithCanExecute', yes],
  ])('%s', (_, canExecute) => {
    const action = jest.fn();
    const command = new Command(action, canExecute);
    for (const parameter of [null, mock, 'Foo']) command.execute(parameter);
    expect([command.canExecute(null), action.mock.calls]).toEqual([true, [[null], [mock], ['Foo']]]);
  });

  test('CanExecute, GenericCanExecute', () => {
    const command = new Command<string>(yes, (parameter) => parameter === 'Foo');
    expect([command.canExecute('Foo'), command.canExecute('Bar')]).toEqual([true, false]);
  });

  test('ChangeCanExecute', () => {
    const [command, listener] = [new Command(yes), jest.fn()];
    command.canExecuteChanged.subscribe(listener);
    command.changeCanExecute();
    expect(listener.mock.calls).toEqual([[command]]);
  });
});
