// A field may hold text that its binding has refused. No value changes when the model goes back, so it must be told.
import { INITIALIZED, Subscription } from '../core/subscriptions.js';
import type { State } from '../properties/state.js';
import type { Link } from '../bindings/link.js';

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
