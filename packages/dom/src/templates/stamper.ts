import type { BindingMode } from '@bindable-props/runtime';
import { SelectTarget } from '../forms/select.js';
import type { Markup } from '../markup/markup.js';
import { boundAs } from '../targets/attachments.js';
import { focusWaiting, move } from '../targets/focus.js';
import { Target } from '../targets/target.js';
import { CONTENT, lastNodeOf, type Block } from './block.js';
import { planOf } from './plan.js';

const STAMPED_BY: unique symbol = Symbol();

type Template<Kind> = HTMLTemplateElement & { [CONTENT]?: Kind[]; [STAMPED_BY]?: string };

/** A binding that puts copies of a template's content after the template. */
export abstract class Stamper<Kind extends Block> extends Target<Template<Kind>> {
  get blocks(): Kind[] {
    return this.element[CONTENT]!;
  }

  set blocks(blocks: Kind[]) {
    this.element[CONTENT] = blocks;
  }

  /** What an earlier binding of the template has stamped is used again, if it was of the same kind. */
  override prepare(markup: Markup): BindingMode {
    const kind = `${this.name} ${markup.key}`;
    if (this.element[STAMPED_BY] === kind) this.onMoved();
    else this.clear();
    this.element[STAMPED_BY] = kind;
    return super.prepare(markup);
  }

  clear(): void {
    const blocks = this.blocks ?? [];
    this.blocks = [];
    for (const block of blocks) block.dispose();
  }

  /** Puts the blocks from `start` to `end` in their place, stamping those that are new. `staying` ones are there already. */
  place(start: number, end: number, staying?: Set<Block>): void {
    const { element: template, blocks } = this;
    const page = template.ownerDocument;
    const plan = planOf(template);
    const nextAfter = (index: number): Node | null =>
      (lastNodeOf(blocks, template.parentNode!, index) ?? template).nextSibling;
    // A binding in a block runs code that may end this one.
    for (let index = start; index < end && this.region;) {
      const block = blocks[index]!;
      if (block.isStamped) {
        if (!staying?.has(block)) this.#move(block, template.parentNode && nextAfter(index));
        if (!block.isLive) block.resume(this.region);
        index++;
        continue;
      }
      // New blocks in a row go in at once.
      const first = index;
      const fragment = page.createDocumentFragment();
      while (index < end && !blocks[index]!.isStamped && this.region)
        fragment.appendChild(blocks[index++]!.stamp(plan, page));
      if (this.blocks === blocks) template.parentNode?.insertBefore(fragment, nextAfter(first));
    }
  }

  /** Call it when the content has changed. */
  finish(): void {
    if (!this.element.isConnected) return;
    focusWaiting(false);
    const select = this.element.closest('select');
    for (const field of select ? boundAs(select, SelectTarget) : []) field.revert();
  }

  /** The content follows a template that has been moved by itself. */
  onMoved(): void {
    const { element: template, blocks } = this;
    const first = blocks[0]?.nodes[0];
    if (!first || template.nextSibling === first || !template.parentNode) return;
    for (const block of [...blocks].reverse()) this.#move(block, template.nextSibling);
  }

  #move(block: Block, before: Node | null): void {
    const parent = this.element.parentNode;
    for (const node of parent ? block.allNodes() : []) {
      if (node === before) before = node.nextSibling;
      else move(parent!, node, before);
    }
  }

  override unbind(): void {
    super.unbind();
    const blocks = this.blocks ?? [];
    const parent = this.element.parentNode;
    // The content does not stay behind when the template goes.
    if (blocks.length && !(parent && lastNodeOf(blocks, parent))) this.clear();
    else for (const block of blocks) block.release();
  }
}
