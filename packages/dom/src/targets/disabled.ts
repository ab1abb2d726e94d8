// A command and `bind:disabled` can share an element. It is disabled while either says so.
const reasons: WeakMap<Element, Set<string>> = new WeakMap();

export function setDisabled(element: Element, reason: 'command' | 'binding', isDisabled: boolean): void {
  const active = reasons.get(element) ?? new Set();
  reasons.set(element, active);
  if (isDisabled) active.add(reason);
  else active.delete(reason);

  if ('disabled' in element) element.disabled = active.size > 0;
  else if (active.size) element.setAttribute('aria-disabled', 'true');
  else element.removeAttribute('aria-disabled');
}
