import type { ObservableCollection } from '@bindable-props/runtime';
import { argumentError, constantStore, hasSameItems, useStore, type Store } from './store.js';

function createStore<Item>(collection: ObservableCollection<Item> | null | undefined): Store<readonly Item[]> {
  if (collection == null) return constantStore([]);
  if (!collection.collectionChanged)
    throw argumentError('useCollection', collection, 'an ObservableCollection, or null');
  let snapshot: readonly Item[] = collection.slice();
  return {
    subscribe: (onChange) => collection.collectionChanged.subscribe(() => onChange()),
    // Comparing, not counting announcements, also catches what changed before React subscribed.
    getSnapshot(): readonly Item[] {
      const items = collection.slice();
      return hasSameItems(items, snapshot) ? snapshot : (snapshot = items);
    },
  };
}

/** The items of a collection, as an array that stays the same until they change. Null and undefined have none. */
export function useCollection<Item>(collection: ObservableCollection<Item> | null | undefined): readonly Item[] {
  return useStore(() => createStore(collection), [collection]);
}
