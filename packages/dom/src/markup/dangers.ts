// Bound values are data. These targets are places where a browser would run or parse them.
import { DEV } from '../core/dev.js';
import { fold } from '../core/names.js';
import type { Refuse } from './grammar.js';

/** A pattern of a tag and a name. In development it also says why those cannot be bound. */
type Danger = RegExp & { readonly why?: string };

function danger(pattern: RegExp, why?: string): Danger {
  return DEV ? Object.assign(pattern, { why }) : pattern;
}

const DANGERS: Danger[] = [
  danger(
    / (innerhtml|outerhtml|srcdoc)$/,
    DEV && 'It would parse the value as HTML. Use bind:text, which keeps it text.',
  ),
  danger(/ outertext$/, DEV && 'It would replace the element. Use bind:text.'),
  danger(/ bind:/, DEV && 'It would turn the value into a binding. Write the binding in the markup.'),
  danger(/^(script|base) /, DEV && 'The element decides which code the page runs. Set it from your code.'),
  danger(/^style .*(text|content)/, DEV && 'It would parse the value as CSS. Use bind:style.<property>.'),
  danger(/^(a|area) protocol$/, DEV && 'It could make a javascript: URL. Use bind:href.'),
  danger(/^meta httpequiv$/, DEV && 'It could send the page elsewhere, or change its policy. Set it from your code.'),
  danger(
    /^(set|animate) (attributename|to|from|by|values)$/,
    DEV && 'An animation can write a javascript: URL into a link. Bind the animated attribute itself.',
  ),
];

export interface Tagged {
  /** The local name. */
  readonly tag: string;
  attribute(name: string): string | null;
}

/** `isHarmlessOn` is for a name that begins with `on` and is known to be no event handler, as `online` may be. */
export function checkTarget(element: Tagged, name: string, isHarmlessOn: boolean, refuse: Refuse): void {
  const key = fold(name);
  const subject = `${element.tag} ${key === 'content' && element.attribute('http-equiv') !== null ? 'httpequiv' : key}`;
  const isHandler = key.startsWith('on') && !isHarmlessOn;
  const found = DANGERS.find((pattern) => pattern.test(subject));
  const why =
    DEV && (isHandler ? 'It is an event handler. Bind a command, as in bind:on.click="saveCommand".' : found?.why);
  if (isHandler || found) refuse('unsafe-target', undefined, DEV && `${name} cannot be bound. ${why}`);
}
