import { Field } from '../forms/field.js';
import { isOn } from '../values.js';
import { hasFocus } from './disabled.js';

/** An element that could not take the focus yet, as one in a new row cannot, or one that is about to be shown. */
let waiting: FocusTarget | undefined;
/** The one whose element last took the focus. */
let focused: WeakRef<FocusTarget> | undefined;
let isMoving: boolean = false;

export function focusWaiting(isLastTry: boolean = true): void {
  const target = waiting;
  if (!target || !(isLastTry || target.element.isConnected)) return;
  if (target.isBound) target.element.focus();
  if (waiting === target && (isLastTry || target.state)) waiting = undefined;
}

/** Tells a source that its element is about to lose the focus by being removed with `nodes`. No event will. */
export function giveUpFocus(nodes: Node[]): void {
  const target = focused?.deref();
  if (!target?.isBound || !target.state || !nodes.some((node) => node.contains(target.element))) return;
  target.isLeaving = true;
  target.pull();
}

/** Moves a node, and keeps what an element has only while it is on the page. */
export function move(parent: ParentNode, node: Node, before: Node | null): void {
  const mover = parent as { moveBefore?(node: Node, before: Node | null): void };
  if (mover.moveBefore && node.isConnected && parent.isConnected) return mover.moveBefore(node, before);
  let active = (node.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
  const hasFocused = !!active && node.contains(active);
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  isMoving = hasFocused;
  try {
    parent.insertBefore(node, before);
    // An input keeps its caret by itself.
    if (hasFocused) (active as HTMLElement).focus({ preventScroll: true });
  } finally {
    isMoving = false;
  }
}

/** Whether the event comes of a move in a browser that takes the focus away for that, and not of the user. */
export function isPartOfMove({ type }: Event): boolean {
  return isMoving && /^(blur|focus|change)/.test(type);
}

/** `bind:focused` */
export class FocusTarget extends Field<HTMLElement> {
  isLeaving: boolean = false;

  get events(): readonly string[] {
    return ['focus', 'blur'];
  }

  /** It stays true while another window has the focus. */
  get state(): boolean {
    return !this.isLeaving && hasFocus(this.element);
  }

  write(value: unknown): void {
    if (waiting === this) waiting = undefined;
    // So that the event which this raises is not taken for the user's.
    this.known = isOn(value);
    if (!this.known) return this.state ? this.element.blur() : undefined;
    if (!this.state) this.element.focus();
    if (this.state) return;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    waiting = this;
    queueMicrotask(focusWaiting);
  }

  override handleEvent(event: Event): void {
    focused = this.state ? new WeakRef(this) : undefined;
    if (isPartOfMove(event)) return;
    // A late focus is the source's own wish, in whatever value it has put that.
    if (waiting === this && this.state) this.known = true;
    super.handleEvent(event);
  }

  /** Submitting or resetting a form says nothing about the focus. */
  override commit(): void {}
}
