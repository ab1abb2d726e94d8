// A follower names its sources again each time that it runs. Most often they are the same, in the same order.
import type { Follower, Holder, Source, Subscription } from './subscriptions.js';

/** The follower's subscription after `previous`, or its first. */
export function watchAfter(follower: Pick<Follower, '_watches'>, previous?: Subscription): Subscription | undefined {
  return previous ? previous._sibling : follower._watches;
}

/** Makes a list the follower's next source after `previous`, and returns that subscription. */
export function watchNext(
  follower: Pick<Follower, '_watches'>,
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
export function unwatchAfter(follower: Pick<Follower, '_watches'>, last?: Subscription): void {
  let node = watchAfter(follower, last);
  if (last) last._sibling = undefined;
  else follower._watches = undefined;
  for (; node; node = node._sibling) node._end();
}
