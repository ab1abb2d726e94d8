// What the value of a `bind:` attribute means to the runtime.
import type { BindingOptions } from '@bindable-props/runtime';
import { refuserFor } from '../core/errors.js';
import { findConverter } from './converters.js';
import { modeOf, readValue, type Entry, type ValueSyntax } from './grammar.js';

export interface BindingMarkup {
  readonly path: string;
  readonly options: BindingOptions;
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

/** `place` is what an error names. */
export function parseMarkup(
  value: string,
  place: string,
  syntax: ValueSyntax = readValue(value, refuserFor(place)),
): BindingMarkup {
  const { path, isNegated, entries } = syntax;
  const options: BindingOptions = {
    mode: modeOf(syntax),
    converter: entries.Converter && findConverter(entries.Converter.text, place),
    converterParameter: literalOf(entries.ConverterParameter),
    stringFormat: literalOf(entries.StringFormat) ?? undefined,
    fallbackValue: literalOf(entries.FallbackValue),
    targetNullValue: literalOf(entries.TargetNullValue),
  };
  return { path: path.text || '.', options: isNegated ? negate(options) : options };
}
