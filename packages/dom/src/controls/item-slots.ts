// `<slot bind:item>`: shows a copy of the control's child `<template>`. The copy stands in the control's light DOM,
// and reaches its slot through a name that only the two have.
import { isElement, native, rootOf, tagOf } from '../core/native.js';
import { noteValidity } from '../forms/valid.js';
import { templateRoots, type Region } from '../targets/attachments.js';
import { focusWaiting, move } from '../targets/focus.js';
import { NOTHING } from '../targets/target.js';
import { Block, blockOf } from '../templates/block.js';
import { interpreter } from '../templates/interpreter.js';
import { isSameRegion } from '../tree/regions.js';
import { findStart } from '../tree/sync.js';
import { StraySlot, TARGET_CLASSES } from '../tree/target-classes.js';
import { ItemCopy, readItemTemplate, type ItemTemplate } from './item-copy.js';

const FILLING: unique symbol = Symbol();

type Slot = HTMLSlotElement & { [FILLING]?: Filling };

/** The slots whose copy may have to be made, moved or removed. */
let due: Set<Filling> = new Set();
let isFilling: boolean = false;
let serials: number = 0;

/** A slot's state. It outlasts the slot's binding, as any bound value does. */
class Filling {
  readonly slot: Slot;
  /** The name that the control's author gave the slot, and the one that it has now. */
  readonly name: string;
  readonly ownName: string;
  target!: ItemSlot;
  host: ItemHost | undefined;
  copy: ItemCopy | undefined;
  /** Whether its copy may be out of order. */
  isLoose: boolean = false;

  constructor(slot: Slot) {
    this.slot = slot;
    this.name = slot.name;
    slot.name = this.ownName = `${this.name}:${++serials}`;
  }

  schedule(): void {
    if (!due.size) queueMicrotask(fillAll);
    due.add(this);
  }
}

class ItemSlot extends StraySlot {
  get #filling(): Filling {
    return ((this.element as Slot)[FILLING] ??= new Filling(this.element));
  }

  /** The item of a row without a key never changes, and a copy for that costs less. */
  get mayChange(): boolean {
    const { region, attribute } = this;
    return attribute.text.trim() !== '.' || region!.row !== region || region!.row!.isKeyed;
  }

  override prepare(): void {
    (this.#filling.target = this).#filling.schedule();
  }

  override write(item: unknown): void {
    const { copy } = this.#filling;
    if (copy?.isKeyed && copy.isLive) copy.setItem(item);
  }

  override draw(value: unknown): void {
    super.draw(typeof value === 'symbol' && value !== NOTHING ? null : value);
  }

  reportStray(): void {
    try {
      super.write();
    } catch (error) {
      this.report(error);
    }
  }

  override unbind(): void {
    super.unbind();
    this.#filling.schedule();
  }
}

const hosts: WeakMap<Node, ItemHost> = new WeakMap();

/** A control that has such slots. */
class ItemHost {
  readonly fillings: Set<Filling> = new Set();
  readonly #element: Element;
  readonly #walker: TreeWalker;
  readonly #observer: MutationObserver = new MutationObserver((records) => this.#onChildren(records));
  /** By the name of their slot, each with the region that it stands in. */
  #templates: Map<string, [ItemTemplate, Region]> = new Map();

  constructor(root: ShadowRoot) {
    this.#element = root.host;
    this.#walker = native(root.ownerDocument).createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
    hosts.set(root.host, this);
    this.readTemplates();
  }

  /** Looks for templates that have come, gone or been given another context. */
  readTemplates(): void {
    const old = this.#templates;
    const templates = (this.#templates = new Map<string, [ItemTemplate, Region]>());
    let isChanged = false;
    for (const element of this.#element.querySelectorAll(':scope > template:not([bind\\:each], [bind\\:if])')) {
      if (templates.has(element.slot)) continue;
      const [known, knownRegion] = old.get(element.slot) ?? [];
      const [, region] = findStart(element);
      const isKnown = known?.element === element;
      templates.set(element.slot, [isKnown ? known : readItemTemplate(element), region]);
      isChanged ||= !isKnown || !isSameRegion(knownRegion!, region);
    }
    if (isChanged || templates.size !== old.size) this.fillings.forEach((filling) => filling.schedule());
  }

  #onChildren(records: MutationRecord[]): void {
    if (!records.length) return;
    this.readTemplates();
    // Whoever replaces all children takes the copies along.
    const isLost = (node: Node): boolean => blockOf(node) instanceof ItemCopy && blockOf(node)!.isLive;
    if (records.some(({ removedNodes }) => [...removedNodes].some(isLost)))
      this.fillings.forEach((each) => each.schedule());
  }

  /** Brings the copies of some of its slots up to date, and removes those that are `gone`. */
  update(fillings: Filling[], gone: ItemCopy[]): void {
    this.#onChildren(this.#observer.takeRecords());
    this.#observer.disconnect();
    try {
      for (const filling of fillings) this.#choose(filling, gone);
      Block.disposeAll(gone, this.#element);
      // From the end, so that one step back finds each whole run.
      for (const filling of fillings.reverse()) if (filling.isLoose) this.#place(filling);
    } finally {
      this.#observer.observe(this.#element, { childList: true });
      for (const [{ element }] of this.#templates.values())
        this.#observer.observe(element, { attributeFilter: ['slot'] });
    }
  }

  #choose(filling: Filling, gone: ItemCopy[]): void {
    const { target, copy, name } = filling;
    const [template, outside] = this.#templates.get(name) ?? [];
    // A slot that has lost its binding keeps what it shows.
    if (target.region) {
      const item = target.value === NOTHING ? null : target.value;
      const { row } = target.region;
      if (copy && copy.template === template && copy.slotRow === row && (copy.isKeyed || copy.item === item)) {
        if (!isSameRegion(copy.around, outside!)) copy.release();
        if (!copy.isLive) copy.resume(outside!);
        if (copy.item !== item) copy.setItem(item);
      } else {
        if (copy) gone.push(copy);
        filling.copy = template && new ItemCopy(template, outside!, item, target.mayChange, row);
      }
    } else copy?.release();
    filling.isLoose = !!filling.copy;
  }

  /** Places the copy of a slot, with those of all the loose ones just before it. */
  #place(last: Filling): void {
    const run = [last];
    const host = this.#element;
    let settled: Filling | undefined;
    this.#walker.currentNode = last.slot;
    for (let node: Node | null; !settled && (node = this.#walker.previousNode());) {
      const filling = (node as Slot)[FILLING];
      if (filling?.isLoose) run.push(filling);
      else if (filling?.copy?.element?.parentNode === host) settled = filling;
    }
    let before: Node | null = settled ? native(settled.copy!.element).nextSibling : host.firstChild;
    while (!settled && before && !(blockOf(before) instanceof ItemCopy)) before = native(before).nextSibling;

    // New copies in a row go in at once.
    const fragment = new DocumentFragment();
    for (const filling of run.reverse()) {
      const copy = filling.copy!;
      filling.isLoose = false;
      if (!copy.isStamped) fragment.append(copy.stampFor(filling.ownName));
      else {
        host.insertBefore(fragment, before);
        if (copy.element === before) before = native(before).nextSibling;
        else move(host, copy.element, before);
        // The copy may hold a slot of the control around this one.
        onRelocated(copy.element);
      }
    }
    host.insertBefore(fragment, before);
  }
}

/** A new row is bound before it is inserted. Unless this is the last try, such a slot goes on waiting. */
function fill(isLastTry: boolean): void {
  const work: Map<ItemHost, [Filling[], ItemCopy[]]> = new Map();
  const workOf = (host: ItemHost): [Filling[], ItemCopy[]] => work.get(host) ?? work.set(host, [[], []]).get(host)!;
  const fillings = due;
  due = new Set();
  for (const filling of fillings) {
    const { slot, target, copy, host: old } = filling;
    const root = rootOf(slot) as Node as ShadowRoot;
    const host = templateRoots.get(root.host) === root ? (hosts.get(root.host) ?? new ItemHost(root)) : undefined;
    if (old && old !== host) {
      old.fillings.delete(filling);
      if (copy) workOf(old)[1].push(copy);
      filling.copy = undefined;
    }
    filling.host = host;
    host?.fillings.add(filling);
    if (host) workOf(host)[0].push(filling);
    else if (target.region && isLastTry) target.reportStray();
    else if (target.region) filling.schedule();
  }
  for (const [host, [changed, gone]] of work) host.update(changed, gone);
  noteValidity();
}

function fillAll(isLastTry: boolean = true): void {
  if (isFilling || !due.size) return;
  isFilling = true;
  try {
    fill(isLastTry);
  } finally {
    isFilling = false;
  }
  focusWaiting(false);
}

/** The browser looks through all of a control's children for each slot that comes or goes, so copies go first. */
function onReleased(rows: object[]): void {
  if (!due.size || !rows.length) return;
  const going = new Set(rows);
  const gone: Map<ItemHost, ItemCopy[]> = new Map();
  for (const filling of due) {
    const { host, copy } = filling;
    if (!host || !copy || !going.has(copy.slotRow!)) continue;
    (gone.get(host) ?? gone.set(host, []).get(host)!).push(copy);
    host.fillings.delete(filling);
    due.delete(filling);
    filling.host = filling.copy = undefined;
  }
  gone.forEach((copies, host) => host.update([], copies));
}

/** A context around the control is about to go, and `$parent` must not read the one further out in its place. */
function onUnbinding(node: Node): void {
  for (const filling of hosts.get(node)?.fillings ?? []) {
    if (!filling.copy?.around.isLive) continue;
    filling.copy.release();
    filling.schedule();
  }
}

function onRelocated(node: Node): void {
  const slots = isElement(node) ? [node, ...native(node).getElementsByTagName('slot')] : [];
  for (const slot of slots) (slot as Slot)[FILLING]?.schedule();
}

/** A page without controls has no use for any of this, and so does not bundle it. */
export function enableItemSlots(): void {
  TARGET_CLASSES.item = ItemSlot;
  interpreter.onStamped = (): void => fillAll(false);
  interpreter.onReleased = onReleased;
  interpreter.onUnbinding = onUnbinding;
  interpreter.onRelocated = onRelocated;
  // A template has the context of the place where it stands.
  interpreter.onSynced = (node): void =>
    hosts.get(tagOf(node) === 'template' ? node.parentNode! : node)?.readTemplates();
}
