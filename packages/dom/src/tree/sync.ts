// Keeps bindings in step with the DOM. `sync` looks only at how things stand, so it may run any number of times.
import { watchFormsIn } from '../targets/forms.js';
import { PREFIX } from './bind-attribute.js';
import { ElementState } from './element-state.js';
import {
  descend,
  enter,
  isBindable,
  isDefined,
  isElement,
  OUTSIDE,
  parentOf,
  scopes,
  shadowOf,
  type Region,
} from './regions.js';

interface Visit {
  readonly node: Node;
  readonly around: Region;
  readonly region: Region;
  readonly state: ElementState | undefined;
}

const states: WeakMap<Node, ElementState> = new WeakMap();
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
  watchFormsIn(node);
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

/** Only an element that is bindable or has live bindings gets a state. Plain ones cost nothing. */
function stateOf(node: Node, region: Region): ElementState | undefined {
  const state = states.get(node);
  if (state || !isElement(node)) return state;
  if (isBindable(node) || (region.isLive && node.getAttributeNames().some((name) => name.startsWith(PREFIX)))) {
    states.set(node, new ElementState(node));
  }
  return states.get(node);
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
    const known = states.get(ancestor);
    if (known ? known.isOutdated : stateOf(ancestor, region)) return [ancestor, around];
    around = descend(ancestor, region, known?.owner);
  }
  return [node, around];
}

/** The nodes from `start` down, in document order. It is a loop, so a tree's depth is no limit. */
function survey(start: Node, retired: ElementState[]): Visit[] {
  const visits: Visit[] = [];
  const stack = [findStart(start)];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, around] = next;
    const region = enter(node, around);
    if (states.get(node)?.isOutdated) {
      retired.push(states.get(node)!);
      states.delete(node);
    }
    const state = stateOf(node, region);
    visits.push({ node, around, region, state });

    const inside = descend(node, region, state?.owner);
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
  const retired: ElementState[] = [];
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
  forEach([...visits].reverse(), ({ state, region }) => state?.release(region));
  for (const state of retired) {
    state.release();
    state.inherit(null);
  }

  const selects: Visit[] = [];
  forEach(visits, (visit): void => {
    const { node, around, region, state } = visit;
    const scope = scopes.get(node);
    if (scope) scope.bindingParent = around.parent;
    state?.inherit(region.parent);
    // A select's value needs the values of its options.
    if (node.nodeName === 'SELECT') selects.push(visit);
    else state?.attach(region);
  });
  forEach(selects, ({ state, region }) => state?.attach(region));

  forEach(visits, (visit): void => {
    const { node, region } = visit;
    if (isElement(node) && region.isLive && !isDefined(node)) awaitDefinition(node);
    if (!needsObserver(visit)) stopObserver(node);
  });
}
