// Bound values are data. These checks keep them from being URLs that a browser would run or parse.
import { DEV } from '../core/dev.js';
import { describe, domError, show } from '../core/errors.js';
import { attributeOf, tagOf } from '../core/native.js';
import { toText } from '../core/values.js';

const URLS: RegExp = /^((xlink:)?href|src|(form)?action|data)$/i;
/** These change a part of the URL that the element has, or what that is loaded as. */
const LINK_PARTS: RegExp = /^(hash|search|pathname|host|hostname|port|username|password|rel|rellist|download)$/i;

/** Whether a `data:` URL is only ever shown as a picture or saved. Otherwise it is a document or a style sheet. */
function isDataHarmless(element: Element, url: string, attribute: (name: string) => string | null): boolean {
  const tag = tagOf(element);
  if (tag === 'link') return /^\s*((shortcut\s+)?[\w-]*icon\s*)?$/i.test(attribute('rel') ?? '');
  // A link can open its URL in a frame.
  if (tag === 'a' || tag === 'area') return attribute('download') !== null || !/^data:[^,]*(html|xml|xsl)/i.test(url);
  return !/^(i?frame|object|embed|form|button|use)$/.test(tag) && !(tag === 'input' && attribute('type') !== 'image');
}

/** Throws if the value must not be written to the member or attribute. */
export function checkValue(element: Element, name: string, value: unknown): void {
  const isUrl = URLS.test(name);
  // On a custom element, `data` is far more often a list than a URL.
  if (isUrl ? name === 'data' && tagOf(element) !== 'object' : !LINK_PARTS.test(name)) return;
  const given = toText(value);
  const attribute = (other: string): string | null =>
    name.startsWith(other) ? (value == null ? null : given) : attributeOf(element, other);
  // The URL parser skips just these characters.
  // eslint-disable-next-line no-control-regex
  const url = (isUrl ? given : (attributeOf(element, 'href') ?? '')).replace(/^[\x00-\x20]+|[\t\n\r]/g, '');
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
