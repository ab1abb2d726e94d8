// The types of `restore`'s third argument. They demand a maker wherever JSON loses a type and the present value may not show it.
import type { CommandLike } from '../commands/command.js';
import type { BindableObject } from '../properties/bindable-object.js';

/** The data is not checked before it gets there, so the function may give its parameter any type. */
type MakerFunction<Value> = (data: never) => Value;

/** A class, whose new object is restored from the data, or a function that makes the value of it. */
export type Maker<Value> = (new (data: never) => Value) | MakerFunction<Value>;

/** A class cannot pass on the makers of its own members. The name shows in TypeScript's message. */
type FunctionThatPassesMakersOn<Value> = (data: never) => Value;

/** A bindable class is called without arguments. */
type MakerOf<Value> =
  HasDemands<NonNullable<Value>> extends true
    ? FunctionThatPassesMakersOn<Value | null>
    : Is<NonNullable<Value>, BindableObject> extends true
      ? (new () => Value) | MakerFunction<Value | null>
      : Maker<Value | null>;

type Observable = { readonly collectionChanged: unknown };

/** What a maker makes: the items of a list, the values of a map, or else the member's value. */
type Made<Value> =
  Value extends ReadonlyMap<unknown, infer Each> ? Each : Value extends object & Iterable<infer Each> ? Each : Value;

type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** False for `any` and `never`, which say nothing. */
type Is<Value, Kind> = 0 extends 1 & Value
  ? false
  : [Value] extends [never]
    ? false
    : [Value] extends [Kind]
      ? true
      : false;

type HoldsOnly<List, Kind> = Is<NonNullable<Made<List>>, Kind>;

type HasOtherKeys<List> =
  List extends ReadonlyMap<infer Key, unknown>
    ? unknown extends Key
      ? false
      : [Key] extends [string]
        ? false
        : true
    : false;

type NeedsMaker<Collection> = true extends HoldsOnly<Collection, BindableObject | Date> | HasOtherKeys<Collection>
  ? true
  : false;

type IsWritable<Owner, Name extends keyof Owner> = IsSame<
  Pick<Owner, Name>,
  { -readonly [Each in keyof Pick<Owner, Name>]: Owner[Each] }
>;

type OwnNames<Owner> = Exclude<keyof Owner, keyof BindableObject> & string;

/** An array may be empty, and a single object may be null. A command is never restored. */
type MayHideItsClass<Declared, Value = NonNullable<Declared>> =
  Is<Value, readonly unknown[]> extends true
    ? HoldsOnly<Value, BindableObject>
    : [Declared] extends [Value]
      ? false
      : Is<Exclude<Value, CommandLike<never>>, BindableObject>;

/** Another member that cannot be assigned is most likely a computed property, which `restore` skips. */
type IsDemanded<Owner, Name extends keyof Owner, Value = NonNullable<Owner[Name]>> =
  Is<Value, Observable> extends true
    ? NeedsMaker<Value>
    : MayHideItsClass<Owner[Name]> extends true
      ? IsWritable<Owner, Name>
      : false;

type Demanded<Owner> = {
  [Name in OwnNames<Owner>]: IsDemanded<Owner, Name> extends true ? Name : never;
}[OwnNames<Owner>];

type HasDemands<Value> =
  Is<Value, BindableObject> extends true ? ([Demanded<Value>] extends [never] ? false : true) : false;

type MapMakers<Key, Value> = { readonly keys: MakerOf<Key>; readonly values?: MakerOf<Value> } & (Is<
  NonNullable<Value>,
  BindableObject | Date
> extends true
  ? { readonly values: unknown }
  : unknown);

/** For an object that is restored in place, it may be the makers of that object's own members. */
type MakerFor<Value> = [HasOtherKeys<Value>, Value] extends [true, ReadonlyMap<infer Key, infer Each>]
  ? MapMakers<Key, Each>
  : | MakerOf<Made<Value>>
    | (Value extends Iterable<unknown> ? never : Value extends BindableObject ? Makers<Value> : never);

/**
 * By member, what makes its value or each of its items. These must have one: a list of bindable objects, a bindable
 * object that may be null, an observable collection of dates, and a map whose keys are not text.
 */
export type Makers<Owner> = { readonly [Name in OwnNames<Owner>]?: MakerFor<NonNullable<Owner[Name]>> } & {
  readonly [Name in Demanded<Owner>]: MakerFor<NonNullable<Owner[Name]>>;
};

/** TypeScript cannot work out the makers of `this`, or of a type parameter. Through this it infers their known members. */
export type MembersOf<Shape> = { [Name in keyof Shape]: Shape[Name] };

/** A collection takes the maker of its items, and any other object those of its members. */
export type MakersArgument<Owner> = Owner extends Observable
  ? NeedsMaker<Owner> extends true
    ? [maker: MakerFor<Owner>]
    : [maker?: MakerFor<Owner>]
  : [Demanded<Owner>] extends [never]
    ? [makers?: Makers<Owner>]
    : [makers: Makers<Owner>];
