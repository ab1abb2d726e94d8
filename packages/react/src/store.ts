import { BindableError } from '@bindable-props/runtime';
import { useMemo, useSyncExternalStore } from 'react';

/** Making one has no effect on its source, so React may make it twice, or drop it unused. */
export interface Store<Snapshot> {
  subscribe(onChange: () => void): () => void;
  getSnapshot(): Snapshot;
}

/** The store of a source that is null or undefined. */
export function constantStore<Snapshot>(snapshot: Snapshot): Store<Snapshot> {
  return { subscribe: () => (): void => {}, getSnapshot: () => snapshot };
}

export function useStore<Snapshot>(create: () => Store<Snapshot>, sources: unknown[]): Snapshot {
  const { subscribe, getSnapshot } = useMemo(create, sources);
  return useSyncExternalStore(subscribe, getSnapshot, getSnapshot);
}

export function argumentError(hook: string, value: unknown, expected: string): BindableError {
  const given = Object(value) === value ? `an instance of ${value!.constructor?.name}` : `a ${typeof value}`;
  return new BindableError('invalid-argument', hook, `It was given ${given}. Pass ${expected}.`);
}

export function hasSameItems(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((item, index) => Object.is(item, second[index]));
}
