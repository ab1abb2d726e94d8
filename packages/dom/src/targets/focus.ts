// What must happen to the focus when elements are inserted, moved and removed.
import { isAmong } from '../core/names.js';
import { native, rootOf } from '../core/native.js';
import type { Attachment } from './attachments.js';

/** What this file asks of a `bind:focused`. */
export interface FocusHolder {
  readonly element: HTMLElement;
  readonly isBound: boolean;
  readonly state: boolean;
  /** Its element is about to be removed. */
  leave(): void;
}

interface FocusState {
  /** One that could not take the focus yet, as one in a new row cannot, or one that is about to be shown. */
  waiting?: FocusHolder | undefined;
  /** The one whose element last took the focus. */
  holder?: WeakRef<FocusHolder> | undefined;
}

export const focus: FocusState = {};

let isMoving: boolean = false;

export function focusWaiting(isLastTry: boolean = true): void {
  const target = focus.waiting;
  if (!target || !(isLastTry || native(target.element).isConnected)) return;
  if (target.isBound) native(target.element).focus();
  if (focus.waiting === target && (isLastTry || target.state)) focus.waiting = undefined;
}

/** Tells a source that its element is about to lose the focus by being removed with `nodes`. No event will. */
export function giveUpFocus(nodes: Node[]): void {
  const target = focus.holder?.deref();
  if (target?.isBound && target.state && nodes.some((node) => native(node).contains(target.element))) target.leave();
}

/** The element that has the focus in a document or a shadow root, also if that is in a shadow root further in. */
export function innermostActive(root: Document): HTMLElement | undefined {
  let active = native(root).activeElement ?? undefined;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLElement | undefined;
}

/** The dialogs and popovers that are shown. A move takes them out of the top layer, and no event tells of that. */
export const shownOverlays: Set<Pick<Attachment, 'onMoved'>> = new Set();

export function restoreOverlays(): void {
  for (const overlay of [...shownOverlays]) overlay.onMoved!();
}

/** Moves a node, and keeps what an element has only while it is on the page. */
export function move(parent: ParentNode, node: Node, before: Node | null): void {
  const mover: ParentNode & { moveBefore?(node: Node, before: Node | null): void } = native(parent);
  if (mover.moveBefore && native(node).isConnected && mover.isConnected) return mover.moveBefore(node, before);
  const root = rootOf(node);
  const hasFocused = native(node).contains(native(root).activeElement ?? null);
  const active = innermostActive(root);
  isMoving = hasFocused;
  try {
    mover.insertBefore(node, before);
    restoreOverlays();
    // An input keeps its caret by itself.
    if (hasFocused) native(active!).focus({ preventScroll: true });
  } finally {
    isMoving = false;
  }
}

/** Whether the event comes of a move in a browser that takes the focus away for that, and not of the user. */
export function isPartOfMove({ type }: Event): boolean {
  return isMoving && isAmong(type, 'blur focus focusin focusout change');
}
