// What must be done before anyone starts to listen to an object.
import { DEV } from '../dev.js';
import type { BindableProperty } from './bindable-property.js';
import { listProperties } from './class-table.js';
import { memberError, typeName } from './errors.js';
import { Listeners, type BindableEvent } from './listeners.js';
import { stateOf, type ObjectState } from './object-state.js';
import type { Slot } from './slot.js';
import { fieldOn, isQuiet } from './storage.js';
import { slotOf } from './values.js';

function checkNotHidden(owner: object, { propertyName: name, _isAttached: isAttached }: BindableProperty): void {
  if (!isAttached && Object.hasOwn(owner, name) && name in Object.getPrototypeOf(owner)) {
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

export function watchedState(owner: object): ObjectState {
  const state = stateOf(owner);
  if (!state._isChecked) {
    for (const property of listProperties(owner)) checkNotHidden(owner, property);
    state._isChecked = true;
  }
  return state;
}

export function watchedSlot(owner: object, property: BindableProperty): Slot {
  watchedState(owner);
  // Again for this one: the first check may have run in a base constructor, before the field was there.
  checkNotHidden(owner, property);
  const slot = slotOf(owner, property);
  slot._closeShortcuts();
  return slot;
}

export function createEvent<Arguments extends unknown[]>(
  owner: object,
  select: (state: ObjectState) => Listeners<object, string> | Listeners<object>,
): BindableEvent<Arguments> {
  return { subscribe: (listener): (() => void) => select(watchedState(owner))._add(listener as () => void) };
}

/** Makes listeners for all of an object's properties. Writes that have been skipping steps must look again. */
export function listenToAll(owner: object): Listeners<object, string> {
  for (const property of listProperties(owner)) {
    if (isQuiet(owner, fieldOn(owner, property))) slotOf(owner, property);
  }
  for (const slot of stateOf(owner)._slots.values()) slot._closeShortcuts();
  return new Listeners();
}
