// A command, `bind:disabled` and a fieldset can share an element. It is disabled while any of them says so.
type Reason = 'command' | 'binding' | 'fieldset';

const reasons: WeakMap<Element, Set<Reason>> = new WeakMap();

/** The element that lost the focus by being disabled, until the user turns to something else. */
let interrupted: WeakRef<Element> | undefined;

function forget(): void {
  interrupted = undefined;
}

export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === element;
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

  if (!('disabled' in element)) {
    if (active.size) element.setAttribute('aria-disabled', 'true');
    else element.removeAttribute('aria-disabled');
    return;
  }
  const page = element.ownerDocument;
  if (active.size && hasFocus(element)) {
    interrupted = new WeakRef(element);
    for (const type of ['focusin', 'pointerdown']) page.addEventListener(type, forget, { capture: true, once: true });
  }
  element.disabled = active.size > 0;
  if (active.size || interrupted?.deref() !== element) return;
  forget();
  if (page.activeElement === page.body) (element as Element as HTMLElement).focus({ preventScroll: true });
}
