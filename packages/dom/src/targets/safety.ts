// Bound values are data. These checks keep them out of every place where a browser would run or parse them.
import { DEV } from '../dev.js';
import { describe, domError, show } from '../errors.js';
import { fold } from '../names.js';
import { toText } from '../values.js';

const MARKUP_SINKS: string[] = ['innerhtml', 'outerhtml', 'srcdoc'];
const URL_NAMES: string[] = ['href', 'xlink:href', 'src', 'action', 'formaction', 'data'];
const FRAMES: string[] = ['iframe', 'frame', 'object', 'embed'];

function isEventHandler(element: Element, name: string, isAttribute: boolean): boolean {
  if (!name.startsWith('on')) return false;
  // A custom element may well have an `online` of its own.
  return isAttribute || name in (element.localName.includes('-') ? HTMLElement.prototype : element);
}

function findDanger(element: Element, name: string, isAttribute: boolean): string | undefined {
  const tag = element.localName;
  if (MARKUP_SINKS.includes(name)) return 'It would parse the value as HTML. Use bind:text, which keeps it text.';
  if (isEventHandler(element, name, isAttribute)) return 'It is an event handler. Use bind:command, or a listener.';
  if (name === 'outertext') return 'It would replace the element. Use bind:text.';
  if (name.startsWith('bind:')) return 'It would turn the value into a binding. Write the binding in the markup.';
  if (tag === 'script' || tag === 'base') return `A <${tag}> decides which code the page runs. Set it from your code.`;
  if (tag === 'style' && name.includes('text')) return 'It would parse the value as CSS. Use bind:style.<property>.';
  if ((tag === 'a' || tag === 'area') && name === 'protocol') return 'It could make a javascript: URL. Use bind:href.';
  if ((tag === 'set' || tag === 'animate') && ['attributename', 'to', 'from', 'by', 'values'].includes(name)) {
    return 'An animation can write a javascript: URL into a link. Bind the animated attribute itself.';
  }
  return undefined;
}

export function checkTarget(element: Element, name: string, isAttribute: boolean, place: () => string): void {
  const danger = findDanger(element, fold(name), isAttribute);
  if (danger) throw domError('unsafe-target', place(), DEV && `${name} cannot be bound. ${danger}`);
}

/** Throws if the value must not be written to the member or attribute. */
export function checkValue(element: Element, name: string, value: unknown): void {
  // On a custom element, `data` is far more often a list than a URL.
  if (!URL_NAMES.includes(fold(name)) || (name === 'data' && element.localName !== 'object')) return;
  // A frame shows a data: URL as a document, which is srcdoc by another name.
  const unsafe = FRAMES.includes(element.localName) ? /^(javascript|data):/i : /^javascript:/i;
  // The URL parser skips just these characters.
  // eslint-disable-next-line no-control-regex
  const url = toText(value).replace(/^[\x00-\x20]+|[\t\n\r]/g, '');
  const scheme = unsafe.exec(url)?.[0];
  if (!scheme) return;
  throw domError(
    'unsafe-url',
    `${describe(element)}.${name}`,
    DEV &&
      `${show(url)} was not written, because a ${scheme.toLowerCase()} URL can run code. Bind the address of a resource.`,
  );
}
