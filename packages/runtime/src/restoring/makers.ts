// The types of `restore`'s third argument.
import type { BindableObject } from '../properties/bindable-object.js';

/**
 * A class, whose new object is restored from the data, or a function that makes the value of it. The data is not
 * checked before it gets there, so a function may give its parameter any type.
 */
export type Maker<Value> = (new (data: never) => Value) | ((data: never) => Value);

type Observable = { readonly collectionChanged: unknown };

/** What a maker makes: the items of a list, the values of a map, or else the member's value. */
type Made<Value> =
  Value extends ReadonlyMap<unknown, infer Each> ? Each : Value extends object & Iterable<infer Each> ? Each : Value;

type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** An array that cannot be assigned is most likely a computed property's, which `restore` skips. */
type HoldsList<Owner, Name extends keyof Owner> =
  NonNullable<Owner[Name]> extends Observable
    ? true
    : NonNullable<Owner[Name]> extends readonly unknown[]
      ? IsSame<Pick<Owner, Name>, { -readonly [Each in keyof Pick<Owner, Name>]: Owner[Each] }>
      : false;

type OwnNames<Owner> = Exclude<keyof Owner, keyof BindableObject> & string;

type IsBindable<Item> = 0 extends 1 & Item
  ? false
  : [Item] extends [never]
    ? false
    : [Item] extends [BindableObject]
      ? true
      : false;

type ListsOfObjects<Owner> = {
  [Name in OwnNames<Owner>]: [HoldsList<Owner, Name>, IsBindable<NonNullable<Made<NonNullable<Owner[Name]>>>>] extends [
    true,
    true,
  ]
    ? Name
    : never;
}[OwnNames<Owner>];

/** For an object that is restored in place, these are the makers of its own members. */
type Optional<Owner> = {
  readonly [Name in OwnNames<Owner>]?:
    | Maker<Made<NonNullable<Owner[Name]>> | null>
    | (NonNullable<Owner[Name]> extends Iterable<unknown>
        ? never
        : NonNullable<Owner[Name]> extends BindableObject
          ? Optional<NonNullable<Owner[Name]>>
          : never);
};

/** By member, what makes its value or each of its items. A list of bindable objects must have one. */
export type Makers<Owner> = Optional<Owner> & {
  readonly [Name in ListsOfObjects<Owner>]: Maker<Made<NonNullable<Owner[Name]>> | null>;
};

/** A collection takes the maker of its items, and any other object those of its members. */
export type MakersArgument<Owner> = Owner extends Observable
  ? IsBindable<NonNullable<Made<Owner>>> extends true
    ? [maker: Maker<Made<Owner>>]
    : [maker?: Maker<Made<Owner>>]
  : [ListsOfObjects<Owner>] extends [never]
    ? [makers?: Makers<Owner>]
    : [makers: Makers<Owner>];
