// Keeps bindings in step with the DOM. `sync` looks only at how things stand, so it may run any number of times.
import { isElement, native, tagOf } from '../core/native.js';
import { followChosenContent } from '../forms/chosen-content.js';
import { OUTSIDE, type Region } from '../targets/attachments.js';
import { controlAround, controlOf } from '../targets/control-part.js';
import { restoreOverlays } from '../targets/focus.js';
import { blockOf } from '../templates/block.js';
import { interpreter, type Interpreter } from '../templates/interpreter.js';
import { bindReading } from './bind-reading.js';
import { awaitDefinition } from './definitions.js';
import { attach, ElementContext, release } from './element-state.js';
import { startObserver, stopObserver, unobserved } from './observers.js';
import { readPlan } from './read-plan.js';
import { bindsContext, descend, enter, isBindable, isDefined, parentOf, scopes, shadowOf, within } from './regions.js';

interface Visit {
  readonly node: Node;
  readonly around: Region;
  readonly region: Region;
  /** The region of its own attributes. */
  readonly own: Region;
  readonly context: ElementContext | undefined;
}

const contexts: WeakMap<Node, ElementContext> = new WeakMap();
/** Which call of `sync` has seen each node last. */
const lastRound: WeakMap<Node, number> = new WeakMap();
let rounds: number = 0;

/** Each place where markup comes alive has one. A control sees to that of its template. */
function needsObserver({ node, around, region }: Visit): boolean {
  return region.isLive && !controlAround(node) && (!around.isLive || !isElement(node) || scopes.has(node));
}

/** The content of a template has the region that the template gives it, wherever it stands. */
function aroundOf(node: Node, around: Region): Region {
  const block = blockOf(node);
  return !block || block.isDisposed ? around : block.survey();
}

/** Only an element that is bindable or narrows the context has one. */
export function contextOf(node: Node, region: Region): ElementContext | undefined {
  if (!contexts.has(node) && isElement(node) && (isBindable(node) || (region.isLive && bindsContext(node)))) {
    contexts.set(node, new ElementContext(node));
  }
  return contexts.get(node);
}

/**
 * Where to begin for a node, and the region around that. An ancestor that the observer is yet to report must be set up
 * first, or its descendants would miss their context.
 */
export function findStart(node: Node): [Node, Region] {
  const ancestors: Node[] = [];
  for (let ancestor = parentOf(node); ancestor; ancestor = parentOf(ancestor)) ancestors.push(ancestor);
  let around = OUTSIDE;
  for (const ancestor of ancestors.reverse()) {
    around = aroundOf(ancestor, around);
    const region = enter(ancestor, around);
    const known = contexts.get(ancestor);
    if (known ? known.isOutdated || known.parent !== region.parent : contextOf(ancestor, region))
      return [ancestor, around];
    around = descend(ancestor, within(region, known?.owner), known?.owner);
  }
  return [node, aroundOf(node, around)];
}

/**
 * The nodes from `start` down, in document order. It is a loop, so a tree's depth is no limit.
 * It leaves out what follows its template and not the tree around it: stamped content, and a control's shadow root.
 */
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
    if (node !== start && controlAround(node)) continue;
    for (let child = native(node as ParentNode).lastElementChild; child; child = native(child).previousElementSibling) {
      if (blockOf(child)?.isDisposed !== false) stack.push([child, inside]);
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
  forEach([...visits].reverse(), ({ node, own }): void => {
    if (!own.isLive) controlOf(node)?.slots?.releaseCopies();
    release(node as Element, own);
  });
  for (const context of retired) context.inherit(null);

  const selects: Visit[] = [];
  forEach(visits, (visit): void => {
    const { node, around, region, own, context } = visit;
    const scope = scopes.get(node);
    if (scope) scope.bindingParent = around.parent;
    context?.inherit(region.parent);
    // A select's value needs the values of its options.
    if (tagOf(node) === 'select') selects.push(visit);
    else if (isElement(node)) attach(node, own, context?.owner);
    else if (own.isLive) controlAround(node)?.startTemplate(own, node === start);
  });
  forEach(selects, ({ node, own, context }) => attach(node as Element, own, context?.owner));

  forEach(visits, (visit): void => {
    const { node, region } = visit;
    if (isElement(node) && region.isLive && !isDefined(node)) awaitDefinition(node, sync);
    if (region.isLive && tagOf(node) === 'selectedcontent') followChosenContent(node as Element);
    if (!needsObserver(visit)) stopObserver(node);
    // An item template has the context of the place where it stands.
    controlOf(tagOf(node) === 'template' ? node.parentNode : node)?.slots?.readTemplates();
  });
  restoreOverlays();
  // An ancestor came first, and the way down from that may have stopped short.
  if ((lastRound.get(start) ?? 0) < round) sync(start);
}

Object.assign(interpreter, { readPlan, bindReading, sync, unobserved } satisfies Interpreter);
