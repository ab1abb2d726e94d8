import { BindableError } from '@bindable-props/runtime';
import { useMemo, useSyncExternalStore } from 'react';
import { publish, recall, type Notes } from './hydration.js';

/** Making one has no effect on its source, so React may make it twice, or drop it unused. */
export interface Store<Snapshot> {
  subscribe(onChange: () => void): () => void;
  /** On a server, and while hydrating, it must not start to follow anything. */
  getSnapshot(isForServer?: boolean): Snapshot;
}

/** The store of a source that is null or undefined. */
export function constantStore<Snapshot>(snapshot: Snapshot): Store<Snapshot> {
  return { subscribe: () => (): void => {}, getSnapshot: () => snapshot };
}

/** `keyOf` says which of the source's values the store has. Only hydration asks. */
export function useStore<Snapshot>(
  create: () => Store<Snapshot>,
  source: object | null | undefined,
  detail: unknown,
  keyOf: () => unknown = (): unknown => detail,
): Snapshot {
  const parts = useMemo((): Parameters<typeof useSyncExternalStore<Snapshot>> => {
    const { subscribe, getSnapshot } = create();
    const peek = (): Snapshot => getSnapshot(true);
    let recalled: [Snapshot, Notes | undefined] | undefined;
    return [
      (onChange): (() => void) => {
        if (recalled?.[1]) publish(recalled[1]);
        return subscribe(onChange);
      },
      getSnapshot,
      (): Snapshot => (source == null ? peek() : (recalled ??= recall(source, keyOf(), peek))[0]),
    ];
  }, [source, detail]);
  return useSyncExternalStore(...parts);
}

export function argumentError(hook: string, value: unknown, expected: string): BindableError {
  const given = Object(value) === value ? `an instance of ${value!.constructor?.name}` : `a ${typeof value}`;
  return new BindableError('invalid-argument', hook, `It was given ${given}. Pass ${expected}.`);
}
