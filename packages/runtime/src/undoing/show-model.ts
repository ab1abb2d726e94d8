// A field may hold text that its binding has refused. Its source's value may not change when the model goes back, so
// the field must be told.
import { followersOf, INITIALIZED, Subscription } from '../core/subscriptions.js';
import { findState, type State } from '../properties/state.js';
import type { Link } from '../bindings/link.js';
import { refusedLinks } from '../bindings/refusals.js';

/** Has the chosen bindings to an object's members start afresh, as they do for a new source. */
export function restartBindings(state: State, isChosen: (link: Link) => boolean): void {
  const lists: number[] = [];
  state._slots.forEach((first, at): void => {
    if (!(first instanceof Subscription)) return;
    for (let node: Subscription | undefined = first; node; node = node._next) {
      const follower = node._follower() as Link | undefined;
      if (!follower?._binding || !isChosen(follower)) continue;
      follower._mark(INITIALIZED, node);
      if (lists.at(-1) !== at) lists.push(at);
    }
  });
  for (const at of lists) state._wake(at);
}

/** Most often no field has, and then no model needs to be gone through. */
export function hasRefusedText(): boolean {
  return followersOf(refusedLinks).length > 0;
}

/** Has each field that writes a member of these objects show that member. */
export function dropRefusedText(objects: ReadonlySet<unknown>): void {
  // The binding that has refused may be inside a control, which drops its text when its own binding starts afresh.
  for (const object of objects) {
    const state = findState(object as object);
    if (state) restartBindings(state, (link) => link._pushes());
  }
  // A plain object has no list of its bindings.
  for (const link of followersOf(refusedLinks) as Link[]) if (objects.has(link._end)) link._refresh();
}
