// Applies an edit of the page's HTML file. This module runs before the page's own, and so sees the page as it was served.
import { usesBindings } from './controls.js';
import { LiveTree, takeSnapshot, textOf, Unsure, type Snapshot } from './live-tree.js';
import { keepsLookups, watchStartUp } from './start-up.js';
import { enqueue, keepingFocus } from './updates.js';

const address: string = location.href;
const snapshot: Snapshot = takeSnapshot(document.documentElement);

/** Vite gives a script's address a time whenever it has updated a module below that. */
function withoutTimes(page: Document): Document {
  for (const script of page.querySelectorAll('script[src]')) {
    script.setAttribute('data-src', script.getAttribute('src')!.replace(/\?t=\d+$|(?<=\?)t=\d+&/, ''));
    // Trusted Types would refuse a new `src`.
    script.removeAttribute('src');
  }
  return page;
}

/** With all that Vite and its plugins do to the file. Unlike `DOMParser`, a request needs no leave from Trusted Types. */
function fetchPage(): Promise<Document | undefined> {
  return new Promise((resolve): void => {
    const request = new XMLHttpRequest();
    request.open('GET', address);
    request.setRequestHeader('Accept', 'text/html');
    request.responseType = 'document';
    request.onloadend = (): void =>
      resolve(request.status === 200 && request.responseXML ? withoutTimes(request.responseXML) : undefined);
    request.send();
  });
}

const served: Promise<Document | undefined> = fetchPage();
let tree: LiveTree | undefined;
watchStartUp();

export function updatePage(): void {
  enqueue(async (): Promise<void> => {
    const [first, page] = await Promise.all([served, fetchPage()]);
    if (!first || !page) throw new Unsure('it could not be fetched');
    tree ??= new LiveTree(first.documentElement, snapshot);
    // The edit was in another page.
    if (textOf(tree.source) === textOf(page.documentElement)) return;
    if (!usesBindings()) throw new Unsure('it has no bindings');
    if (
      textOf((tree.source as Element).firstElementChild!) !== textOf(page.head) ||
      first.compatMode !== page.compatMode
    )
      throw new Unsure('its head or a script has changed');
    await keepingFocus((): void => {
      if (!keepsLookups(() => tree!.update(page.documentElement)))
        throw new Unsure('a script has looked up the edited part');
    });
  });
}
