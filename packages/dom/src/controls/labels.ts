// Which labels a control has. Asking each control would search its whole tree, so each label is asked instead.
import { isElement, native } from '../core/native.js';

export interface Labelled {
  readonly control: Element;
  /** Its labels, or the elements that its attributes refer to, may have changed. */
  setLabels(labels: Element[]): void;
}

const watchers: WeakMap<Node, LabelWatcher> = new WeakMap();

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
    if (!this.#controls.size) this.#observer.disconnect();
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
    for (const each of this.#controls) each.setLabels(found.get(each.control) ?? []);
  }
}
