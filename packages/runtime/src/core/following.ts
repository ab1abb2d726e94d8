// A follower names its sources again each time that it runs. Most often they are the same, in the same order.
import type { Holder, Source, Subscription } from './subscriptions.js';

/** Holds the first of a follower's subscriptions. */
export interface Chain {
  _watches?: Subscription | undefined;
}

/** The follower's subscription after `previous`, or its first. */
export function watchAfter(follower: Chain, previous?: Subscription): Subscription | undefined {
  return previous ? previous._sibling : follower._watches;
}

/** Makes a list the follower's next source after `previous`, and returns that subscription. */
export function watchNext(
  follower: Chain,
  previous: Subscription | undefined,
  source: Source,
  at: number,
  holder: Holder,
  followerAt: number,
): Subscription {
  const next = watchAfter(follower, previous);
  if (next?._source === source && next._at === at) return next;
  const added = source._follow(at, holder, followerAt);
  added._sibling = next;
  return previous ? (previous._sibling = added) : (follower._watches = added);
}

/** Ends the follower's subscriptions after `last`; without one, all. */
export function unwatchAfter(follower: Chain, last?: Subscription): void {
  let node = watchAfter(follower, last);
  if (last) last._sibling = undefined;
  else follower._watches = undefined;
  for (; node; node = node._sibling) node._end();
}
