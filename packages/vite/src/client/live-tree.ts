// Brings live nodes in line with an edit of the markup that they were made from. The nodes that the edit did not touch
// stay. The DOM package sees the changes as it sees any, and binds what is new.

/** The page could come to differ from what a reload would show. */
export class Unsure extends Error {}

/** The nodes that stand in a parent at one moment. */
export interface Snapshot {
  readonly node: Node;
  readonly children: Snapshot[];
}

/** The elements to which code has attached something that a new element would lack. */
export const held: WeakSet<object> = new WeakSet();

/** These act on their attributes only when they are made, or have a state that their attributes and children began. */
const STATEFUL: readonly string[] = [
  'input',
  'select',
  'option',
  'textarea',
  'video',
  'audio',
  'source',
  'details',
  'dialog',
  'slot',
];
/** Their content is no part of the page as it stands. */
const OPAQUE: readonly string[] = ['template', 'noscript', 'textarea'];
const TYPE_ATTRIBUTES: readonly string[] = ['x:datatype', 'x:data-type'];

/** A form has its fields as members, so `<input name="children">` would hide the real one. */
function member<Key extends keyof Element>(node: Node, key: Key): Element[Key] {
  const value: unknown = Reflect.get(Object.getPrototypeOf(node) as object, key, node);
  return (typeof value === 'function' ? value.bind(node) : value) as Element[Key];
}

function isElement(node: Node): node is Element {
  return member(node, 'nodeType') === Node.ELEMENT_NODE;
}

function childrenOf(node: Node): ChildNode[] {
  return [...member(node, 'childNodes')];
}

function attributesOf(element: Node): Map<string, Attr> {
  return new Map(Array.from(member(element, 'attributes') ?? [], (each) => [each.name, each]));
}

function isBound(node: Node): boolean {
  return [...attributesOf(node).keys()].some((name) => name.startsWith('bind:'));
}

function isAmong(node: Node, tags: readonly string[]): boolean {
  return tags.includes(member(node, 'localName'));
}

function isCustom(node: Node): boolean {
  return member(node, 'nodeName').includes('-') || attributesOf(node).has('is');
}

/** Two nodes have the same text if they have the same markup. `isEqualNode` would not look into templates. */
export function textOf(node: Node): string {
  return isElement(node) ? member(node, 'outerHTML') : `${node.nodeName} ${node.nodeValue}`;
}

export function takeSnapshot(node: Node): Snapshot {
  // A page that loads with a mistake has the overlay from the start.
  const children = childrenOf(node).filter((child) => !isAmong(child, ['vite-error-overlay']));
  return { node, children: children.map(takeSnapshot) };
}

/** The most that can be kept in order: pairs of an old and a new position, whose keys are equal. */
function longestMatch(old: string[], fresh: string[]): [number, number][] {
  const lengths = Array.from({ length: old.length + 1 }, () => new Uint32Array(fresh.length + 1));
  for (let from = old.length; from--;) {
    const [row, below] = [lengths[from]!, lengths[from + 1]!];
    for (let to = fresh.length; to--;)
      row[to] = old[from] === fresh[to] ? below[to + 1]! + 1 : Math.max(below[to]!, row[to + 1]!);
  }
  const pairs: [number, number][] = [];
  for (let from = 0, to = 0; from < old.length && to < fresh.length;) {
    if (old[from] === fresh[to]) pairs.push([from++, to++]);
    else if (lengths[from + 1]![to]! >= lengths[from]![to + 1]!) from++;
    else to++;
  }
  return pairs;
}

/** From the closest likeness of two elements to the loosest. Text costs nothing to make anew, so it needs no match. */
const LIKENESSES: ((element: Element) => string)[] = [
  textOf,
  (element) => textOf(member(element, 'cloneNode')(false)),
  (element) => member(element, 'nodeName'),
  (element) => `${member(element, 'namespaceURI')}`,
];

/** For each new element, the old one that it comes from. */
function matchElements(old: Element[], fresh: Element[]): Map<Node, Element> {
  const origins: Map<Node, Element> = new Map();
  for (const keyOf of LIKENESSES) {
    const taken = new Set(origins.values());
    const [left, right] = [old.filter((each) => !taken.has(each)), fresh.filter((each) => !origins.has(each))];
    const [leftKeys, rightKeys] = [left.map(keyOf), right.map(keyOf)];
    for (const [from, to] of longestMatch(leftKeys, rightKeys)) {
      origins.set(right[to]!, left[from]!);
      leftKeys[from] = '';
    }
    // What is left over and still alike has been moved.
    right.forEach((element, to): void => {
      const from = origins.has(element) ? -1 : leftKeys.indexOf(rightKeys[to]!);
      if (from < 0) return;
      origins.set(element, left[from]!);
      leftKeys[from] = '';
    });
  }
  return origins;
}

function insert(parent: Node, node: Node, before: Node | null): void {
  const moveBefore = member(parent, 'moveBefore' as 'insertBefore');
  const canMove = !!moveBefore && member(parent, 'isConnected') && member(node, 'isConnected');
  (canMove ? moveBefore : member(parent, 'insertBefore'))(node, before);
}

/** A page's `<html>`, or a control's shadow root, with the markup that it shows. */
export class LiveTree {
  #source: Node;
  /** By the nodes of the markup. One is missing if code had changed its parent's children before anyone could look. */
  readonly #live: WeakMap<Node, Node> = new WeakMap();
  readonly #page: Document;
  /** Whether the last update has added, removed or moved an element. */
  hasReshaped: boolean = false;

  constructor(source: Node, snapshot: Snapshot) {
    this.#source = source;
    this.#page = member(snapshot.node, 'ownerDocument');
    this.#pair(source, snapshot);
  }

  get source(): Node {
    return this.#source;
  }

  #pair(source: Node, { node, children }: Snapshot): void {
    this.#live.set(source, node);
    const written = childrenOf(source);
    const isAlike = (child: Node, at: number): boolean =>
      member(child, 'nodeName') === member(children[at]!.node, 'nodeName');
    if (written.length === children.length && written.every(isAlike))
      written.forEach((child, at) => this.#pair(child, children[at]!));
  }

  /** The markup is the same, so the live nodes only get new keys. */
  #carryOver(old: Node, fresh: Node): void {
    const live = this.#live.get(old);
    if (!live) return;
    this.#live.set(fresh, live);
    const children = childrenOf(fresh);
    childrenOf(old).forEach((child, at) => children[at] && this.#carryOver(child, children[at]));
  }

  /** It throws `Unsure`, perhaps half way, if the page has to be reloaded. */
  update(source: Node): void {
    const [old, live] = [this.#source, this.#live.get(this.#source)!];
    this.hasReshaped = false;
    this.#source = source;
    if (!this.#keep(old, source, live)) throw new Unsure('its root element has changed');
  }

  #refuseScripts(node: Node): void {
    if (isElement(node) && (isAmong(node, ['script', 'noscript']) || member(node, 'querySelector')('script, noscript')))
      throw new Unsure('a script has changed');
  }

  /** It is made in a document without a window, where no control comes alive before it has its children. */
  #make(source: Node): Node {
    this.#refuseScripts(source);
    const live = member(source, 'cloneNode')(true);
    this.#pair(source, takeSnapshot(live));
    return this.#page.adoptNode(live);
  }

  /** Returns whether the live element could be made to match. If not, nothing has been done. */
  #keep(old: Node, fresh: Node, live: Node): boolean {
    if (isElement(old) && textOf(old) === textOf(fresh)) return (this.#carryOver(old, fresh), true);
    if (member(old, 'nodeName') !== member(fresh, 'nodeName') || isAmong(old, [...OPAQUE, 'script'])) return false;
    const [before, after] = [attributesOf(old), attributesOf(fresh)];
    const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
      (name) => before.get(name)?.value !== after.get(name)?.value,
    );
    // A binding leaves its value behind when it ends, and may build on the other attributes.
    const isPlain = !isBound(old) && !isBound(fresh) && !isCustom(old) && !isCustom(fresh) && !isAmong(old, STATEFUL);
    if (!isPlain && changed.some((name) => !TYPE_ATTRIBUTES.includes(name))) return false;
    if (this.#isRewritten(old, fresh, live) || isAmong(old, ['select'])) return false;

    for (const name of changed) {
      if (attributesOf(live).get(name)?.value !== before.get(name)?.value)
        throw new Unsure(`code has changed "${name}"`);
      if (after.has(name)) member(live, 'setAttributeNode')(this.#page.importNode(after.get(name)!));
      else member(live, 'removeAttribute')(name);
    }
    this.#live.set(fresh, live);
    this.#updateChildren(old, fresh, live);
    return true;
  }

  #hasItsChildren(old: Node, live: Node): boolean {
    const own = childrenOf(old).map((child) => this.#live.get(child));
    const present = childrenOf(live).filter((child) => own.includes(child));
    return own.every((child, at) => child && child === present[at]);
  }

  /** Whether a binding such as `bind:text` may have put something else in place of the element's children. */
  #isRewritten(old: Node, fresh: Node, live: Node): boolean {
    const isLeaf = !childrenOf(old).some(isElement) && !isCustom(old);
    const isSame = member(old, 'innerHTML') === member(fresh, 'innerHTML');
    return isBound(old) && !isSame && (isLeaf || !this.#hasItsChildren(old, live));
  }

  /** A new element in place of `live`, with those of its children that have not changed. */
  #replace(old: Element, fresh: Element, live: Node): Node {
    if (isAmong(old, ['head', 'body'])) throw new Unsure('the head, or a binding of the body, has changed');
    const closed = [...OPAQUE, 'script', 'select'];
    const hasElements = childrenOf(old).some(isElement) && childrenOf(fresh).some(isElement);
    const canKeepChildren =
      hasElements && ![old, fresh].some((each) => isAmong(each, closed)) && this.#hasItsChildren(old, live);
    if (!canKeepChildren) return this.#make(fresh);
    const made = this.#page.adoptNode(member(fresh, 'cloneNode')(false));
    this.#live.set(fresh, made);
    // The rows after a template go with it.
    const isTemplate = (node: Node): boolean => isAmong(node, ['template']);
    for (const child of childrenOf(old)) {
      if (isTemplate(child)) this.#live.set(child, this.#make(child));
      member(made, 'appendChild')(this.#live.get(child)!);
    }
    this.#updateChildren(old, fresh, made);
    return made;
  }

  #remove(live: Node): void {
    const inside = isElement(live) ? [live, ...member(live, 'querySelectorAll')('*')] : [];
    if (inside.some((each) => held.has(each))) throw new Unsure('code is attached to an element that has changed');
    this.#refuseScripts(live);
    member(live, 'remove')();
  }

  #updateChildren(old: Node, fresh: Node, parent: Node): void {
    const [before, after] = [childrenOf(old), childrenOf(fresh)];
    const isSame = before.length === after.length && before.every((child, at) => textOf(child) === textOf(after[at]!));
    if (isSame) return before.forEach((child, at) => this.#carryOver(child, after[at]!));
    const isFilledByCode = !before.length && !isCustom(old) && childrenOf(parent).length > 0;
    if (isFilledByCode || !this.#hasItsChildren(old, parent)) throw new Unsure('code has changed the edited part');

    const origins = matchElements(before.filter(isElement), after.filter(isElement));
    const present = before.map((child) => this.#live.get(child)!);
    const wanted = after.map((child, at): Node => {
      const origin = origins.get(child);
      if (!origin)
        return !isElement(child) && before[at] && textOf(before[at]) === textOf(child)
          ? this.#reuse(before[at], child)
          : this.#make(child);
      const live = this.#live.get(origin)!;
      // Nothing marks the end of a template's rows if it is the last child, so nothing could be put after them.
      const isOpenEnded = isAmong(origin, ['template']) && origin === before.at(-1) && at < after.length - 1;
      if (isOpenEnded) return this.#make(child);
      return this.#keep(origin, child, live) ? live : this.#replace(origin, child as Element, live);
    });
    this.#arrange(parent, present, wanted);
  }

  #reuse(old: Node, fresh: Node): Node {
    this.#carryOver(old, fresh);
    return this.#live.get(fresh)!;
  }

  /** Puts `wanted` where `present` stands. Rows, and nodes that code has added, stay where they are. */
  #arrange(parent: Node, present: Node[], wanted: Node[]): void {
    const keysOf = (nodes: Node[]): string[] => nodes.map((node) => `${present.indexOf(node)}`);
    const staying = new Set(longestMatch(keysOf(present), keysOf(wanted)).map(([from]) => present[from]!));
    const last = present.at(-1);
    const isBeforeRows = !!last && isAmong(last, ['template']) && staying.has(last);
    let next: Node | null = !last ? member(parent, 'firstChild') : isBeforeRows ? null : member(last, 'nextSibling');
    for (const node of wanted.toReversed()) {
      if (!staying.has(node)) insert(parent, node, next);
      next = node;
    }
    const gone = present.filter((node) => !wanted.includes(node));
    for (const node of gone) this.#remove(node);
    this.hasReshaped ||= [...gone, ...wanted].some((node) => isElement(node) && !staying.has(node));
  }
}
