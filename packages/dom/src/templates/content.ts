import { DEV } from '../core/dev.js';
import { show } from '../core/errors.js';
import { giveUpFocus } from '../targets/focus.js';
import { Target } from '../targets/target.js';
import { interpreter } from './interpreter.js';

/** `bind:content`: the element's only child is the bound node. */
export class ContentTarget extends Target {
  write(value: unknown): void {
    const { dom } = this;
    const node = this.#isNode(value) ? value : undefined;
    if (!node || dom.firstChild !== node || dom.lastChild !== node) {
      giveUpFocus([...dom.childNodes]);
      dom.replaceChildren(...(node ? [node] : []));
      // The observers do not see a change in a row that is yet to be inserted.
      for (const child of [...dom.children]) interpreter.sync(child);
    }
    if (!node && value != null)
      this.refuse(value, DEV && `${show(value)} is no node. Bind an element or null; for text, use bind:text.`);
  }

  /** The browser knows a node of any frame, and throws for all else. */
  #isNode(value: unknown): value is Node {
    try {
      return !!this.dom.compareDocumentPosition(value as Node);
    } catch {
      return false;
    }
  }
}
