// What the value of a `bind:` attribute means to the runtime.
import type { BindingOptions } from '@bindable-props/runtime';
import { spells } from '../core/values.js';
import { findConverter } from './converters.js';
import { isLiteral, modeOf, type Entry, type Refuse, type ValueSyntax } from './grammar.js';

export interface BindingMarkup {
  readonly path: string;
  readonly bindingOptions: BindingOptions;
}

/** XAML writes `{}` before text that begins with a brace, and null as `{x:Null}`. */
export function literalOf(entry: Entry | undefined): string | null | undefined {
  return entry?.text === '{x:Null}' && !entry.isQuoted ? null : entry?.text.replace(/^\{\}/, '');
}

/** A path that does not reach its end has no value, and the opposite of that is true. */
function negate({ converter, fallbackValue = true, ...rest }: BindingOptions): BindingOptions {
  const convertBack = (value: unknown, parameter: unknown): unknown => {
    const back: unknown = converter ? converter.convertBack!(value, parameter) : value;
    return typeof back === 'symbol' ? back : !back;
  };
  const convert = (value: unknown, parameter: unknown): unknown =>
    converter ? converter.convert(!value, parameter) : !value;
  return {
    ...rest,
    fallbackValue,
    converter: !converter || converter.convertBack ? { convert, convertBack } : { convert },
  };
}

/** Gives the rest of the binding whether the value passes a test. A path that does not reach its end passes none. */
export function compare(
  options: BindingOptions,
  isNegated: boolean,
  test: (value: unknown) => boolean,
): BindingOptions {
  const { converter, fallbackValue = isNegated } = options;
  const convert = (value: unknown, parameter: unknown): unknown => {
    const result = test(value) !== isNegated;
    return converter ? converter.convert(result, parameter) : result;
  };
  return { ...options, fallbackValue, converter: { convert } };
}

/** Quoted text is converted to the value's type. A number or a boolean without quotes is never text. */
function testFor(entry: Entry): (value: unknown) => boolean {
  const text = literalOf(entry);
  return (value) =>
    value == null || text == null
      ? (value ?? null) === text
      : (entry.isQuoted || typeof value !== 'string') && spells(text, value);
}

export function interpret(syntax: ValueSyntax, refuse: Refuse): BindingMarkup {
  const { path, isNegated, entries } = syntax;
  const options: BindingOptions = {
    mode: modeOf(syntax),
    converter: entries.Converter && findConverter(entries.Converter.text, refuse),
    converterParameter: literalOf(entries.ConverterParameter),
    stringFormat: literalOf(entries.StringFormat) ?? undefined,
    fallbackValue: literalOf(entries.FallbackValue),
    targetNullValue: literalOf(entries.TargetNullValue),
  };
  const { Equals: equals } = entries;
  return {
    path: path.text || '.',
    // A comparison with a path differs from element to element, and is added when one is bound.
    bindingOptions: equals
      ? isLiteral(equals)
        ? compare(options, isNegated, testFor(equals))
        : options
      : isNegated
        ? negate(options)
        : options,
  };
}
