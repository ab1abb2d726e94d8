import {
  BindableError,
  bindablePropertiesOf,
  type BindableObject,
  type BindableProperty,
  type MemberName,
  type NotifiesPropertyChanged,
  type PropertyOrKey,
} from '@bindable-props/runtime';
import { Reading } from './reading.js';
import { argumentError, constantStore, useStore, type Store } from './store.js';
import { hasSameItems } from './values.js';

type Absent = null | undefined;

/** It is undefined only for an argument that the types refuse. */
function descriptorOf(given: PropertyOrKey): BindableProperty | undefined {
  return Object(given) === given && 'bindableProperty' in given ? given.bindableProperty : (given as BindableProperty);
}

/** A member is noted by its name. An attached property is not, since it may have the name of a member. */
function hydrationKey(object: object, property: PropertyOrKey | string): unknown {
  const descriptor = typeof property === 'string' ? undefined : descriptorOf(property);
  return descriptor && bindablePropertiesOf(object.constructor).includes(descriptor)
    ? descriptor.propertyName
    : property;
}

/** After a hot update a component keeps its object, but gets the descriptor of the class that has replaced that one's. */
export function ownProperty(object: BindableObject, given: PropertyOrKey): PropertyOrKey {
  const { propertyName, declaringType } = descriptorOf(given) ?? {};
  if (!declaringType || object instanceof (declaringType as new () => object)) return given;
  const isTwin = (own: BindableProperty): boolean =>
    own.propertyName === propertyName && own.declaringType.name === declaringType.name;
  return bindablePropertiesOf((object as object).constructor).find(isTwin) ?? given;
}

function propertyStore(object: BindableObject, given: PropertyOrKey): Store<unknown> {
  const property = ownProperty(object, given);
  return {
    subscribe: (onChange) => object.observe(property, () => onChange()),
    getSnapshot: () => object.getValue(property),
  };
}

/** `observe` knows computed and `@dependsOn` getters. Listening to the whole object would compute all its properties. */
function follow(object: NotifiesPropertyChanged, name: string, onChange: () => void): () => void {
  try {
    if ('bindingContextChanged' in object) return (object as BindableObject).observe(name as never, () => onChange());
  } catch (error) {
    if ((error as BindableError).code !== 'unknown-property') throw error;
  }
  return object.propertyChanged.subscribe((_, changed): void => {
    if (!changed || changed === name) onChange();
  });
}

/** For a member that is announced but not stored. Its getter may make a new object each time; a snapshot must not. */
function computedStore(object: NotifiesPropertyChanged, name: string): Store<unknown> {
  const read = (): unknown => Reflect.get(object, name);
  let snapshot = read();
  let isStale = false;
  let isSubscribed = false;
  /** Follows the getter from the render until the subscription, so that a transition can tell if it has changed. */
  let early: Reading | undefined;
  return {
    subscribe(onChange): () => void {
      const invalidate = (): void => {
        isStale = true;
        onChange();
      };
      const stop = follow(object, name, invalidate);
      isSubscribed = true;
      early?.pause();
      // It may have changed between the render and now.
      invalidate();
      return (): void => {
        isSubscribed = false;
        stop();
      };
    },
    getSnapshot(isForServer?: boolean): unknown {
      const value = read();
      if (!Object.is(value, snapshot)) {
        const isFresh = !Object.is(value, read());
        const isSameList = Array.isArray(value) && Array.isArray(snapshot) && hasSameItems(value, snapshot);
        if (!isFresh || (isStale && !isSameList)) snapshot = value;
        else if (!isSubscribed && !isForServer && !early?.isFollowing) snapshot = (early = new Reading(read)).value;
      }
      isStale = false;
      return snapshot;
    },
  };
}

function createStore(object: NotifiesPropertyChanged | Absent, property: PropertyOrKey | string): Store<unknown> {
  if (object == null) return constantStore(undefined);
  const isName = typeof property === 'string';
  if (typeof (isName ? object.propertyChanged?.subscribe : (object as BindableObject).observe) !== 'function') {
    throw argumentError('useBindable', object, 'a BindableObject, which announces its changes, or null');
  }
  if (typeof property !== 'string') return propertyStore(object as BindableObject, property);

  const declared = bindablePropertiesOf(object.constructor).find(({ propertyName }) => propertyName === property);
  if (declared) return propertyStore(object as BindableObject, declared);
  if (property in object) return computedStore(object, property);
  throw new BindableError(
    'missing-member',
    `${object.constructor.name}.${property}`,
    'useBindable found no such member. Correct the name, or declare it with @bindableProp.',
  );
}

/**
 * The value of one property. The component renders again when it changes, and for no other change of the object.
 * To change the value, use `useBindableState`. A name may also be that of a `@computedProp` or `@dependsOn` getter.
 */
export function useBindable<Source extends NotifiesPropertyChanged, Name extends MemberName<Source>>(
  object: Source,
  property: Name,
): Source[Name];
export function useBindable<Source extends NotifiesPropertyChanged, Name extends MemberName<Source>>(
  object: Source | Absent,
  property: Name,
): Source[Name] | undefined;
export function useBindable<Value>(object: BindableObject, property: PropertyOrKey<Value>): Value;
export function useBindable<Value>(object: BindableObject | Absent, property: PropertyOrKey<Value>): Value | undefined;
export function useBindable(object: NotifiesPropertyChanged | Absent, property: PropertyOrKey | string): unknown {
  return useStore(
    () => createStore(object, property),
    object,
    property,
    () => hydrationKey(object!, property),
  );
}
