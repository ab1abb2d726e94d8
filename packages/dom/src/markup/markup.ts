// The value of a `bind:` attribute, read once for all the elements that have it.
import { BindableError, Binding } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { remembered } from '../core/remembered.js';
import { convertersVersion } from './converters.js';
import { explainExpression, readValue, secondPathOf, type Refuse, type ValueSyntax } from './grammar.js';
import { interpret, type BindingMarkup } from './parse.js';

export interface Markup extends BindingMarkup {
  readonly syntax: ValueSyntax;
  readonly binding: Binding;
  /** If the path begins with `$parent`, the same without that. */
  readonly outer: Markup | undefined;
  readonly keyPath: string[] | undefined;
  /** The second path, which is that of `Equals` or of `EventArgs`. */
  readonly operand: Markup | undefined;
}

function complete(syntax: ValueSyntax, { path, bindingOptions: given }: BindingMarkup, operand?: Markup): Markup {
  const options = { writtenPath: path, ...given };
  const binding = new Binding(path, options);
  const rest = /^\$parent\s*(?:$|\.|(?=\[))(.*)/s.exec(path)?.[1]!.trim();
  const outer = rest === undefined ? rest : complete(syntax, { path: rest || '.', bindingOptions: options });
  return {
    syntax,
    path,
    bindingOptions: options,
    binding,
    outer,
    keyPath: syntax.entries.Key?.text.split('.'),
    operand,
  };
}

function read(value: string, refuse: Refuse): Markup {
  try {
    const syntax = readValue(value, refuse);
    const second = secondPathOf(syntax);
    const operand = second && complete(syntax, { path: second.text, bindingOptions: {} });
    return complete(syntax, interpret(syntax, refuse), operand);
  } catch (error) {
    if (DEV) {
      const advice = explainExpression(value);
      if (error instanceof BindableError && advice) refuse(error.code as 'invalid-markup', undefined, advice);
    }
    throw error;
  }
}

/** A program may make up markup without end, as with an index in each path. */
const MOST_KEPT = 2000;

const known: Map<string, Markup> = new Map();
let version: number = 0;

export function readMarkup(value: string, refuse: Refuse): Markup {
  if (version !== convertersVersion || known.size > MOST_KEPT) known.clear();
  version = convertersVersion;
  return remembered(known, value, () => read(value, refuse));
}
