import type { Located, Refuse, ValueSyntax } from '@bindable-props/dom/markup';
import type { Grammar } from './grammar.js';

const syntaxes: WeakMap<Located, ValueSyntax> = new WeakMap();

/** Reads the value of a `bind:` attribute. One that is well formed is read once, whoever asks. */
export function syntaxOf({ readValue }: Pick<Grammar, 'readValue'>, value: Located, refuse: Refuse): ValueSyntax {
  if (!syntaxes.has(value)) syntaxes.set(value, readValue(value.text, refuse));
  return syntaxes.get(value)!;
}
