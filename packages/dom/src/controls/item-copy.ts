// One copy of an item template: what a `<slot bind:item>` shows.
import { isElement, native, tagOf } from '../core/native.js';
import type { BindableObject } from '@bindable-props/runtime';
import type { Region, RowRegion } from '../targets/attachments.js';
import { isRenewed } from '../targets/control-part.js';
import { copierFor, type Copy } from '../templates/copy.js';
import { contentOfTemplate, type Plan } from '../templates/plan.js';
import { Row, type RowOwner } from '../templates/row.js';
import { readPlan } from '../tree/read-plan.js';

/** A `<template>` among a control's children. */
export interface ItemTemplate {
  readonly element: Element;
  readonly plan: Plan;
  readonly copy: () => Copy;
  /** Whether its content has been put into an element of ours. */
  readonly isWrapped: boolean;
}

function isBlank(node: Node | null): node is Text | Comment {
  return !!node && !isElement(node) && (node.nodeType !== 3 || !/[^ \t\n\f\r]/.test(node.textContent!));
}

/** Only an element can name its slot. So a copy is one element, and any other content gets one around it. */
export function readItemTemplate(element: Element): ItemTemplate {
  const content = contentOfTemplate(element).cloneNode(true) as DocumentFragment;
  for (const end of ['firstChild', 'lastChild'] as const) while (isBlank(content[end])) content[end].remove();
  const only = content.childNodes.length === 1 && content.firstElementChild;
  const isWrapped = !only || tagOf(only) === 'template';
  if (isWrapped) {
    const nodes = [...content.childNodes];
    content.appendChild(content.ownerDocument.createElement('span')).append(...nodes);
  }
  const plan = readPlan(content);
  return { element, plan, copy: copierFor(plan, element), isWrapped };
}

const NO_LIST: RowOwner = { startNumbering(): void {} };

/** It is a row whose `$parent` is outside the control, and whose `$index` is inside. */
export class ItemCopy extends Row {
  readonly template: ItemTemplate;
  readonly slotRow: RowRegion | undefined;

  constructor(
    template: ItemTemplate,
    outside: Region,
    item: unknown,
    mayChange: boolean,
    slotRow: RowRegion | undefined,
  ) {
    super(NO_LIST, outside, item, item, mayChange);
    this.template = template;
    this.slotRow = slotRow;
    this.index = 0;
  }

  get element(): HTMLElement {
    return this.nodes[0] as HTMLElement;
  }

  /** Returns its element, which is yet to be inserted. */
  stampFor(slotName: string): Node {
    const { plan, copy, isWrapped } = this.template;
    const nodes = copy();
    const root = native(nodes[0] as HTMLElement);
    root.slot = slotName;
    if (isWrapped) root.style.display = 'contents';
    return this.stamp(plan, nodes);
  }

  override numbered(): BindableObject {
    return this.slotRow?.numbered() ?? super.numbered();
  }

  /** Whether a new item is the same record is for the list around the slot to say. */
  override get isRenewing(): boolean {
    return isRenewed(this.slotRow);
  }

  override setItem(item: unknown): void {
    this.scope.bindingContext = this.item = item;
  }
}
