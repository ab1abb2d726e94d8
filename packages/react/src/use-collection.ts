import type { BindableEvent } from '@bindable-props/runtime';
import { ITEMS } from './hydration.js';
import { argumentError, constantStore, useStore, type Store } from './store.js';
import { hasSameItems } from './values.js';

/** An `ObservableCollection`, an `ObservableSet` or an `ObservableMap`. */
export interface Collection<Item> extends Iterable<Item> {
  readonly collectionChanged: BindableEvent<[sender: unknown]>;
}

function createStore<Item>(collection: Collection<Item> | null | undefined): Store<readonly Item[]> {
  if (collection == null) return constantStore([]);
  if (!collection.collectionChanged)
    throw argumentError('useCollection', collection, 'an ObservableCollection, or null');
  // A map makes new pairs each time that it is asked.
  const partsOf = (items: readonly Item[]): readonly unknown[] => (collection instanceof Map ? items.flat() : items);
  let snapshot: readonly Item[] = [...collection];
  return {
    subscribe: (onChange) => collection.collectionChanged.subscribe(() => onChange()),
    // Comparing, not counting announcements, also catches what changed before React subscribed.
    getSnapshot(): readonly Item[] {
      const items = [...collection];
      return hasSameItems(partsOf(items), partsOf(snapshot)) ? snapshot : (snapshot = items);
    },
  };
}

/** The items of a collection, a set or a map, as an array that stays the same until they change. Null has none. */
export function useCollection<Item>(collection: Collection<Item> | null | undefined): readonly Item[] {
  return useStore(() => createStore(collection), collection, ITEMS);
}
