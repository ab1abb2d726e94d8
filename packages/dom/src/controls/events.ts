// The events that a control declares, as in `ContentView<{ toggled: { checked: boolean } }>`.
import { DEV } from '../core/dev.js';
import { domError, show } from '../core/errors.js';

declare const EVENTS: unique symbol;

/** The member exists only as a type. The check finds it by its shape, so that it works for any copy of the package. */
export interface DeclaresEvents<Events> {
  readonly [EVENTS]?: { readonly declaredEvents: Events };
}

/** The events that a control declares. */
export type EventsOf<Control> = Control extends DeclaresEvents<infer Events> ? Events : never;

/** What a listener gets for one of a control's events. */
export type RaisedEvent<Control, Name extends keyof EventsOf<Control>> = CustomEvent<EventsOf<Control>[Name]>;

type Details<Detail> = undefined extends Detail
  ? [detail?: Detail, init?: EventInit]
  : [detail: Detail, init?: EventInit];

/**
 * Raises one of a control's declared events. It bubbles and is not composed, unless `init` says otherwise.
 * Returns false if a listener has cancelled it, which needs `{ cancelable: true }`.
 */
export function raise<Events, Name extends keyof Events & string>(
  control: Element & DeclaresEvents<Events>,
  name: Name,
  ...[detail, init]: Details<Events[Name]>
): boolean {
  if (typeof control?.dispatchEvent !== 'function' || typeof name !== 'string' || !name) {
    const explanation =
      DEV && `It got ${show(control)} and ${show(name)}. Pass the control, and then the event's name.`;
    throw domError('invalid-argument', 'raise', explanation);
  }
  return control.dispatchEvent(new CustomEvent(name, { bubbles: true, ...init, detail }));
}
