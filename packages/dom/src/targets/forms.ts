// Two edits raise no event on the field: a form's reset, and a radio button losing its check to another.
import type { Channel } from './target.js';

const channels: WeakMap<Element, Set<Channel>> = new WeakMap();

function pull(field: Element): void {
  for (const channel of channels.get(field) ?? []) channel.pull();
}

/** Tells the bindings of the other buttons in a radio button's group that they have lost the check. */
export function pullOthersInGroup(radio: HTMLInputElement): void {
  if (radio.type !== 'radio' || !radio.name) return;
  for (const other of (radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]')) {
    if (other !== radio && other.name === radio.name && other.form === radio.form) pull(other);
  }
}

function onChange({ target }: Event): void {
  pullOthersInGroup(target as HTMLInputElement);
}

function onReset(event: Event): void {
  const form = event.target as HTMLFormElement;
  // The fields are reset after the event.
  setTimeout(() => {
    if (!event.defaultPrevented) for (const field of form.elements ?? []) pull(field);
  });
}

/** Listens for a whole tree. The listeners are shared and hold no element, so they never need removing. */
export function watchFormsIn(root: Node): void {
  root.addEventListener('change', onChange, true);
  root.addEventListener('reset', onReset, true);
}

export function watchForm(field: Element, channel: Channel, signal: AbortSignal): void {
  const own = channels.get(field) ?? new Set();
  channels.set(field, own.add(channel));
  signal.addEventListener('abort', () => own.delete(channel));
  watchFormsIn(field.getRootNode());
  watchFormsIn(field.ownerDocument);
}
