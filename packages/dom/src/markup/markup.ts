// The value of a `bind:` attribute, read once for all the elements that have it.
import { BindableError, Binding } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { domError, refuserFor } from '../core/errors.js';
import { convertersVersion } from './converters.js';
import { explainExpression, readValue, secondPathOf, type ValueSyntax } from './grammar.js';
import { parseMarkup, type BindingMarkup } from './parse.js';

export interface Markup extends BindingMarkup {
  readonly syntax: ValueSyntax;
  readonly binding: Binding;
  /** If the path begins with `$parent`, the same without that. */
  readonly outer: Markup | undefined;
  readonly keyPath: string[] | undefined;
  /** The second path, which is that of `Equals` or of `EventArgs`. */
  readonly operand: Markup | undefined;
}

function complete(syntax: ValueSyntax, { path, options: given }: BindingMarkup, operand?: Markup): Markup {
  const options = { writtenPath: path, ...given };
  const binding = new Binding(path, options);
  const rest = /^\$parent\s*(?:$|\.|(?=\[))(.*)/s.exec(path)?.[1]!.trim();
  const outer = rest === undefined ? rest : complete(syntax, { path: rest || '.', options });
  return { syntax, path, options, binding, outer, keyPath: syntax.entries.Key?.text.split('.'), operand };
}

function read(value: string, place: string): Markup {
  try {
    const syntax = readValue(value, refuserFor(place));
    const second = secondPathOf(syntax);
    const operand = second && complete(syntax, { path: second.text, options: {} });
    return complete(syntax, parseMarkup(value, place, syntax), operand);
  } catch (error) {
    if (DEV) {
      const advice = explainExpression(value);
      if (error instanceof BindableError && advice) throw domError(error.code as 'invalid-path', place, advice);
    }
    throw error;
  }
}

/** A program may make up markup without end, as with an index in each path. */
const MOST_KEPT = 2000;

const known: Map<string, Markup> = new Map();
let version: number = 0;

/** `place` gives what an error names. */
export function readMarkup(value: string, place: () => string): Markup {
  if (version !== convertersVersion || known.size > MOST_KEPT) known.clear();
  version = convertersVersion;
  if (!known.has(value)) known.set(value, read(value, place()));
  return known.get(value)!;
}
