import { native, pageOf } from '../core/native.js';
import { noteValidity } from '../forms/valid.js';
import { attachmentsOf } from '../targets/attachments.js';
import { controlOf, type ItemSlots } from '../targets/control-part.js';
import { focusWaiting, move } from '../targets/focus.js';
import { Target } from '../targets/target.js';
import { CONTENT, lastNodeOf, type Block } from './block.js';
import { copierFor } from './copy.js';
import { pauseWatching, watchStamped } from './disturbances.js';
import { interpreter } from './interpreter.js';
import { contentOfTemplate, PLAN, type Planned } from './plan.js';

const STAMPED_BY: unique symbol = Symbol();

type Template<Kind> = Planned & { [CONTENT]?: Kind[]; [STAMPED_BY]?: string };

/** A binding that puts copies of a template's content after the template. */
export abstract class Stamper<Kind extends Block> extends Target<Template<Kind>> {
  get blocks(): Kind[] {
    return this.element[CONTENT]!;
  }

  set blocks(blocks: Kind[]) {
    this.element[CONTENT] = blocks;
  }

  /** Those of the control whose template this is in. */
  get slots(): ItemSlots | undefined {
    return controlOf(this.region?.templateHost)?.slots;
  }

  override draw(value: unknown): void {
    const control = controlOf(this.region!.templateHost);
    if (control) control.drawNested(this, value, () => super.draw(value));
    else super.draw(value);
  }

  /** What an earlier binding of the template has stamped is used again, if it was of the same kind. */
  override prepare(): void {
    const kind = `${this.boundName} ${this.attribute.markup.keyPath}`;
    if (this.element.firstChild) contentOfTemplate(this.element);
    if (this.element[STAMPED_BY] === kind) this.onMoved();
    else this.removeAll();
    this.element[STAMPED_BY] = kind;
  }

  removeAll(): void {
    const { blocks } = this;
    this.blocks = [];
    if (!blocks?.length) return;
    pauseWatching(this.element.parentNode);
    for (const block of blocks) block.dispose();
    watchStamped(this.element.parentNode);
  }

  /** Puts the blocks from `start` to `end` in their place, stamping those that are new. `staying` ones are there already. */
  place(start: number, end: number, staying?: Set<Block>): void {
    const { element: template, blocks } = this;
    const plan = (template[PLAN] ??= interpreter.readPlan(
      contentOfTemplate(template).cloneNode(true) as DocumentFragment,
    ));
    const nextAfter = (index: number): Node | null =>
      native(lastNodeOf(blocks, template.parentNode!, index) ?? template).nextSibling;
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
      const fragment = native(pageOf(template)).createDocumentFragment();
      const copy = copierFor(plan, template);
      while (index < end && !blocks[index]!.isStamped && this.region)
        fragment.appendChild(blocks[index++]!.stamp(plan, copy()));
      this.slots?.beforePlacing(fragment);
      if (this.blocks === blocks && template.parentNode)
        native(template.parentNode).insertBefore(fragment, nextAfter(first));
    }
  }

  /** Call it when the content has changed. */
  finish(): void {
    // Another template may have content in the same parent.
    if (this.element[PLAN]) watchStamped(this.element.parentNode);
    this.slots?.onStamped(this.element);
    if (!this.element.isConnected) return;
    noteValidity();
    focusWaiting(false);
    const select = this.element.closest('select');
    for (const each of select ? attachmentsOf(select) : []) if (each.region) each.onContentChanged?.();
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
      this.slots?.beforePlacing(node);
      if (node === before) before = native(node).nextSibling;
      else move(parent!, node, before);
    }
  }

  override unbind(): void {
    super.unbind();
    const blocks = this.blocks ?? [];
    const parent = this.element.parentNode;
    // The content does not stay behind when the template goes.
    if (blocks.length && !(parent && lastNodeOf(blocks, parent))) this.removeAll();
    else for (const block of blocks) block.release();
  }
}
