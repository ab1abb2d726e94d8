// Each element lists its `bind:` attributes at work, the latest first. Only the element holds that list.
import type { BindableObject } from '@bindable-props/runtime';
import type { Attribute } from '../markup/directive.js';

/** Where a node stands: whose context it inherits, and whether its `bind:` attributes are live. */
export interface Region {
  /** What elements here inherit their context from. */
  readonly parent: BindableObject | null;
  readonly isLive: boolean;
  /** Inside a control's template, the control: the source of bindings, in place of the context. */
  readonly templateSource: object | undefined;
  /** The control whose template has the node, whatever its bindings read. */
  readonly templateHost: Element | undefined;
  /** The row of a list that it is in. */
  readonly row: RowRegion | undefined;
}

export const OUTSIDE: Region = {
  parent: null,
  isLive: false,
  templateSource: undefined,
  templateHost: undefined,
  row: undefined,
};

export interface RowRegion extends Region {
  /** The region of the list's template, which `$parent` reads. */
  readonly around: Region;
  readonly item: unknown;
  /** Whether the row may get another item. */
  readonly isKeyed: boolean;
  /** Whether the row is taking a new object for the same record. */
  readonly isRenewing: boolean;
  /** Has the item as its context. */
  readonly scope: BindableObject;
  /** The same object, whose `index` is kept current from now on. */
  numbered(): BindableObject;
}

export interface Attachment {
  readonly attribute: Attribute;
  /** Undefined once it has been unbound. */
  region: Region | undefined;
  next: Attachment | undefined;
  /** What the element had before it was first bound. It is handed on when the attribute is bound again. */
  original?: unknown;
  /** The values that are shown stay. */
  unbind(): void;
  /** Another attribute of the element has changed. */
  onAttributeChanged?(name: string): void;
  /** The element may have moved within its region. */
  onMoved?(): void;
  /** A template inside the element has changed what it shows. */
  onContentChanged?(): void;
}

/** A member, since rows are made by the thousand, and a `WeakMap` would cost each more than its binding does. */
const FIRST: unique symbol = Symbol();

type Attached = Node & { [FIRST]?: Attachment | undefined };

export function attachmentsOf(element: Node): Attachment[] {
  const all: Attachment[] = [];
  for (let each = (element as Attached)[FIRST]; each; each = each.next) all.push(each);
  return all;
}

/** Those of one class that are at work. */
export function boundAs<Kind>(element: Node, type: abstract new (...values: never) => Kind): Kind[] {
  return attachmentsOf(element).filter((each) => each.region && each instanceof type) as Kind[];
}

/** Lists an attachment in place of an earlier one of its attribute, and returns that. */
export function addAttachment(element: Attached, added: Attachment): Attachment | undefined {
  added.next = element[FIRST];
  element[FIRST] = added;
  for (let before = added, each = added.next; each; before = each, each = each.next) {
    if (each.attribute.name !== added.attribute.name) continue;
    before.next = each.next;
    return each;
  }
  return undefined;
}
