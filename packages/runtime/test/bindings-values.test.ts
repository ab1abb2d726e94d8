import {
  BindableObject,
  BindableProperty,
  Binding,
  BindingMode,
  bindableProp,
  ObservableCollection,
} from '@bindable-props/runtime';
import { codeOf, explained, isDevelopment, trackReports } from './support';
import { PAGE_SIZE, Shade, type Width } from './values-elsewhere';

const reports = trackReports();

enum Size {
  Small,
  Large = 5,
  Huge,
}
enum Tone {
  Warm = 'warm',
  Cold = 'cold',
}
enum Access {
  Read = 1 << 0,
  Write = 1 << 1,
}
type Id = number & { brand: 'id' };
type Maybe<Value> = Value | null;
type Side = 'left' | 'right';
interface Person {
  name: string;
}

class Form extends BindableObject {
  @bindableProp count = 1;
  @bindableProp age: number | null = 1;
  @bindableProp limit?: number = 1;
  @bindableProp note: string | null = null;
  @bindableProp size: Size = Size.Small;
  @bindableProp unannotated = Size.Small;
  @bindableProp tone: Tone | null = Tone.Warm;
  @bindableProp access: Access = Access.Read;
  @bindableProp id: Maybe<Id> = 1 as Id;
  @bindableProp side: Side = 'left';
  @bindableProp stars: 1 | 2 | -3 = 1;
  @bindableProp big = 1n;
  @bindableProp due: Date | null = null;
  @bindableProp made = new Date(0);
  @bindableProp ids: number[] = [];
  @bindableProp tags: ObservableCollection<string> | null = null;
  @bindableProp person: Person | null = null;
  @bindableProp rows = PAGE_SIZE;
  @bindableProp called = Math.abs(-1);
  @bindableProp shade: Shade = Shade.Light;
  @bindableProp maybeShade: Shade | null = Shade.Light;
  @bindableProp later: Width | null = null;
  @bindableProp({ defaultValueCreator: () => PAGE_SIZE }) created!: Width;
  @bindableProp({ returnType: Number }) stated: Width | null = null;
  @bindableProp mixed: number | 'auto' = 1;
  @bindableProp anything: unknown = 1;
  @bindableProp({ returnType: Object }) loose = 1;
  plain = 1;
  plainNull: number | null = null;
}

class Field extends BindableObject {
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) value: unknown = '';
}

function fieldFor(source: object, path: string, stringFormat?: string): Field {
  const field = new Field();
  field.setBinding('value', new Binding(path, { source, stringFormat }));
  return field;
}

test.each<[keyof Form, unknown, unknown]>([
  ['age', '', null],
  ['age', ' ', null],
  ['limit', '', undefined],
  ['note', '', ''],
  ['size', '6', Size.Huge],
  ['unannotated', '5', Size.Large],
  ['tone', 'cold', Tone.Cold],
  ['tone', '', null],
  ['access', '3', 3],
  ['id', '7', 7],
  ['id', '', null],
  ['side', 'right', 'right'],
  ['stars', '-3', -3],
  ['big', '9007199254740993', 9007199254740993n],
  ['big', 4, 4n],
  ['due', '2024-05-06', new Date(2024, 4, 6)],
  ['made', '2024-05-06T10:00Z', new Date(Date.UTC(2024, 4, 6, 10))],
  ['ids', ['1', 2], [1, 2]],
  ['rows', '20', 20],
  ['called', '20', 20],
  ['shade', '1', Shade.Dark],
  ['maybeShade', '', null],
  ['created', '20', 20],
  ['stated', '20', 20],
  ['mixed', 'auto', 'auto'],
  ['mixed', '7', '7'],
  ['anything', '7', '7'],
  ['loose', '7', '7'],
  ['plain', '7', 7],
])('%s takes %p as %p', (name, given, stored) => {
  const form = new Form();
  fieldFor(form, name).value = given;
  expect(form[name]).toEqual(stored);
});

test.each<[keyof Form, unknown]>([
  ['count', ''],
  ['size', '1'],
  ['size', 'Large'],
  ['tone', 'hot'],
  ['side', 'up'],
  ['side', 1],
  ['big', '1.5'],
  ['made', ''],
  ['made', '2024-02-30'],
  ['made', '5/6/2024'],
  ['made', 5],
  ['ids', '1'],
  ['ids', ['x']],
  ['tags', ['a']],
  ['person', 'Ana'],
  ['rows', ''],
  ['rows', 'many'],
  ['rows', {}],
  ['plain', ''],
  ['plain', [1]],
])('%s refuses %p', (name, given) => {
  const form = new Form();
  const before = form[name];
  fieldFor(form, name).value = given;
  expect([form[name], reports.codes()]).toEqual([before, ['conversion-failed']]);
});

test.each(['later', 'plainNull'] as const)('%s has the type of its last value, also for a later binding', (name) => {
  const form = new Form();
  form[name] = null;
  const first = fieldFor(form, name);
  form[name] = 4;
  form.onPropertyChanged(name);
  first.value = '';
  expect(form[name]).toBeNull();
  first.removeBinding('value');
  fieldFor(form, name).value = '5';
  expect(form[name]).toBe(5);
});

test('a target is converted to as a source is', () => {
  const form = new Form();
  for (const name of ['rows', 'size', 'due', 'age'] as const) {
    form.setBinding(name, new Binding(name, { source: { rows: '20', size: '5', due: '2024-05-06', age: '' } }));
  }
  expect([form.rows, form.size, form.due, form.age]).toEqual([20, 5, new Date(2024, 4, 6), null]);
});

test('a target that starts as null and shows no type takes one kind of value after another', () => {
  const form = new Form();
  form.setBinding('later', new Binding('.'));
  for (const value of [5, 'five', '', {}]) {
    form.bindingContext = value;
    expect(form.later).toBe(value);
  }
});

test('a property that is written by hand can state its type', () => {
  class Dial extends BindableObject {
    static Size = BindableProperty.Create<number | null>('size', Number, Dial, {
      defaultValue: 1,
      valueType: [1, 2, null],
    });
  }
  const dial = new Dial();
  const sizes = ['2', '3', ''].map((text) => {
    dial.setBinding(Dial.Size, new Binding('.', { source: text }));
    return dial.getValue(Dial.Size);
  });
  expect([sizes, reports.codes()]).toEqual([[2, 2, null], ['conversion-failed']]);
  expect(codeOf(() => BindableProperty.Create('x', Number, Dial, { valueType: Number as never }))).toBe(
    'invalid-property',
  );
});

describe('formats', () => {
  test.each([
    ['{0:N2}', '1,600.00', 1600],
    ['{0:N2}', '1,5000.00', 15000],
    ['{0:N0}', '-1,234,567', -1234567],
    ['{0:P0}', '30%', 0.3],
    ['{0:P1}', '7.1', 0.071],
    ['{0:P0}', '1,200 %', 12],
    ['${0:F2} net', '$2.50 net', 2.5],
    ['{{{0:D3}}}', '{007}', 7],
    ['{0} kg', '5', 5],
    ['{0} kg', ' kg', null],
  ])('%s reads %j back', (format, text, value) => {
    const form = new Form();
    const field = fieldFor(form, 'age', format);
    field.value = text;
    expect(form.age).toBe(value);
  });

  test.each([
    ['{0:N2}', '1,5'],
    ['{0:F2}', '1,500'],
    ['{0:N2}', '30%'],
  ])('%s does not guess at %j', (format, text) => {
    const form = new Form();
    fieldFor(form, 'count', format).value = text;
    expect([form.count, reports.codes()]).toEqual([1, ['conversion-failed']]);
  });

  test.each([
    ['{0:yyyy-MM-dd}', 'Intl.DateTimeFormat'],
    ['At {0:HH:mm}', 'Intl.DateTimeFormat'],
    ['{0:X4}', '{0:X4} is no format'],
  ])('%s says what to write instead', (stringFormat, advice) => {
    expect(() => new Binding('a', { stringFormat })).toThrow(explained(advice));
  });

  test('a dot is not taken for a decimal point where the format groups with it', () => {
    const form = new Form();
    const stored = ['de', 'en'].map((locale) => {
      fieldFor(form, 'count', new Intl.NumberFormat(locale).format as never).value = '1.235';
      return form.count;
    });
    expect([stored, reports.codes()]).toEqual([[1, 1.235], ['conversion-failed']]);
  });

  test('a number format on a date says so too', () => {
    fieldFor(new Form(), 'made', '{0:N2}');
    expect(reports.take().map((error) => error.message)).toEqual([
      expect.stringContaining(isDevelopment ? 'Intl.DateTimeFormat' : 'invalid-format'),
    ]);
  });
});
