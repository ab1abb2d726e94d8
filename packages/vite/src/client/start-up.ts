// Notes how a page's scripts have taken hold of its elements, since a reload would have them do that again.
import { held } from './live-tree.js';

const LOOKUPS: readonly string[] = [
  'querySelector',
  'querySelectorAll',
  'getElementById',
  'getElementsByClassName',
  'getElementsByName',
  'getElementsByTagName',
];

type Lookup = () => unknown[];

const lookups: Lookup[] = [];
const watched: Set<object> = new Set();

/** The DOM package takes a document's methods from its prototype, so these hear only of other code. */
function watchLookups(root: object): void {
  if (watched.has(root)) return;
  watched.add(root);
  for (const name of LOOKUPS) {
    const method = Reflect.get(Object.getPrototypeOf(root) as object, name) as ((query: string) => unknown) | undefined;
    if (!method || Object.hasOwn(root, name)) continue;
    const listOf = (found: unknown): unknown[] =>
      found instanceof Element || !found ? [found] : [...(found as Iterable<Element>)];
    const value = (query: string): unknown => {
      const found = method.call(root, query);
      // The DOM package asks an element for all that is in it.
      if (query !== '*') lookups.push(() => listOf(method.call(root, query)));
      if (found instanceof Element) watchLookups(found);
      return found;
    };
    Object.defineProperty(root, name, { value, configurable: true, writable: true });
  }
}

/** The bindings of the DOM package listen through objects, and a custom element sets itself up whenever it is made. */
function watchListeners(): void {
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (this: EventTarget, ...values): void {
    if (typeof values[1] === 'function' && this instanceof Element && !`${this.localName}`.includes('-'))
      held.add(this);
    addEventListener.apply(this, values);
  };
}

/** Call it before the page's own scripts run. */
export function watchStartUp(): void {
  watchLookups(document);
  watchLookups(document.body);
  watchListeners();
  addEventListener('load', (): void => {
    for (const root of watched) for (const name of LOOKUPS) Reflect.deleteProperty(root, name);
  });
}

/** Runs `change`. Returns whether all lookups that scripts made while the page loaded still find the same elements. */
export function keepsLookups(change: () => void): boolean {
  const before = lookups.map((lookup) => lookup());
  change();
  return lookups.every((lookup, at): boolean => {
    const after = lookup();
    return after.length === before[at]!.length && after.every((each, index) => each === before[at]![index]);
  });
}
