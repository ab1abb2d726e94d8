// A command, `bind:disabled` and a fieldset can share an element. It is disabled while any of them says so.
import { hasFocus, native, pageOf, setAttribute } from '../core/native.js';
import { isOn } from '../core/values.js';
import { Target } from './target.js';

type Reason = 'command' | 'binding' | 'fieldset';

const reasons: WeakMap<Element, Set<Reason>> = new WeakMap();

/** The element that lost the focus by being disabled, until the user turns to something else. */
let interrupted: WeakRef<Element> | undefined;

function forget(): void {
  interrupted = undefined;
}

export function isDisabledBy(element: Element, reason?: Reason): boolean {
  const active = reasons.get(element);
  return !!(reason ? active?.has(reason) : active?.size);
}

export function setDisabled(element: Element, reason: Reason, isDisabled: boolean): void {
  const active = reasons.get(element) ?? new Set();
  reasons.set(element, active);
  if (isDisabled) active.add(reason);
  else active.delete(reason);

  if (!('disabled' in native(element))) return setAttribute(element, 'aria-disabled', active.size ? 'true' : null);
  const page = native(pageOf(element));
  if (active.size && hasFocus(element)) {
    interrupted = new WeakRef(element);
    for (const type of ['focusin', 'pointerdown']) page.addEventListener(type, forget, { capture: true, once: true });
  }
  (element as HTMLButtonElement).disabled = active.size > 0;
  if (active.size || interrupted?.deref() !== element) return;
  forget();
  if (page.activeElement === page.body) (element as HTMLElement).focus({ preventScroll: true });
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
