import type { BindableObject, MemberName, NotifiesPropertyChanged, PropertyOrKey } from '@bindable-props/runtime';
import { useCallback } from 'react';
import { ownProperty, useBindable } from './use-bindable.js';

/** As with `useState`, a function is given the present value, and returns the new one. */
export type SetBindable<Value> = (value: Value | ((present: Value) => Value)) => void;

/**
 * A property's value, and a function that writes it and stays the same while the object and the property do.
 * React's lint rules and its compiler accept a call, where they refuse an assignment to a prop's member.
 */
export function useBindableState<Source extends NotifiesPropertyChanged, Name extends MemberName<Source>>(
  object: Source,
  property: Name,
): [value: Source[Name], setValue: SetBindable<Source[Name]>];
export function useBindableState<Source extends NotifiesPropertyChanged, Name extends MemberName<Source>>(
  object: Source | null | undefined,
  property: Name,
): [value: Source[Name] | undefined, setValue: SetBindable<Source[Name]>];
export function useBindableState<Value>(
  object: BindableObject,
  property: PropertyOrKey<Value>,
): [value: Value, setValue: SetBindable<Value>];
export function useBindableState<Value>(
  object: BindableObject | null | undefined,
  property: PropertyOrKey<Value>,
): [value: Value | undefined, setValue: SetBindable<Value>];
export function useBindableState(
  object: NotifiesPropertyChanged | null | undefined,
  property: PropertyOrKey | string,
): [unknown, SetBindable<unknown>] {
  const value = useBindable(object as BindableObject, property as PropertyOrKey);
  const setValue = useCallback(
    (given: unknown): void => {
      // As with a binding whose path has no end, there is nowhere to write.
      if (object == null) return;
      const next = (present: () => unknown): unknown => (typeof given === 'function' ? given(present()) : given);
      if (typeof property === 'string') {
        const members = object as unknown as Record<string, unknown>;
        members[property] = next(() => members[property]);
      } else {
        const owner = object as BindableObject;
        const own = ownProperty(owner, property);
        owner.setValue(
          own,
          next(() => owner.getValue(own)),
        );
      }
    },
    [object, property],
  );
  return [value, setValue];
}
