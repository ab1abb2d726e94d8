// A computed property has a result only while it is followed. These followers keep one, and ask for nothing else.
import type { Follower, Holder, Source, Subscription } from '../core/subscriptions.js';
import type { Reader } from '../core/turn.js';

const IDLE: Follower = { _watches: undefined, _mark: () => false, _wake(): void {} };
const IDLE_SLOTS: { readonly _slots: unknown[] } = { _slots: [IDLE] };
const KEEPER: Holder = { _deref: () => IDLE_SLOTS };

export function keep(source: Source, at: number): Subscription {
  return source._follow(at, KEEPER, 0);
}

export const outermostRead: {
  /** While a getter that nobody follows is running, what keeps the results of those that it reads. */
  _kept: Subscription[] | undefined;
  /** The computation that has made that getter's object, if any. */
  _maker: Reader | undefined;
} = { _kept: undefined, _maker: undefined };

export function endAll(kept: Subscription[]): void {
  for (let index = 0; index < kept.length; index++) kept[index]!._end();
}
