// The observers that tell of changes to markup. One sees neither into shadow roots nor beyond its root.
import { PREFIX } from '../core/names.js';
import { isElement, native, pageOf, rootOf } from '../core/native.js';
import { watchFormsIn } from '../forms/form-events.js';
import { noteValidity } from '../forms/valid.js';
import { attachmentsOf } from '../targets/attachments.js';
import { blockOf } from '../templates/block.js';
import { interpreter } from '../templates/interpreter.js';
import { watchRestoring } from './restoring.js';

const observers: WeakMap<Node, MutationObserver> = new WeakMap();

export const OBSERVED: MutationObserverInit = { subtree: true, childList: true, attributes: true };

export function onMutations(records: MutationRecord[]): void {
  const changed: Set<Node> = new Set();
  noteValidity();
  const note = (nodes: NodeList): void => {
    for (let index = 0, { length } = nodes; index < length; index++) {
      const node = nodes[index]!;
      // A template sees to its own content, unless someone has made use of that after it was removed.
      const block = blockOf(node);
      if (block ? block.isDisposed && native(node).parentNode : isElement(node)) changed.add(node);
    }
  };
  for (const record of records) {
    const name = record.attributeName;
    if (!name) {
      note(record.removedNodes);
      note(record.addedNodes);
    } else if (name.startsWith(PREFIX)) changed.add(record.target);
    else for (const each of attachmentsOf(record.target)) if (each.region) each.onAttributeChanged?.(name);
  }
  for (const node of changed) interpreter.sync(node);
}

export function startObserver(node: Node): void {
  if (observers.has(node)) return;
  const observer = new MutationObserver(onMutations);
  observer.observe(node, OBSERVED);
  observers.set(node, observer);
  // A form may be around the root.
  for (const root of new Set([node, rootOf(node), pageOf(node)])) watchFormsIn(root);
  watchRestoring(pageOf(node));
}

export function stopObserver(node: Node): void {
  const observer = observers.get(node);
  if (!observer) return;
  // These may tell of elements that have just left, which nothing else would find.
  const records = observer.takeRecords();
  observer.disconnect();
  observers.delete(node);
  onMutations(records);
}

/** Makes a change inside `parent` that needs no following, with the observers above it out of the way. */
export function unobserved(parent: Node, change: () => void): void {
  // An element that loses the focus has listeners called, which may change anything.
  if (native(parent as Element).matches?.(':focus-within') !== false) return change();
  const paused: [Node, MutationObserver][] = [];
  for (let node: Node | null = parent; node; node = native(node).parentNode) {
    const observer = observers.get(node);
    if (!observer) continue;
    const records = observer.takeRecords();
    if (records.length) queueMicrotask(() => onMutations(records));
    observer.disconnect();
    paused.push([node, observer]);
  }
  try {
    change();
  } finally {
    for (const [node, observer] of paused) observer.observe(node, OBSERVED);
  }
}
