import { DEV } from '../dev.js';
import { memberError } from '../core/errors.js';
import { show } from '../core/explain.js';
import { isSame } from '../core/values.js';

/**
 * One change. Removing `oldItems` at `oldIndex` and then inserting `newItems` at `newIndex` repeats it on a copy,
 * whatever the action.
 */
export interface CollectionChange<Item> {
  /** `reset` is a change of everything: clearing, sorting, reversing or `replaceAll`. */
  readonly action: 'add' | 'remove' | 'replace' | 'move' | 'reset';
  readonly oldIndex: number;
  readonly oldItems: readonly Item[];
  readonly newIndex: number;
  readonly newItems: readonly Item[];
}

/** More arguments than this could overflow the stack, which holds the caller's copy of them too. */
const MOST_ARGUMENTS = 1000;

/** `items.splice(index, count, ...added)`, for any number of added items. */
export function spliceItems<Item>(items: Item[], index: number, count: number, added: Item[]): Item[] {
  if (added.length <= MOST_ARGUMENTS) return items.splice(index, count, ...added);
  const removed = items.splice(index, count);
  for (const item of added.concat(items.splice(index))) items.push(item);
  return removed;
}

/** Those of the `followed` indexes at which a change has put another item, or none. `length` is the length after it. */
export function movedIndexes(
  { action, oldIndex, oldItems, newIndex, newItems }: CollectionChange<unknown>,
  length: number,
  followed: ReadonlyMap<string, unknown>,
): string[] {
  const first = Math.min(oldIndex, newIndex);
  const shrinkage = oldItems.length - newItems.length;
  const end = shrinkage ? length + Math.max(shrinkage, 0) : Math.max(oldIndex, newIndex) + newItems.length;
  const hasMoved = (key: string): boolean => {
    const offset = +key - first;
    const isReplaced = action !== 'move' && offset < Math.min(oldItems.length, newItems.length);
    return offset >= 0 && +key < end && !(isReplaced && isSame(oldItems[offset], newItems[offset]));
  };
  // Whichever are fewer, so that neither a long list nor many bindings make each change slow.
  const candidates =
    end - first < followed.size
      ? Array.from({ length: end - first }, (_, at) => `${first + at}`)
      : [...followed.keys()];
  return candidates.filter(hasMoved);
}

export function copyItems<Item>(owner: object, method: string, items: Iterable<Item>): Item[] {
  if (typeof items?.[Symbol.iterator] === 'function') return [...items];
  throw memberError('invalid-argument', owner, method, DEV && `Pass an array or an iterable, not ${show(items)}.`);
}
