// Announcements by name: those that a program makes itself, and those of members that are no properties.
import type { Failure } from '../core/errors.js';
import { ALL_CHANGED, CHANGED, Subscription, type News, type Source } from '../core/subscriptions.js';
import { DERIVED } from './members.js';
import type { NamedLists, State } from './state.js';

/** Marks and then wakes the followers of a name. An empty name stands for all, and so does `Item[]`. */
export function wakeNamed(lists: NamedLists['_visit'], name: string | null | undefined, news: News = CHANGED): void {
  // An indexer announces `Item[key]`.
  const key = (name?.endsWith(']') ? name.slice(name.indexOf('[') + 1, -1) : name) ?? '';
  const marked: [Source, number][] = [];
  lists(key, (source, at): void => {
    source._mark(at, key ? news : ALL_CHANGED);
    marked.push([source, at]);
  });
  for (const [source, at] of marked) source._wake(at);
}

/** Updates the bindings that have `name` in their path. */
export function wakeBindings(state: State, name: string, news?: News): void {
  const lists: NamedLists['_visit'] = (key, visit): void => {
    const derived = state._owner[DERIVED];
    for (const each of (key ? [derived?.get(key)] : derived?.values()) ?? []) {
      const at = each?._onAnnounced?.(state, !!key);
      if (key && at !== undefined) visit(state, at);
    }
    if (!key) state._slots.forEach((slot, at) => slot instanceof Subscription && visit(state, at));
    const member = state._members._named(key);
    if (member) visit(state, member._at);
    const plainAt = state._members._plainNames.get(key);
    if (plainAt !== undefined) visit(state, plainAt);
    state._extras?._names?._visit(key, visit);
  };
  wakeNamed(lists, name, news);
}

export function raiseChanging(state: State | undefined, name: string): void {
  state?._extras?._changing?._emit(0, state._owner, name, undefined, true);
}

export function raiseChanged(state: State | undefined, name: string): Failure {
  return state?._extras?._changed?._emit(0, state._owner, name);
}
