import { BindingGroup } from '@bindable-props/runtime';
import { isElement, native } from '../core/native.js';
import { OUTSIDE, type Region } from '../targets/attachments.js';
import { giveUpFocus } from '../targets/focus.js';
import { bindCopy, type Copy } from './copy.js';
import { interpreter } from './interpreter.js';
import type { ItemSlots } from '../targets/control-part.js';
import type { Plan } from './plan.js';

const BLOCK: unique symbol = Symbol();
/** On a template, the blocks that stand after it. They outlast its binding, as any bound value does. */
export const CONTENT: unique symbol = Symbol();

type Marked = Node & { [BLOCK]?: Block; [CONTENT]?: Block[] };

const MOST_OBSERVED = 50;
const NO_NODES: ChildNode[] = [];

/** The block that has this node at its top. */
export function blockOf(node: Marked): Block | undefined {
  return node[BLOCK];
}

export function contentOf(template: Marked): Block[] | undefined {
  return template[CONTENT];
}

/** One stamping of a template's content, with its bindings. */
export class Block extends BindingGroup {
  /** The region of the template. */
  declare around: Region;
  isLive: boolean = false;
  isDisposed: boolean = false;
  /** Its top nodes, without the content of templates among them. */
  nodes: ChildNode[] = NO_NODES;
  /** Whether it may have bindings that are not in its group, since they were made by `sync`. */
  #isSurveyed: boolean = false;

  constructor(around: Region) {
    super();
    this.around = around;
  }

  get region(): Region {
    return this.around;
  }

  get isStamped(): boolean {
    return this.nodes !== NO_NODES;
  }

  /** The region around its top nodes, for `sync`. */
  survey(): Region {
    this.#isSurveyed = true;
    return this.isLive ? this.region : OUTSIDE;
  }

  /** Returns an element or a fragment, which is bound and is yet to be inserted. */
  stamp(plan: Plan, copy: Copy): Node {
    const root: Node = copy[0];
    this.nodes = isElement(root) ? [root] : [...root.childNodes];
    for (let index = 0; index < this.nodes.length; index++) (this.nodes[index] as Marked)[BLOCK] = this;
    this.isLive = true;
    this.#isSurveyed = !plan.isPlain;
    bindCopy(plan, copy, this.region, this);
    return root;
  }

  /** Ends its bindings. Its nodes and their values stay. */
  release(): void {
    if (!this.isLive) return;
    this.isLive = false;
    this.unbindAll();
    if (this.#isSurveyed) this.#sync();
  }

  resume(around: Region): void {
    this.around = around;
    this.isLive = true;
    this.#sync();
  }

  /** Its bindings end first, so that none takes the removal for the user's doing. */
  dispose(): void {
    giveUpFocus(this.nodes);
    this.release();
    this.#remove();
  }

  #remove(): void {
    this.isDisposed = true;
    for (let index = 0; index < this.nodes.length; index++) {
      const node = this.nodes[index]!;
      contentOf(node)?.forEach((inner) => inner.dispose());
      native(node).remove();
    }
    this.forget();
  }

  /** Lets go of what it was stamped for. */
  forget(): void {}

  static disposeAll(blocks: Block[], parent: Node | null, slots?: ItemSlots): void {
    blocks.forEach((block): void => {
      giveUpFocus(block.nodes);
      block.release();
    });
    slots?.beforeRemoving(blocks);
    const remove = (): void => blocks.forEach((block) => block.#remove());
    // Being observed doubles the cost of a removal.
    if (parent && blocks.length > MOST_OBSERVED && blocks.every((block) => !block.#isSurveyed))
      interpreter.unobserved(parent, remove);
    else remove();
  }

  /** All that it has put beside its template, in order. */
  allNodes(): ChildNode[] {
    return this.nodes.flatMap((node) => [node, ...(contentOf(node)?.flatMap((inner) => inner.allNodes()) ?? [])]);
  }

  /** Its last node that is still a child of `parent`. */
  lastNodeIn(parent: Node): ChildNode | undefined {
    for (let index = this.nodes.length; index--;) {
      const node = this.nodes[index]!;
      const last = lastNodeOf(contentOf(node) ?? [], parent) ?? (native(node).parentNode === parent ? node : undefined);
      if (last) return last;
    }
    return undefined;
  }

  #sync(): void {
    for (const node of this.nodes) if (isElement(node)) interpreter.sync(node);
  }
}

/** The last node of the blocks before `end`. */
export function lastNodeOf(blocks: Block[], parent: Node, end: number = blocks.length): ChildNode | undefined {
  for (let index = end; index--;) {
    const last = blocks[index]!.lastNodeIn(parent);
    if (last) return last;
  }
  return undefined;
}
