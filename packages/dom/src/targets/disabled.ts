// A command, `bind:disabled` and a fieldset can share an element. It is disabled while any of them says so.
import { hasFocus, native, pageOf, setAttribute } from '../core/native.js';
import { isOn } from '../core/values.js';
import { remembered } from '../core/remembered.js';
import { innermostActive } from './focus.js';
import { Target } from './target.js';

type Reason = 'command' | 'binding' | 'fieldset';

const reasons: WeakMap<Element, Set<Reason>> = new WeakMap();

/** The element that lost the focus by being disabled, until the user turns to something else. */
let interrupted: WeakRef<Element> | undefined;

function forget(): void {
  interrupted = undefined;
}

function interrupt(element: Element): void {
  interrupted = new WeakRef(element);
  for (const type of ['focusin', 'pointerdown'])
    native(pageOf(element)).addEventListener(type, forget, { capture: true, once: true });
}

/** The element that has the focus on a node's page, or that would have it if it were not disabled. */
export function focusOwnerOn(node: Node): Element | undefined {
  const active = innermostActive(pageOf(node));
  return active === native(pageOf(node)).body ? interrupted?.deref() : active;
}

/** Focuses the element, unless another has taken the focus. One that is disabled gets the focus when it is enabled. */
export function giveFocusBack(element: Element): void {
  const { activeElement, body } = native(pageOf(element));
  if (activeElement !== body) return;
  if ((element as HTMLButtonElement).disabled) interrupt(element);
  else (element as HTMLElement).focus({ preventScroll: true });
}

export function isDisabledBy(element: Element, reason?: Reason): boolean {
  const active = reasons.get(element);
  return !!(reason ? active?.has(reason) : active?.size);
}

export function setDisabled(element: Element, reason: Reason, isDisabled: boolean): void {
  const active = remembered(reasons, element, () => new Set<Reason>());
  if (isDisabled) active.add(reason);
  else active.delete(reason);

  if (!('disabled' in native(element))) return setAttribute(element, 'aria-disabled', active.size ? 'true' : null);
  if (active.size && hasFocus(element)) interrupt(element);
  (element as HTMLButtonElement).disabled = active.size > 0;
  if (active.size || interrupted?.deref() !== element) return;
  forget();
  giveFocusBack(element);
}

/** `bind:disabled` */
export class DisabledTarget extends Target<HTMLButtonElement> {
  write(value: unknown): void {
    setDisabled(this.element, 'binding', isOn(value));
  }

  override save(): unknown {
    return this.element.disabled;
  }

  override read(): unknown {
    return this.save();
  }
}
