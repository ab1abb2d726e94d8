// The value of a text area, or of an input that is typed in or dragged. The user's editing always comes first.
import { Binding } from '@bindable-props/runtime';
import { describe, domError, show } from '../errors.js';
import { watchForm } from './forms.js';
import { toText, type Channel, type Target } from './target.js';

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** Where a caret belongs after the text around it has changed: next to the same characters, where those are left. */
export function mapCaret(before: string, after: string, caret: number): number {
  if (before.length === after.length) return caret;
  if (caret === before.length) return after.length;
  if (after.startsWith(before.slice(0, caret))) return caret;
  if (after.endsWith(before.slice(caret))) return after.length - (before.length - caret);
  return Math.min(caret, after.length);
}

function hasFocus(field: Field): boolean {
  return (field.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === field;
}

function replaceText(field: Field, text: string): void {
  const { value: before, selectionStart: start, selectionEnd: end, selectionDirection, scrollTop } = field;
  field.value = text;
  if (start === null || end === null || !hasFocus(field)) return;
  const after = field.value;
  field.setSelectionRange(mapCaret(before, after, start), mapCaret(before, after, end), selectionDirection ?? 'none');
  field.scrollTop = scrollTop;
}

export function textFieldTarget(field: Field): Target {
  const isNumeric = (): boolean => field.type === 'number' || field.type === 'range';
  let isComposing = false;
  let isTyping = false;
  /** Whether the binding has a value that the field is yet to show. */
  let isBehind = false;

  /** Trimming would eat the space between two words, and some types of input have no way to put the caret back. */
  const wouldDisturb = (text: string): boolean =>
    field.type !== 'range' && (field.selectionStart === null || text.trim() === field.value.trim());

  const write = (value: unknown): void => {
    const text = toText(value);
    const isShown =
      text === field.value
        ? !!text || !field.validity.badInput
        : isNumeric() && isTyping && !!text && !!field.value && +text === +field.value;
    isBehind = !isShown && (isComposing || (isTyping && wouldDisturb(text)));
    if (!isShown && !isBehind) replaceText(field, text);
  };

  const watch = (channel: Channel, signal: AbortSignal): void => {
    const on = (type: string, listener: (event: Event) => void): void =>
      field.addEventListener(type, listener, { signal });
    const catchUp = (): void => {
      if (isBehind) channel.refresh();
    };
    /** The text that the binding last heard of. */
    let heard: string | undefined;
    const type = (): void => {
      isTyping = true;
      isBehind = false;
      channel.pull();
      isTyping = false;
      heard = field.value;
    };
    let textBeforeComposing: string;

    on('input', (event) => {
      if (!isComposing && !(event as InputEvent).isComposing) type();
    });
    on('compositionstart', () => {
      isComposing = true;
      textBeforeComposing = field.value;
    });
    on('compositionend', () => {
      isComposing = false;
      if (field.value === textBeforeComposing) catchUp();
      else type();
    });
    on('change', () => {
      // Password managers and scripts may raise `change` alone.
      if (!isBehind && field.value !== heard) channel.pull();
      heard = undefined;
      catchUp();
    });
    on('blur', catchUp);
    watchForm(field, channel, signal);

    // A slider clamps its value to its limits, which may arrive later.
    if (field.type !== 'range') return;
    const observer = new MutationObserver(channel.refresh);
    observer.observe(field, { attributeFilter: ['min', 'max', 'step'] });
    signal.addEventListener('abort', () => observer.disconnect());
  };

  return {
    name: 'value',
    type: Object,
    isEditable: !field.readOnly,
    read(): unknown {
      // Half a number, such as `-` or `1e`, reads as empty, though the user has not emptied the field.
      if (field.validity.badInput) return Binding.DoNothing;
      return isNumeric() ? (field.value ? +field.value : null) : field.value;
    },
    check(value): void {
      if (!isNumeric() || Number.isFinite(+toText(value))) return;
      throw domError(
        'conversion-failed',
        `${describe(field)}.value`,
        `A ${field.type} input cannot show ${show(value)}. Bind a number, or give the binding a converter.`,
      );
    },
    write,
    save: () => write.bind(null, field.value),
    watch,
  };
}
