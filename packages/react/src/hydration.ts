// A Suspense boundary may hydrate long after the rest of the page, when the model has moved on. It must still render
// what the server did. So the values are noted when a hook first meets the model, and given to the hooks that come later.
import { bindablePropertiesOf, type BindableObject } from '@bindable-props/runtime';
import { isPlain } from './values.js';

/** By object, and by the name of a member or the parameter of a command. A collection's items have the key `ITEMS`. */
export type Notes = Map<object, Map<unknown, unknown>>;

export const ITEMS: unique symbol = Symbol();

const published: WeakMap<object, Map<unknown, unknown>> = new WeakMap();
/** So that a thousand rows do not each go through the whole model. */
const pending: WeakMap<object, Notes> = new WeakMap();

/** Notes the values of `root`, and of the bindable objects and collections that it leads to. */
function takeNotes(root: object): Notes {
  const notes: Notes = new Map();
  const found: Set<object> = new Set([root]);
  const visit = (value: unknown): void => {
    const isFollowed =
      Object(value) === value && 'propertyChanged' in (value as object) && !('nodeType' in (value as object));
    if (isFollowed ? !published.has(value as object) : isPlain(value)) found.add(value as object);
  };
  // The set grows while it is gone through.
  for (const object of found) {
    Object.values(object).forEach(visit);
    if (object !== root && !('propertyChanged' in object)) continue;
    const values: Map<unknown, unknown> = new Map();
    notes.set(object, values);
    pending.set(object, notes);
    if ('collectionChanged' in object) {
      const items = [...(object as object as Iterable<unknown>)];
      values.set(ITEMS, items);
      (object instanceof Map ? [...object.values()] : items).forEach(visit);
    }
    // A context is noted, and not gone through: it may lead to the whole application.
    if ('bindingContext' in object) values.set('bindingContext', object.bindingContext);
    for (const property of bindablePropertiesOf(object.constructor)) {
      values.set(property.propertyName, (object as BindableObject).getValue(property));
      visit(values.get(property.propertyName));
    }
  }
  return notes;
}

/** What a hook is to hydrate with, and the notes that it must publish once it is on the page. */
export function recall<Snapshot>(object: object, key: unknown, read: () => Snapshot): [Snapshot, Notes | undefined] {
  const known = published.get(object);
  if (known) return [known.has(key) ? (known.get(key) as Snapshot) : read(), undefined];
  // A server has nothing to hydrate.
  if (!('document' in globalThis)) return [read(), undefined];
  const notes = pending.get(object) ?? takeNotes(object);
  // `renderToString` publishes nothing, and its notes must not outlive it.
  void Promise.resolve().then(() => pending.get(object) === notes && notes.forEach((_, each) => pending.delete(each)));
  const snapshot = read();
  notes.get(object)!.set(key, snapshot);
  return [snapshot, notes];
}

export function publish(notes: Notes): void {
  for (const [object, values] of notes) {
    const known = published.get(object);
    if (!known) published.set(object, values);
    else for (const [key, value] of values) if (!known.has(key)) known.set(key, value);
  }
  notes.clear();
}
