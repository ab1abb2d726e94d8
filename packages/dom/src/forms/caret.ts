import { hasFocus, native, pageOf, rootOf } from '../core/native.js';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** Where a caret belongs after the text around it has changed: next to the same characters, where those are left. */
function mapCaret(before: string, after: string, caret: number): number {
  if (before.length === after.length) return caret;
  if (caret === before.length) return after.length;
  if (after.startsWith(before.slice(0, caret))) return caret;
  if (after.endsWith(before.slice(caret))) return after.length - (before.length - caret);
  return Math.min(caret, after.length);
}

export function replaceText(field: TextElement, text: string): void {
  const { value: before, selectionStart: start, selectionEnd: end, selectionDirection, scrollTop } = field;
  field.value = text;
  if (start === null || end === null || !hasFocus(field)) return;
  const after = field.value;
  field.setSelectionRange(mapCaret(before, after, start), mapCaret(before, after, end), selectionDirection ?? 'none');
  field.scrollTop = scrollTop;
}

/** Runs `write`, which replaces the text of an editable element, and keeps the caret. */
export function replaceContent(element: Element, write: () => void): void {
  const root = rootOf(element);
  // Chromium keeps a shadow root's selection to itself.
  const selection = hasFocus(element) && (native(root).getSelection?.() ?? native(pageOf(element)).getSelection());
  if (!selection || !selection.focusNode) return write();
  const before = element.textContent;
  const range = new Range();
  range.setStart(element, 0);
  // WebKit gives the host in place of a node in a shadow root, unless it is told that the root is known.
  const inner = element.contains(selection.focusNode)
    ? undefined
    : selection.getComposedRanges?.({ shadowRoots: [root as Node as ShadowRoot] })[0];
  range.setEnd(inner?.endContainer ?? selection.focusNode, inner?.endOffset ?? selection.focusOffset);
  const caret = `${range}`.length;
  write();
  let rest = mapCaret(before, element.textContent, caret);
  // `innerText` makes a text node of each line.
  for (const node of element.childNodes) {
    if (rest <= node.textContent!.length) return selection.setBaseAndExtent(node, rest, node, rest);
    rest -= node.textContent!.length;
  }
}
