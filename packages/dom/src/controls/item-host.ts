// Keeps the copies that a control's `<slot bind:item>`s show among its children, in the order of their slots.
import { native, rootOf } from '../core/native.js';
import { noteValidity } from '../forms/valid.js';
import { OUTSIDE, type Region } from '../targets/attachments.js';
import type { ItemSlots } from '../targets/control-part.js';
import { focusWaiting, move } from '../targets/focus.js';
import type { Target } from '../targets/target.js';
import { Block, blockOf } from '../templates/block.js';
import { isSameRegion } from '../tree/regions.js';
import { findStart } from '../tree/sync.js';
import { Filling, fillingOf, scheduleSlotsIn, type FillingOwner } from './filling.js';
import { ItemCopy, readItemTemplate, type ItemTemplate } from './item-copy.js';

/** From this many changed slots on, putting all copies aside costs less than having the browser search them for each. */
const MOST_IN_PLACE = 200;

export class ItemHost implements ItemSlots, FillingOwner {
  readonly #root: ShadowRoot;
  readonly #element: Element;
  readonly #walker: TreeWalker;
  readonly #observer: MutationObserver = new MutationObserver((records) => this.#onChildren(records));
  /** Those whose slots are in the shadow root. */
  readonly #fillings: Set<Filling> = new Set();
  /** Those whose copy may have to be made, moved or removed. */
  #due: Set<Filling> = new Set();
  #isFilling: boolean = false;
  /** The child that holds all copies while many slots change. */
  #aside: HTMLElement | undefined;
  /** By the name of their slot, each with the region that it stands in. */
  #templates: Map<string, [ItemTemplate, Region]> = new Map();

  constructor(root: ShadowRoot) {
    this.#root = root;
    this.#element = root.host;
    this.#walker = native(root.ownerDocument).createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
    this.readTemplates();
  }

  schedule(filling: Filling): void {
    if (!this.#due.size) queueMicrotask(() => this.#fill(true));
    this.#due.add(filling);
  }

  #scheduleAll(): void {
    this.#fillings.forEach((filling) => this.schedule(filling));
  }

  /** A slot has been bound or unbound, or has a new item. */
  onSlotChanged(target: Target<HTMLSlotElement>): void {
    const filling = fillingOf(target.element) ?? new Filling(target);
    // The slot may have come from another control.
    if (filling.owner !== this && filling.copy) {
      filling.copy.dispose();
      filling.copy = undefined;
    }
    const isNewItem = filling.target === target && !!target.region;
    [filling.target, filling.owner] = [target, this];
    if (isNewItem && filling.copy?.isKeyed && filling.copy.isLive) filling.copy.setItem(filling.item);
    else this.schedule(filling);
  }

  readTemplates(): void {
    const old = this.#templates;
    const templates = (this.#templates = new Map<string, [ItemTemplate, Region]>());
    let isChanged = false;
    for (const element of this.#element.querySelectorAll(
      ':scope > template:not([bind\\:each], [bind\\:if], [x\\:controltemplate])',
    )) {
      if (templates.has(element.slot)) continue;
      const [known, knownRegion] = old.get(element.slot) ?? [];
      const [, found] = findStart(element);
      // A control that has left another's template may still hold that one's slots in its copies.
      const region: Region = found.isLive
        ? found
        : { ...OUTSIDE, parent: found.parent, templateHost: knownRegion?.templateHost };
      const isKnown = known?.element === element;
      templates.set(element.slot, [isKnown ? known : readItemTemplate(element), region]);
      isChanged ||= !isKnown || !isSameRegion(knownRegion!, region);
    }
    if (isChanged || templates.size !== old.size) this.#scheduleAll();
  }

  #onChildren(records: MutationRecord[]): void {
    if (!records.length) return;
    this.readTemplates();
    // Whoever replaces all children takes the copies along.
    const isLost = (node: Node): boolean => blockOf(node) instanceof ItemCopy && blockOf(node)!.isLive;
    if (records.some(({ removedNodes }) => [...removedNodes].some(isLost))) this.#scheduleAll();
  }

  /** Makes a change to the control's children that is no news to this object. */
  #changeChildren(change: () => void): void {
    this.#onChildren(this.#observer.takeRecords());
    this.#observer.disconnect();
    try {
      change();
    } finally {
      this.#observer.observe(this.#element, { childList: true });
      for (const [{ element }] of this.#templates.values())
        this.#observer.observe(element, { attributeFilter: ['slot'] });
    }
  }

  /** `$parent` must not read a context further out in place of the one that is about to go. */
  releaseCopies(): void {
    for (const filling of this.#fillings) {
      if (!filling.copy?.around.isLive) continue;
      filling.copy.release();
      this.schedule(filling);
    }
  }

  beforePlacing(node: Node): void {
    scheduleSlotsIn(node);
    this.#makeWay();
  }

  beforeRemoving(rows: object[]): void {
    if (!rows.length) return;
    const going = new Set(rows);
    const gone: ItemCopy[] = [];
    for (const filling of this.#due) if (going.has(filling.copy?.slotRow as object)) this.#drop(filling, gone);
    this.#changeChildren(() => Block.disposeAll(gone, this.#element));
    this.#makeWay();
  }

  #drop(filling: Filling, gone: ItemCopy[]): void {
    this.#fillings.delete(filling);
    if (filling.owner !== this || !filling.copy) return;
    gone.push(filling.copy);
    filling.copy = undefined;
  }

  /**
   * Chromium and Firefox look through all of a control's children for each slot that comes, goes or moves. So before
   * many do, the copies go into one child. That loses nothing only with `moveBefore`, and WebKit has no need of it.
   */
  #makeWay(): void {
    const host = this.#element;
    if (this.#aside || this.#due.size < MOST_IN_PLACE || this.#fillings.size < MOST_IN_PLACE || !('moveBefore' in host))
      return;
    const aside = native(host.ownerDocument).createElement('div');
    // No slot has this name.
    aside.slot = ':0';
    this.#changeChildren((): void => {
      this.#aside = host.insertBefore(aside, this.#firstCopy());
      for (const { copy } of this.#fillings) if (copy?.element?.parentNode === host) move(aside, copy.element, null);
    });
    this.#scheduleAll();
  }

  onStamped(template: Element): void {
    // A template inside a new row is done before that row is inserted.
    if (rootOf(template) === (this.#root as Node)) this.#fill(false);
  }

  /** A new row is bound before it is inserted. Unless this is the last try, its slots go on waiting. */
  #fill(isLastTry: boolean): void {
    if (this.#isFilling || !this.#due.size) return;
    this.#isFilling = true;
    try {
      this.#changeChildren(() => this.#update(isLastTry));
    } finally {
      this.#isFilling = false;
    }
    noteValidity();
    focusWaiting(false);
  }

  #update(isLastTry: boolean): void {
    const due = [...this.#due];
    const gone: ItemCopy[] = [];
    this.#due = new Set();
    for (const filling of due) {
      if (filling.owner === this && rootOf(filling.slot) === (this.#root as Node)) {
        filling.followName();
        const [template, outside] = this.#templates.get(filling.name) ?? [];
        this.#fillings.add(filling);
        filling.choose(template, outside, gone);
      } else if (filling.target.region && !isLastTry) this.schedule(filling);
      else this.#drop(filling, gone);
    }
    Block.disposeAll(gone, this.#element);
    // From the end, so that one step back finds each whole run.
    for (const filling of due.reverse()) if (filling.isLoose && filling.owner === this) this.#place(filling);
    this.#aside?.remove();
    this.#aside = undefined;
  }

  /** The child before which the copies begin. */
  #firstCopy(): Node | null {
    let child: Node | null = this.#element.firstChild;
    while (child && child !== this.#aside && !(blockOf(child) instanceof ItemCopy)) child = native(child).nextSibling;
    return child;
  }

  /** Places the copy of a slot, with those of all the loose ones just before it. */
  #place(last: Filling): void {
    const run = [last];
    const host = this.#element;
    let settled: Filling | undefined;
    this.#walker.currentNode = last.slot;
    for (let node: Node | null; !settled && (node = this.#walker.previousNode());) {
      const filling = fillingOf(node);
      if (filling?.isLoose) run.push(filling);
      else if (filling?.copy?.element?.parentNode === host) settled = filling;
    }
    let before = settled ? native(settled.copy!.element).nextSibling : this.#firstCopy();

    // New copies in a row go in at once.
    const fragment = native(host.ownerDocument).createDocumentFragment();
    for (const filling of run.reverse()) {
      const copy = filling.copy!;
      filling.isLoose = false;
      if (!copy.isStamped) {
        fragment.append(copy.stampFor(filling.ownName));
        if (this.#root.slotAssignment === 'manual') filling.slot.assign(copy.element);
        continue;
      }
      if (fragment.firstChild) host.insertBefore(fragment, before);
      if (copy.element === before) before = native(before).nextSibling;
      else move(host, copy.element, before);
      // The copy may hold a slot of the control around this one.
      if (copy.around.templateHost) scheduleSlotsIn(copy.element);
    }
    host.insertBefore(fragment, before);
  }
}
