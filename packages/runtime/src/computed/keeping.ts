// A computed property has a result only while it is followed. These followers keep one, and ask for nothing else.
import type { Follower, Holder, Source, Subscription } from '../core/subscriptions.js';

const IDLE: Follower = { _watches: undefined, _mark: () => false, _wake(): void {} };
const IDLE_SLOTS: { readonly _slots: unknown[] } = { _slots: [IDLE] };
const KEEPER: Holder = { _deref: () => IDLE_SLOTS };

export function keep(source: Source, at: number): Subscription {
  return source._follow(at, KEEPER, 0);
}

/** While a getter that nobody follows is running, what keeps the results of those that it reads. */
export const outermostRead: { _kept: Subscription[] | undefined } = { _kept: undefined };
