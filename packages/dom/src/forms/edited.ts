// `bind:edited`
import { isAmong } from '../core/names.js';
import { native, tagOf } from '../core/native.js';
import { isOn } from '../core/values.js';
import { boundAs } from '../targets/attachments.js';
import { controlOf } from '../targets/control-part.js';
import { NOTHING, Target } from '../targets/target.js';
import { Field } from './field.js';
import { passThroughForm } from './passing-form.js';
import { noteValidity } from './valid.js';

/** Has the fields among `elements` show their sources, and leaves none `:user-invalid`. */
export function startAfresh(parent: ParentNode, elements: Element[]): void {
  const isNative = (element: Element): boolean => isAmong(tagOf(element), 'input select textarea');
  const fields = elements.flatMap((element): Field[] => {
    controlOf(element)?.startAfresh();
    return boundAs(element, Field).filter((field) => isNative(element) || field.isRefused);
  });
  const finishes = fields.map((field) => field.prepareReset());
  passThroughForm(parent, elements.filter(isNative), 'reset');
  for (const finish of finishes) finish();
}

export class EditedTarget extends Target<HTMLFormElement> {
  /** False may stand for another draft than the false before it, so it counts each time. */
  override show(value: unknown): void {
    this.draw(value);
  }

  write(value: unknown): void {
    if (isOn(value) || this.latest === NOTHING) return;
    const form = this.dom;
    startAfresh(this.element, [...new Set([...form.elements, ...form.querySelectorAll('*')])]);
    noteValidity();
  }

  override read(): boolean {
    return (this.latest = true);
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
  for (const edited of form ? boundAs(form, EditedTarget) : []) if (edited.latest !== true) edited.push();
}
