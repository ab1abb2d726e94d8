/** Ends the subscriptions of what has been collected. */
const collected: FinalizationRegistry<() => void> = /* @__PURE__ */ new FinalizationRegistry((stop) => stop());

/**
 * Commands and collections usually outlive the elements that follow them, and so must not hold those.
 * `subscribe` gets the follower as a weak reference, and must be a function whose scope does not have it.
 */
export function followWeakly<Follower extends object, Source>(
  follower: Follower,
  source: Source,
  subscribe: (source: Source, follower: WeakRef<Follower>) => () => void,
): () => void {
  const stop = subscribe(source, new WeakRef(follower));
  collected.register(follower, stop, stop);
  return (): void => {
    collected.unregister(stop);
    stop();
  };
}
