// Which labels a control has. Asking each control would search its whole tree, so each label is asked instead.
import { isElement, native, tagOf } from '../core/native.js';
import { controlOf } from '../targets/control-part.js';

export interface Labelled {
  readonly control: Element;
  /** Its labels, their text, or the elements that its attributes refer to, may have changed. */
  setLabels(labels: Element[]): void;
}

const watchers: WeakMap<Node, LabelWatcher> = new WeakMap();

const UNREAD: string = '[hidden], [aria-hidden=true], script, style';
const TEXT: MutationObserverInit = { subtree: true, childList: true, characterData: true };

function readableText(node: Node): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? node.nodeValue! : '';
  // A label may stand around its control, whose children are no part of the name.
  if (controlOf(node)?.formPart || native(node).matches(UNREAD)) return '';
  return Array.from(native(node).childNodes, readableText).join('');
}

/** The text of the elements that name a control. It is empty unless one of them is a `<label>`. */
export function textOfLabels(names: readonly Element[]): string {
  if (!names.some((each) => tagOf(each) === 'label')) return '';
  return names.map(readableText).join(' ').replace(/\s+/g, ' ').trim();
}

function changesElements({ attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
  return !!attributeName || [...addedNodes, ...removedNodes].some(isElement);
}

/** Follows the labels in one document or shadow root, while that has a control that is a field. */
export class LabelWatcher {
  readonly #root: Node;
  readonly #controls: Set<Labelled> = new Set();
  readonly #observer: MutationObserver = new MutationObserver(
    (records) => records.some(changesElements) && this.#schedule(),
  );
  readonly #textObserver: MutationObserver = new MutationObserver(() => this.#schedule());
  #isDue: boolean = false;

  static of(root: Node): LabelWatcher {
    if (!watchers.has(root)) watchers.set(root, new LabelWatcher(root));
    return watchers.get(root)!;
  }

  constructor(root: Node) {
    this.#root = root;
  }

  add(control: Labelled): void {
    if (!this.#controls.size)
      this.#observer.observe(this.#root, { subtree: true, childList: true, attributeFilter: ['for', 'id'] });
    this.#controls.add(control);
    this.#schedule();
  }

  remove(control: Labelled): void {
    this.#controls.delete(control);
    if (this.#controls.size) return;
    this.#observer.disconnect();
    this.#textObserver.disconnect();
  }

  #schedule(): void {
    if (!this.#isDue) queueMicrotask(() => this.#update());
    this.#isDue = true;
  }

  #update(): void {
    this.#isDue = false;
    const found: Map<Element | null, Element[]> = new Map();
    for (const label of native(this.#root as Element).querySelectorAll('label')) {
      const { control } = label;
      found.set(control, [...(found.get(control) ?? []), label]);
    }
    this.#textObserver.disconnect();
    for (const each of this.#controls) {
      const labels = found.get(each.control) ?? [];
      for (const label of labels) this.#textObserver.observe(label, TEXT);
      each.setLabels(labels);
    }
  }
}
