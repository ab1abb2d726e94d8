// `bind:edited`
import { isAmong } from '../core/names.js';
import { native, tagOf } from '../core/native.js';
import { isOn } from '../core/values.js';
import { boundAs, templateRoots } from '../targets/attachments.js';
import { NOTHING, Target } from '../targets/target.js';
import { Field } from './field.js';
import { passThroughForm } from './passing-form.js';
import { noteValidity } from './valid.js';

/** Inside a control, a field without a binding is the control's own affair. */
function startAfresh(parent: ParentNode, elements: Iterable<Element>, isInControl: boolean): void {
  const natives: Element[] = [];
  const fields: Field[] = [];
  for (const element of new Set(elements)) {
    const bound = boundAs(element, Field);
    const isNative = isAmong(tagOf(element), 'input select textarea');
    const root = templateRoots.get(element);
    if (root) startAfresh(root, root.querySelectorAll('*'), true);
    if (isNative && (bound.length || !isInControl)) natives.push(element);
    fields.push(...bound.filter((field) => isNative || field.isRefused));
  }
  const finishes = fields.map((field) => field.prepareReset());
  passThroughForm(parent, natives, 'reset');
  for (const finish of finishes) finish();
}

export class EditedTarget extends Target<HTMLFormElement> {
  /** False may stand for another draft than the false before it, so it counts each time. */
  override show(value: unknown): void {
    this.draw(value);
  }

  write(value: unknown): void {
    if (isOn(value) || this.value === NOTHING) return;
    const form = this.dom;
    startAfresh(this.element, [...form.elements, ...form.querySelectorAll('*')], false);
    noteValidity();
  }

  override read(): boolean {
    return (this.value = true);
  }
}

/** The `change` events that a control has passed on from a field in its template. */
export const relayedChanges: WeakSet<Event> = new WeakSet();

/** The browser raises `input` before each `change` of its own, and `change` may come long after the edit. */
export function isEdit(event: Event): boolean {
  return event.type !== 'change' || !(event.isTrusted || relayedChanges.has(event));
}

export function noteEdit(field: Element): void {
  const element = native(field as HTMLInputElement);
  const form = element.form ?? element.closest?.('form');
  for (const edited of form ? boundAs(form, EditedTarget) : []) if (edited.value !== true) edited.push();
}
