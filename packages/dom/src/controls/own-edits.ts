// A control that is a field raises `input` and `change` when its own template's fields or commands change its value,
// as a native field does when the user edits it. It raises neither for the page's bindings or a script.
import type { BindableObject, BindableProperty } from '@bindable-props/runtime';
import { rootOf } from '../core/native.js';
import { isEqual } from '../core/values.js';
import { ChoiceField } from '../forms/choices.js';
import { currentEdit } from '../forms/edit.js';
import { isEdit, relayedChanges } from '../forms/edited.js';
import type { Field } from '../forms/field.js';
import { boundAs } from '../targets/attachments.js';

/** The control whose template's command is running, and the controls whose values that has changed. */
let acting: { readonly control: Element; readonly changed: Set<OwnEdits> } | undefined;

export function runCommandOf(control: Element, execute: () => unknown): unknown {
  const outer = acting;
  const { changed } = (acting = { control, changed: new Set<OwnEdits>() });
  try {
    return execute();
  } finally {
    acting = outer;
    // An inner control's events pass through the outer one, and then count as that one's too.
    const isOwn = (edits: OwnEdits): number => +(edits.control === control);
    for (const edits of [...changed].sort((first, second) => isOwn(second) - isOwn(first))) edits.settle(true);
  }
}

/** Whether `inner` is the control, or is in its template at any depth. */
function isWithin(inner: Element | undefined, control: Element): boolean {
  return !!inner && (inner === control || isWithin((rootOf(inner) as Node as ShadowRoot).host, control));
}

export class OwnEdits {
  readonly control: Element & BindableObject;
  readonly #property: BindableProperty;
  /** While an `input` is owed, the value from before the edit. */
  #before: [value: unknown] | undefined;
  /** Whether it has held back the `input` of a field, and so owes one in any case. */
  #isHolding: boolean = false;
  #owesChange: boolean = false;
  /** The `input` or `change` of a field inside, while that is on its way out. */
  #passing: Event | undefined;

  constructor(control: Element & BindableObject, property: BindableProperty) {
    this.control = control;
    this.#property = property;
    control.observe(property, (_value, oldValue) => this.#onValueChanged(oldValue));
  }

  listenIn(root: ShadowRoot): void {
    for (const type of ['input', 'change']) root.addEventListener(type, (event) => (this.#passing = event), true);
    root.addEventListener('input', (event) => this.#onInput(event));
    root.addEventListener('change', (event) => this.#onChange(event));
    root.addEventListener('focusout', () => this.#owesChange && this.settle(true));
  }

  #onValueChanged(oldValue: unknown): void {
    const field = currentEdit()?.field as Field | undefined;
    if (isWithin(acting?.control, this.control)) acting!.changed.add(this);
    else if (isWithin(field?.region?.templateHost, this.control)) {
      // Text that is still being typed gets its `change` when the user leaves.
      queueMicrotask(() => this.settle(!field!.keepsRefused() || !this.control.matches(':focus-within')));
    } else return;
    this.#before ??= [oldValue];
  }

  /** Raises what is owed. `isFinal` is whether the edit is complete. */
  settle(isFinal: boolean): void {
    // That event will do as the control's own, unless a listener stops it.
    if (this.#passing?.eventPhase) return void setTimeout(() => this.settle(isFinal));
    this.#raiseInput();
    if (isFinal && this.#owesChange) this.#raiseChange(true);
  }

  #raiseInput(): void {
    const isOwed =
      this.#isHolding || (this.#before && !isEqual(this.#before[0], this.control.getValue(this.#property)));
    this.#before = undefined;
    this.#isHolding = false;
    if (!isOwed) return;
    this.#owesChange = true;
    this.control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  #raiseChange(followsInput: boolean): void {
    const event = new Event('change', { bubbles: true });
    if (followsInput) relayedChanges.add(event);
    this.#owesChange = false;
    this.control.dispatchEvent(event);
  }

  #onInput(event: Event): void {
    const target = event.target as HTMLElement;
    this.#passing = undefined;
    if (!event.composed) return this.#raiseInput();
    // A check box or a select writes its source only at `change`, and until then the control has its old value.
    if (boundAs(target, ChoiceField).some((field) => field.writesSource && field.isEdited && !field.updateOn)) {
      this.#isHolding = true;
      return event.stopPropagation();
    }
    // Any other field raises `change` by itself.
    this.#owesChange ||= !!this.#before && target.isContentEditable;
    this.#before = undefined;
  }

  #onChange(event: Event): void {
    this.#passing = undefined;
    this.#raiseInput();
    // One that is not composed would end at the shadow root.
    if (event.composed) this.#owesChange = false;
    else this.#raiseChange(!isEdit(event));
  }
}
