// The value of a `bind:` attribute, read once for all the elements that have it.
import { Binding } from '@bindable-props/runtime';
import { convertersVersion } from './converters.js';
import { parseMarkup, type BindingMarkup } from './parse.js';

export interface Markup extends BindingMarkup {
  readonly binding: Binding;
}

/** A program may make up markup without end, as with an index in each path. */
const MOST_KEPT = 2000;

const known: Map<string, Markup> = new Map();
let version: number = 0;

/** `place` gives what an error names. */
export function readMarkup(text: string, place: () => string): Markup {
  if (version !== convertersVersion || known.size > MOST_KEPT) known.clear();
  version = convertersVersion;
  let markup = known.get(text);
  if (!markup) {
    const parsed = parseMarkup(text, place());
    known.set(text, (markup = { ...parsed, binding: new Binding(parsed.path, parsed.options) }));
  }
  return markup;
}
