import { attempt } from '../core/errors.js';
import { isBindable } from '../properties/snapshot.js';
import { isCollection, isObject } from '../undoing/shapes.js';
import { isContainer } from './data.js';

/** The objects that `JSON.stringify` would go through for a model. `restore` writes into them, or replaces them. */
export function savedObjectsOf(root: object): Set<unknown> {
  const found: Set<unknown> = new Set([root]);
  const visit = (value: unknown): void => {
    const saved = isBindable(value) || isCollection(value) ? (value as { toJSON(): unknown }).toJSON() : value;
    if (isContainer(saved)) for (const part of Object.values(saved)) if (isObject(part)) found.add(part);
  };
  // The set grows while it is gone through. A `toJSON` that cannot write an empty object must not keep that from loading.
  for (const value of found) attempt(() => visit(value), undefined);
  return found;
}
