// The types of `restore`'s third argument.
import type { BindableObject } from '../properties/bindable-object.js';
import type {
  HasInstances,
  HasOtherKeys,
  Is,
  IsUnion,
  IsWritable,
  LosesItems,
  LosesValue,
  Made,
  MayBeBlank,
  Observable,
} from './losses.js';

/** The data is not checked before it gets there, so the function may give its parameter any type. */
type MakerFunction<Value> = (data: never) => Value;

/** A class, whose new object is restored from the data, or a function that makes the value of it. */
export type Maker<Value> = (new (data: never) => Value) | MakerFunction<Value>;

/** A class cannot pass on the makers of its own members. The name shows in TypeScript's message. */
type FunctionThatPassesMakersOn<Value> = (data: never) => Value;

/** One class cannot stand for several. */
type FunctionThatChoosesTheClass<Value> = (data: never) => Value;

/** A bindable class is called without arguments. */
type MakerOf<Value, Present = NonNullable<Value>> = [IsUnion<Present>, HasInstances<Present>] extends [true, true]
  ? FunctionThatChoosesTheClass<Value | null>
  : HasDemands<Present> extends true
    ? FunctionThatPassesMakersOn<Value | null>
    : Is<Present, BindableObject> extends true
      ? (new () => Value) | MakerFunction<Value | null>
      : Maker<Value | null>;

type OwnNames<Owner> = Exclude<keyof Owner, keyof BindableObject> & string;

type IsMapThatMayBeBlank<Declared> = Is<
  Is<NonNullable<Declared>, ReadonlyMap<unknown, unknown> & Observable> | MayBeBlank<Declared>,
  true
>;

/** Another member that cannot be assigned is most likely a computed property, which `restore` skips. */
type IsDemanded<Owner, Name extends keyof Owner, Value = NonNullable<Owner[Name]>> =
  Is<Value, Observable> extends true
    ? LosesItems<Value> extends true
      ? true
      : Is<IsMapThatMayBeBlank<Owner[Name]> | IsWritable<Owner, Name>, true>
    : LosesValue<Owner[Name]> extends true
      ? IsWritable<Owner, Name>
      : false;

type Demanded<Owner> = {
  [Name in OwnNames<Owner>]: IsDemanded<Owner, Name> extends true ? Name : never;
}[OwnNames<Owner>];

type HasDemands<Value> =
  Is<Value, BindableObject> extends true ? ([Demanded<Value>] extends [never] ? false : true) : false;

type ValueMakers<Value> =
  HasInstances<Value> extends true ? { readonly values: MakerOf<Value> } : { readonly values?: MakerOf<Value> };

/** The makers of a collection, each under its name. */
type PartMakers<Collection> = ValueMakers<Made<Collection>> &
  ([HasOtherKeys<Collection>, Collection] extends [true, ReadonlyMap<infer Key, unknown>]
    ? { readonly keys: MakerOf<Key> }
    : unknown);

/** `into` is the class of the collection to fill, for a member that holds none. */
type IntoMakers<Collection> = { readonly into: new () => Observable } & PartMakers<Collection>;

/** For an object that is restored in place, it may be the makers of that object's own members. */
type MakerFor<Value> =
  HasOtherKeys<Value> extends true
    ? PartMakers<Value>
    : | MakerOf<Made<Value>>
      | (Value extends Iterable<unknown> ? never : Value extends BindableObject ? Makers<Value> : never);

type MakerForMember<Declared, Value = NonNullable<Declared>> =
  IsMapThatMayBeBlank<Declared> extends true
    ? IntoMakers<Value>
    : MakerFor<Value> | (Value extends Observable ? IntoMakers<Value> : never);

/**
 * By member, what makes its value or each of its items. A member must have one if a new object may not show where
 * dates or objects of a class belong: in a list, in a record, in place of null, or as one of several types.
 */
export type Makers<Owner> = { readonly [Name in OwnNames<Owner>]?: MakerForMember<Owner[Name]> } & {
  readonly [Name in Demanded<Owner>]: MakerForMember<Owner[Name]>;
};

/** TypeScript cannot work out the makers of `this`, or of a type parameter. Through this it infers their known members. */
export type MembersOf<Shape> = { [Name in keyof Shape]: Shape[Name] };

/** A collection takes the maker of its items, and any other object those of its members. */
export type MakersArgument<Owner> = Owner extends Observable
  ? LosesItems<Owner> extends true
    ? [maker: MakerFor<Owner>]
    : [maker?: MakerFor<Owner>]
  : [Demanded<Owner>] extends [never]
    ? [makers?: Makers<Owner>]
    : [makers: Makers<Owner>];
