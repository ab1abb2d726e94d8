// Keeps bindings in step with the DOM. `sync` looks only at how things stand, so it may run any number of times.
import { watchFormsIn } from '../forms/form-events.js';
import { attachmentsOf, type Region } from '../targets/attachments.js';
import { PREFIX } from './directive.js';
import { attach, ElementContext, release } from './element-state.js';
import {
  bindsContext,
  descend,
  enter,
  isBindable,
  isDefined,
  isElement,
  OUTSIDE,
  parentOf,
  scopes,
  shadowOf,
  within,
} from './regions.js';

interface Visit {
  readonly node: Node;
  readonly around: Region;
  readonly region: Region;
  /** The region of its own attributes. */
  readonly own: Region;
  readonly context: ElementContext | undefined;
}

const contexts: WeakMap<Node, ElementContext> = new WeakMap();
const observers: WeakMap<Node, MutationObserver> = new WeakMap();
/** Which call of `sync` has seen each node last. */
const lastRound: WeakMap<Node, number> = new WeakMap();
let rounds: number = 0;
const awaited: WeakSet<Element> = new WeakSet();
/** By tag, the elements that wait for a definition. It may never come, so they are held weakly. */
const waiting: Map<string, Set<WeakRef<Element>>> = new Map();
const collected: FinalizationRegistry<[string, WeakRef<Element>]> = /* @__PURE__ */ new FinalizationRegistry(
  ([tag, reference]) => waiting.get(tag)?.delete(reference),
);

function onMutations(records: MutationRecord[]): void {
  const changed: Set<Node> = new Set();
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    if (attributeName?.startsWith(PREFIX)) changed.add(target);
    else if (attributeName)
      for (const each of attachmentsOf(target)) if (each.region) each.onAttributeChanged?.(attributeName);
    for (const node of [...removedNodes, ...addedNodes]) if (isElement(node)) changed.add(node);
  }
  for (const node of changed) sync(node);
}

/** An observer sees neither into shadow roots nor beyond its root, so each place where markup comes alive has one. */
function needsObserver({ node, around, region }: Visit): boolean {
  return region.isLive && (!around.isLive || !isElement(node) || scopes.has(node));
}

function startObserver(node: Node): void {
  if (observers.has(node)) return;
  const observer = new MutationObserver(onMutations);
  observer.observe(node, { subtree: true, childList: true, attributes: true });
  observers.set(node, observer);
  // A form may be around the root.
  for (const root of [node, node.getRootNode(), node.ownerDocument ?? node]) watchFormsIn(root);
}

function stopObserver(node: Node): void {
  const observer = observers.get(node);
  if (!observer) return;
  // These may tell of elements that have just left, which nothing else would find.
  const records = observer.takeRecords();
  observer.disconnect();
  observers.delete(node);
  onMutations(records);
}

function onDefined(tag: string): void {
  const references = waiting.get(tag)!;
  waiting.delete(tag);
  for (const reference of references) {
    const element = reference.deref();
    if (!element) continue;
    // The browser upgrades only what is in the document.
    customElements.upgrade(element);
    sync(element);
  }
}

function awaitDefinition(element: Element): void {
  if (awaited.has(element)) return;
  awaited.add(element);
  const tag = element.localName;
  if (!waiting.has(tag)) {
    waiting.set(tag, new Set());
    void customElements.whenDefined(tag).then(onDefined.bind(null, tag));
  }
  const reference = new WeakRef(element);
  waiting.get(tag)!.add(reference);
  collected.register(element, [tag, reference]);
}

/** Only an element that is bindable or narrows the context has one. */
function contextOf(node: Node, region: Region): ElementContext | undefined {
  if (!contexts.has(node) && isElement(node) && (isBindable(node) || (region.isLive && bindsContext(node)))) {
    contexts.set(node, new ElementContext(node));
  }
  return contexts.get(node);
}

/**
 * Where to begin for a node, and the region around that. An ancestor that the observer is yet to report must be set up
 * first, or its descendants would miss their context.
 */
function findStart(node: Node): [Node, Region] {
  const ancestors: Node[] = [];
  for (let ancestor = parentOf(node); ancestor; ancestor = parentOf(ancestor)) ancestors.push(ancestor);
  let around = OUTSIDE;
  for (const ancestor of ancestors.reverse()) {
    const region = enter(ancestor, around);
    const known = contexts.get(ancestor);
    if (known ? known.isOutdated : contextOf(ancestor, region)) return [ancestor, around];
    around = descend(ancestor, within(region, known?.owner), known?.owner);
  }
  return [node, around];
}

/** The nodes from `start` down, in document order. It is a loop, so a tree's depth is no limit. */
function survey(start: Node, retired: ElementContext[]): Visit[] {
  const visits: Visit[] = [];
  const stack = [findStart(start)];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, around] = next;
    const region = enter(node, around);
    if (contexts.get(node)?.isOutdated) {
      retired.push(contexts.get(node)!);
      contexts.delete(node);
    }
    const context = contextOf(node, region);
    const own = within(region, context?.owner);
    visits.push({ node, around, region, own, context });

    const inside = descend(node, own, context?.owner);
    for (let child = (node as ParentNode).lastElementChild; child; child = child.previousElementSibling) {
      stack.push([child, inside]);
    }
    const shadow = isElement(node) ? shadowOf(node) : null;
    if (shadow) stack.push([shadow, inside]);
  }
  return visits;
}

/** Brings the contexts and bindings of a node, and of everything in it, up to date. */
export function sync(start: Node): void {
  const retired: ElementContext[] = [];
  const visits = survey(start, retired);

  // A hook may move elements or call `bind`. The call of `sync` that follows knows better than this one.
  const round = ++rounds;
  for (const { node } of visits) lastRound.set(node, round);
  const forEach = (list: Visit[], job: (visit: Visit) => void): void => {
    for (const visit of list) if (lastRound.get(visit.node) === round) job(visit);
  };

  // Observers start first: the hooks that bindings set off may add elements.
  for (const visit of visits) if (needsObserver(visit)) startObserver(visit.node);

  // Bindings go before contexts do, and inner ones first, so that the values stay as they are.
  forEach([...visits].reverse(), ({ node, own }) => release(node as Element, own));
  for (const context of retired) context.inherit(null);

  const selects: Visit[] = [];
  forEach(visits, (visit): void => {
    const { node, around, region, own, context } = visit;
    const scope = scopes.get(node);
    if (scope) scope.bindingParent = around.parent;
    context?.inherit(region.parent);
    // A select's value needs the values of its options.
    if (node.nodeName === 'SELECT') selects.push(visit);
    else if (isElement(node)) attach(node, own, context?.owner);
  });
  forEach(selects, ({ node, own, context }) => attach(node as Element, own, context?.owner));

  forEach(visits, (visit): void => {
    const { node, region } = visit;
    if (isElement(node) && region.isLive && !isDefined(node)) awaitDefinition(node);
    if (!needsObserver(visit)) stopObserver(node);
  });
}
