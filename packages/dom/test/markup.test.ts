import { BindingMode } from '@bindable-props/runtime';
import fc from 'fast-check';
import { registerConverter } from '@bindable-props/dom';
import { refuserFor } from '../dist/cjs/core/errors.js';
import { readValue } from '../dist/cjs/markup/grammar.js';
import { interpret } from '../dist/cjs/markup/parse.js';

const refuse = refuserFor(() => '<p>');
function parse(markup: string) {
  const { bindingOptions: options, ...rest } = interpret(readValue(markup, refuse), refuse);
  return { ...rest, options };
}

test.each([
  ['', '.', {}],
  [' user.name ', 'user.name', {}],
  ['story, Mode=TwoWay', 'story', { mode: BindingMode.TwoWay }],
  ['Mode = OneTime ,\n Path = a[0],', 'a[0]', { mode: BindingMode.OneTime }],
  ['cells[1,2], FallbackValue=a=b', 'cells[1,2]', { fallbackValue: 'a=b' }],
  ['StringFormat={0:F2} kg', '.', { stringFormat: '{0:F2} kg' }],
  ["n, StringFormat='{}{0}, or so'", 'n', { stringFormat: '{0}, or so' }],
  ['n, TargetNullValue=" none ", FallbackValue=', 'n', { targetNullValue: ' none ', fallbackValue: '' }],
  ["n, FallbackValue=Don't know", 'n', { fallbackValue: "Don't know" }],
  [
    "n, FallbackValue={x:Null}, ConverterParameter='{x:Null}'",
    'n',
    { fallbackValue: null, converterParameter: '{x:Null}' },
  ],
])('reads %j', (markup, path, options) => {
  expect(parse(markup)).toEqual({ path, options: { mode: BindingMode.Default, ...options } });
});

test.each([
  ['{Binding name}', 'Drop the braces'],
  ['a, mode=TwoWay', '"mode" is not an option. Use Path, Mode'],
  ['a, Mode=Both', '"Both" is not a mode'],
  ['a, TwoWay', '"TwoWay" has no option name'],
  ['a, Path=b', 'Path is given twice'],
  ["a, FallbackValue='open", 'is not closed'],
  ["a, FallbackValue='x' Mode=OneWay", 'Put a comma between options'],
  ['a, StringFormat={0, Mode=OneWay', 'is not closed'],
])('refuses %j', (markup, explanation) => {
  const message = expect.stringContaining(explanation);
  expect(() => parse(markup)).toThrow(expect.objectContaining({ code: 'invalid-markup', member: '<p>', message }));
});

test('any text survives quoting', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'a ,=\'"\\{}[]\n') }).filter((text) => !text.startsWith('{}'));
  const survives = fc.property(texts, (text) => {
    const { options } = parse(`a, FallbackValue='${text.replace(/['\\]/g, '\\$&')}', Mode=OneWay`);
    expect(options).toMatchObject({ fallbackValue: text, mode: BindingMode.OneWay });
  });
  fc.assert(survives, { seed: 1, numRuns: 500 });
});

test('finds a converter by its name, until it is withdrawn', () => {
  const converter = { convert: String };
  const withdraw = registerConverter('text', converter);
  expect(parse('a, Converter=text').options.converter).toBe(converter);
  expect(() => parse('a, Converter=toString')).toThrow('Registered are: text.');
  withdraw();
  expect(() => parse('a, Converter=text')).toThrow('[unknown-converter]');
});
