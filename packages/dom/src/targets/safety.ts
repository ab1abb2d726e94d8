// Bound values are data. These checks keep them out of every place where a browser would run or parse them.
import { DEV } from '../dev.js';
import { describe, domError, show } from '../errors.js';
import { fold } from '../names.js';
import { toText } from '../values.js';

function isEventHandler(element: Element, name: string, isAttribute: boolean): boolean {
  if (!name.startsWith('on')) return false;
  // A custom element may well have an `online` of its own.
  return isAttribute || name in (element.localName.includes('-') ? HTMLElement.prototype : element);
}

/** Patterns of a tag and a name, and why those cannot be bound. */
const DANGERS: [RegExp, string | false][] = [
  [/ (innerhtml|outerhtml|srcdoc)$/, DEV && 'It would parse the value as HTML. Use bind:text, which keeps it text.'],
  [/ outertext$/, DEV && 'It would replace the element. Use bind:text.'],
  [/ bind:/, DEV && 'It would turn the value into a binding. Write the binding in the markup.'],
  [/^(script|base) /, DEV && 'The element decides which code the page runs. Set it from your code.'],
  [/^style .*text/, DEV && 'It would parse the value as CSS. Use bind:style.<property>.'],
  [/^(a|area) protocol$/, DEV && 'It could make a javascript: URL. Use bind:href.'],
  [/^meta httpequiv$/, DEV && 'It could send the page elsewhere, or change its policy. Set it from your code.'],
  [
    /^(set|animate) (attributename|to|from|by|values)$/,
    DEV && 'An animation can write a javascript: URL into a link. Bind the animated attribute itself.',
  ],
];

export function checkTarget(element: Element, name: string, isAttribute: boolean, place: () => string): void {
  const key = fold(name);
  const subject = `${element.localName} ${key === 'content' && element.hasAttribute('http-equiv') ? 'httpequiv' : key}`;
  const danger = isEventHandler(element, key, isAttribute)
    ? [DEV && 'It is an event handler. Bind a command, as in bind:on.click="saveCommand".']
    : DANGERS.find(([pattern]) => pattern.test(subject));
  if (danger) throw domError('unsafe-target', place(), DEV && `${name} cannot be bound. ${danger.at(-1)}`);
}

const URLS: RegExp = /^((xlink:)?href|src|(form)?action|data)$/i;
/** These change a part of the URL that the element has, or what that is loaded as. */
const LINK_PARTS: RegExp = /^(hash|search|pathname|host|hostname|port|username|password|rel|rellist|download)$/i;

/** Whether a `data:` URL is only ever shown as a picture or saved. Otherwise it is a document or a style sheet. */
function isDataHarmless(element: Element, url: string, attribute: (name: string) => string | null): boolean {
  const tag = element.localName;
  if (tag === 'link') return /^\s*((shortcut\s+)?[\w-]*icon\s*)?$/i.test(attribute('rel') ?? '');
  // A link can open its URL in a frame.
  if (tag === 'a' || tag === 'area') return attribute('download') !== null || !/^data:[^,]*(html|xml|xsl)/i.test(url);
  return !/^(i?frame|object|embed|form|button|use)$/.test(tag) && !(tag === 'input' && attribute('type') !== 'image');
}

/** Throws if the value must not be written to the member or attribute. */
export function checkValue(element: Element, name: string, value: unknown): void {
  const isUrl = URLS.test(name);
  // On a custom element, `data` is far more often a list than a URL.
  if (isUrl ? name === 'data' && element.localName !== 'object' : !LINK_PARTS.test(name)) return;
  const given = toText(value);
  const attribute = (other: string): string | null =>
    name.startsWith(other) ? (value == null ? null : given) : element.getAttribute(other);
  // The URL parser skips just these characters.
  // eslint-disable-next-line no-control-regex
  const url = (isUrl ? given : (element.getAttribute('href') ?? '')).replace(/^[\x00-\x20]+|[\t\n\r]/g, '');
  const scheme = /^(javascript|data):/i.exec(url)?.[0].toLowerCase();
  // A script's link takes a `rel` like any other, and only the parts of its URL are code.
  const isHarmless = scheme === 'data:' ? isDataHarmless(element, url, attribute) : /^(rel|download)/.test(name);
  if (!scheme || isHarmless) return;
  throw domError(
    'unsafe-url',
    `${describe(element)}.${name}`,
    DEV &&
      `${show(given)} was not written, because a ${scheme} URL here is code or markup. Bind the address of a resource.`,
  );
}
