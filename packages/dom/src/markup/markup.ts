// The value of a `bind:` attribute, read once for all the elements that have it.
import { BindableError, Binding, type BindingOptions } from '@bindable-props/runtime';
import { DEV } from '../dev.js';
import { describe, domError } from '../errors.js';
import { convertersVersion } from './converters.js';
import { parseMarkup, type BindingMarkup } from './parse.js';

export interface Markup extends BindingMarkup {
  readonly binding: Binding;
  /** If the path begins with `$parent`, the same without that. */
  readonly outer: Markup | undefined;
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

function complete(parsed: BindingMarkup): Markup {
  const { path, options } = parsed;
  const binding = new Binding(path, options);
  const rest = /^\$parent\s*(?:$|\.|(?=\[))(.*)/s.exec(path)?.[1]!.trim();
  return { ...parsed, binding, outer: rest === undefined ? undefined : complete({ ...parsed, path: rest || '.' }) };
}

function looksLikeExpression(text: string): boolean {
  const path = text
    .replace(/\[[^\]]*\]/g, '')
    .split(',')[0]!
    .replace(/^\s*([A-Z]\w*\s*=(?!=).*|!)/s, '');
  return !/^\s*\{/.test(path) && /[-+*/%<>=&|!?:()`]|\w\s+\w/.test(path);
}

function read(text: string, place: string): Markup {
  try {
    const parsed = parseMarkup(text, place);
    const { path, options } = parsed;
    return complete(
      path[0] === '!' ? { ...parsed, path: path.slice(1).trim() || '.', options: negate(options) } : parsed,
    );
  } catch (error) {
    if (DEV) {
      if (error instanceof BindableError && looksLikeExpression(text)) {
        throw domError(
          error.code as 'invalid-path',
          place,
          'This looks like an expression, and markup has only paths, !path and commands. Compute the value in a ' +
            '@computedProp getter and bind that; for an action, bind a @relayCommand.',
        );
      }
    }
    throw error;
  }
}

/** A program may make up markup without end, as with an index in each path. */
const MOST_KEPT = 2000;

const known: Map<string, Markup> = new Map();
let version: number = 0;

export function readMarkup(element: Element, attribute: string, text: string): Markup {
  if (version !== convertersVersion || known.size > MOST_KEPT) known.clear();
  version = convertersVersion;
  let markup = known.get(text);
  if (!markup) known.set(text, (markup = read(text, describe(element, attribute))));
  return markup;
}
