// A template is read once. Each copy of it is cloned, and goes straight to its bound elements.
import type { BindingGroup } from '@bindable-props/runtime';
import type { Region } from '../targets/attachments.js';
import { isCustom } from '../targets/members.js';
import { bindAttribute, bindAttributesOf, type PreparedAttribute } from '../tree/directive.js';
import { bindsContext } from '../tree/regions.js';
import { sync } from '../tree/sync.js';

interface Part {
  /** The element's number among the nodes that a copy finds. */
  readonly at: number;
  /** Undefined if the element must be looked at anew in each copy, with all that is in it. */
  readonly attributes: PreparedAttribute[] | undefined;
  /** For a template inside, what it stamps. */
  readonly plan: Plan | undefined;
}

const PLAN: unique symbol = Symbol();

type Planned = HTMLTemplateElement & { [PLAN]?: Plan };

/** Each of these decides at run time what its attributes mean, or which context its descendants have. */
function isUnforeseeable(element: Element): boolean {
  return isCustom(element) || !!element.shadowRoot || bindsContext(element) || element.hasAttribute('bind:type');
}

export class Plan {
  /** The content, or its only element: that saves each copy a fragment. */
  readonly #model: DocumentFragment | Element;
  /** How to get to each node from an earlier one: twice that one's number, and 1 more for a child than for a sibling. */
  readonly #steps: number[] = [];
  readonly parts: Part[] = [];
  /** Whether all its elements, and those of the templates inside, are the browser's own and bound by the plan. */
  readonly isPlain: boolean;

  /** It takes `content` for its own. */
  constructor(content: DocumentFragment) {
    const only = content.childNodes.length === 1 ? content.firstElementChild : null;
    this.#model = only && only.localName !== 'template' ? only : content;
    const numbers: Map<Node, number> = new Map([[this.#model, 0]]);
    const numberOf = (element: Node): number => {
      if (!numbers.has(element)) {
        const sibling = (element as Element).previousElementSibling;
        numbers.set(element, this.#steps.push(sibling ? numberOf(sibling) * 2 : numberOf(element.parentNode!) * 2 + 1));
      }
      return numbers.get(element)!;
    };
    const visit = (element: Element): void => {
      if (isUnforeseeable(element))
        return void this.parts.push({ at: numberOf(element), attributes: undefined, plan: undefined });
      const attributes = bindAttributesOf(element);
      // A select's value needs the values of its options.
      const isLate = element.localName === 'select';
      if (isLate) for (const child of element.children) visit(child);
      if (attributes.length) this.parts.push({ at: numberOf(element), attributes, plan: takeContent(element) });
      if (!isLate) for (const child of element.children) visit(child);
    };
    for (const element of content.children) visit(element);
    this.isPlain = this.parts.every(({ attributes, plan }) => attributes && plan?.isPlain !== false);
    // Clones within one document share their attributes. But there an element is upgraded, or loads what it names.
    if (this.isPlain && !content.querySelector('[src], [srcset], [poster], [style], svg'))
      document.adoptNode(this.#model);
  }

  copy(page: Document): Copy {
    const steps = this.#steps;
    const nodes = new Array<Element>(steps.length + 1);
    nodes[0] = page.importNode(this.#model, true) as Element;
    // Counted loops, here and below: an iterator makes garbage until the code is optimised, which is most of a first list.
    for (let index = 0; index < steps.length; index++) {
      const from = nodes[steps[index]! >> 1]!;
      nodes[index + 1] = (steps[index]! & 1 ? from.firstElementChild : from.nextElementSibling)!;
    }
    for (let index = 0; index < this.parts.length; index++) {
      const { at, plan } = this.parts[index]!;
      if (plan) (nodes[at] as Planned)[PLAN] = plan;
    }
    return new Copy(this, nodes);
  }
}

/** A template inside another is left empty, or each copy would clone its content in vain. */
function takeContent(element: Element): Plan | undefined {
  const { content } = element as HTMLTemplateElement;
  if (element.localName !== 'template' || !content || !element.matches('[bind\\:each], [bind\\:if]')) return undefined;
  const taken = content.ownerDocument.createDocumentFragment();
  taken.append(content);
  return new Plan(taken);
}

export function planOf(template: Planned): Plan {
  return (template[PLAN] ??= new Plan(template.content.cloneNode(true) as DocumentFragment));
}

export class Copy {
  readonly #plan: Plan;
  readonly #nodes: Element[];

  constructor(plan: Plan, nodes: Element[]) {
    this.#plan = plan;
    this.#nodes = nodes;
  }

  /** An element or a fragment. */
  get root(): Node {
    return this.#nodes[0]!;
  }

  bind(region: Region, group: BindingGroup): void {
    const { parts } = this.#plan;
    // A binding runs code that may remove the copy.
    for (let index = 0; index < parts.length && region.isLive; index++) {
      const { at, attributes } = parts[index]!;
      const element = this.#nodes[at]!;
      if (!attributes) sync(element);
      else
        for (let each = 0; each < attributes.length; each++) bindAttribute(element, attributes[each]!, region, group);
    }
  }
}
