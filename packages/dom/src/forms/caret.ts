import { hasFocus } from '../targets/disabled.js';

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
