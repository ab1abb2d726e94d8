// What must be done before anyone starts to listen to an object.
import { DEV } from '../dev.js';
import { memberError, typeName } from '../core/errors.js';
import { checkFunction, type BindableEvent, type Source } from '../core/subscriptions.js';
import { hasOwn } from '../core/values.js';
import { isQuiet } from './backing-field.js';
import { listDeclarations, listProperties, type BindableProperty } from './bindable-property.js';
import { DERIVED } from './members.js';
import { stateOf, type Extras, type State } from './state.js';

/** A class is checked once, perhaps in a base constructor, before the field was there. So each use checks again. */
export function checkNotHidden({ _owner: owner, _members: members }: State, property: BindableProperty): void {
  const name = property.propertyName;
  if (!property._isAttached && hasOwn(owner, name) && name in members._prototype) {
    throw memberError(
      'hidden-accessor',
      owner,
      name,
      DEV &&
        `A plain field of ${typeName(owner)}, or of a class between it and the declaration, hides the bindable ` +
          'accessor, so its changes would go unnoticed. Put @bindableProp on the field to give the property a new ' +
          'default, or assign it in the constructor.',
    );
  }
}

export function watchedState(owner: object): State {
  const state = stateOf(owner);
  const members = state._members;
  if (!members._isChecked) {
    for (const property of listProperties(members._prototype)) checkNotHidden(state, property);
    members._isChecked = true;
  }
  return state;
}

/** An event about the whole object. Setters that have been storing quietly must call the runtime again. */
export function objectEvent<Arguments extends unknown[]>(
  owner: object,
  select: (extras: Extras) => Source,
): BindableEvent<Arguments> {
  return {
    subscribe(listener): () => void {
      const state = watchedState(owner);
      const event = select(state._more());
      if (!event._first(0) && event !== state._extras!._contextChanged) {
        for (const property of listDeclarations(state._members._prototype)) {
          property._mayBeWatched = true;
          if (isQuiet(property._field, owner)) state._open(state._members._of(property));
        }
      }
      const stops: (() => void)[] = [];
      checkFunction('listener', listener);
      for (const derived of (event === state._extras!._changed && state._owner[DERIVED]?.values()) || []) {
        if (derived._follow) stops.push(derived._follow(state));
      }
      // Last, since a getter that writes would have it called before this returns.
      stops.unshift(event._listen(0, listener as () => void));
      return (): void => stops.forEach((stop) => stop());
    },
  };
}
