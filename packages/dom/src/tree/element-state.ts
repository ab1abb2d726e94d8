import type { BindableObject } from '@bindable-props/runtime';
import { report } from '../errors.js';
import { isAttributeLike } from '../targets/find-target.js';
import { bindAttribute, isContextAttribute, PREFIX } from './bind-attribute.js';
import { isBindable, isDefined, type Region } from './regions.js';
import { createStandIn } from './stand-in.js';

interface Attached {
  readonly markup: string;
  readonly source: object | undefined;
  undo?: () => void;
}

/** These depend on an element's other attributes: a value on its limits, a command on its parameter. */
const LATE: RegExp = /^bind:(value|checked|selected-?value|command)$/;

/** What the package has done to one element. Only the element holds it, so the two are collected together. */
export class ElementState {
  /** Holds the element's context: the element itself, if it is bindable. */
  readonly owner: BindableObject;
  readonly #element: Element;
  readonly #attached: Map<string, Attached> = new Map();
  #parent: BindableObject | null = null;

  constructor(element: Element) {
    this.#element = element;
    this.owner = isBindable(element) ? element : createStandIn(element);
  }

  /** Whether the element has become bindable since, by an upgrade. */
  get isOutdated(): boolean {
    return this.owner !== (this.#element as object) && isBindable(this.#element);
  }

  /** Removes the bindings that the markup no longer asks for; without a region, all. Their values stay. */
  release(region?: Region): void {
    // Backwards, so that the context goes last and a command before its parameter.
    for (const [name, { markup, source, undo }] of [...this.#attached].reverse()) {
      if (region?.isLive && source === region.source && markup === this.#element.getAttribute(name)) continue;
      this.#attached.delete(name);
      this.#guard(name, () => undo?.());
    }
  }

  inherit(parent: BindableObject | null): void {
    const current = this.owner.bindingParent;
    // A parent that the user's code has chosen stays.
    if (current === parent || (current && current !== this.#parent)) return;
    this.#parent = parent;
    this.#guard('bindingParent', () => (this.owner.bindingParent = parent));
  }

  /** Sets the bindings that the markup asks for and the element lacks. */
  attach(region: Region): void {
    if (!region.isLive) return;
    const element = this.#element;
    const names = element.getAttributeNames().filter((name) => name.startsWith(PREFIX));
    const rank = (name: string): number => (isContextAttribute(name) ? 0 : LATE.test(name) ? 2 : 1);

    for (const name of names.sort((first, second) => rank(first) - rank(second))) {
      const markup = element.getAttribute(name);
      if (markup === null || this.#attached.has(name)) continue;
      // Until its class is known, there is no telling which properties an element has.
      if (!isDefined(element) && !isContextAttribute(name) && !isAttributeLike(name.slice(PREFIX.length))) continue;
      // Noted first, because setting the binding runs code that may bring the tree up to date again.
      const attached: Attached = { markup, source: region.source };
      this.#attached.set(name, attached);
      attached.undo = bindAttribute(element, this.owner, name, region.source);
      if (this.#attached.get(name) !== attached) attached.undo?.();
    }
  }

  /** One control's failing listener must not leave the rest of the tree half updated. */
  #guard(member: string, job: () => void): void {
    try {
      job();
    } catch (error) {
      report(this.owner, member, error);
    }
  }
}
