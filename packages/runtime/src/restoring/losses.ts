// Which types lose something in JSON that a new object cannot show. `restore` demands a maker for those.
import type { CommandLike } from '../commands/command.js';
import type { BindableObject } from '../properties/bindable-object.js';

export type Observable = { readonly collectionChanged: unknown };

type Callable = (...values: never[]) => unknown;

/** A command, or a change tracker. The tracker is known by its members, since its layer is above this one. */
type NoData = CommandLike<never> | { readonly undoCommand: unknown; readonly rejectCommand: unknown };

/** False for `any` and `never`, which say nothing. */
export type Is<Value, Kind> = 0 extends 1 & Value
  ? false
  : [Value] extends [never]
    ? false
    : [Value] extends [Kind]
      ? true
      : false;

type Some<Answers> = true extends Answers ? true : false;

type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

export type IsWritable<Owner, Name extends keyof Owner> = IsSame<
  Pick<Owner, Name>,
  { -readonly [Each in keyof Pick<Owner, Name>]: Owner[Each] }
>;

export type IsUnion<Value, Whole = Value> = Some<
  Value extends unknown ? ([Whole] extends [Value] ? false : true) : never
>;

export type MayBeBlank<Value> = [Value] extends [NonNullable<Value>] ? false : true;

/** What a maker makes: the items of a list, the values of a map, or else the member's value. */
export type Made<Value> = Value extends ArrayBufferView
  ? Value
  : Value extends ReadonlyMap<unknown, infer Each>
    ? Each
    : Value extends object & Iterable<infer Each>
      ? Each
      : Value;

/** A type does not say whether it is a class. One with methods cannot be plain data, though. */
type HasMethods<Value> = Some<{ [Name in keyof Value]-?: Is<Value[Name], Callable> }[keyof Value]>;

/** A type may contain itself, so only this many levels are looked at. */
type Levels = [0, 0, 0, 0, 0, 0];
type Below<Left extends unknown[]> = Left extends [unknown, ...infer Rest] ? Rest : [];

/** Whether a value is or contains a date or an object of a class. Functions and commands are never saved. */
export type HasInstances<Value, Left extends unknown[] = Levels> = 0 extends 1 & Value
  ? false
  : Left extends []
    ? false
    : Some<
        Value extends string | number | bigint | boolean | symbol | null | undefined | Callable | NoData
          ? false
          : Value extends readonly (infer Item)[]
            ? HasInstances<Item, Below<Left>>
            : HasMethods<Value> extends true
              ? true
              : { [Name in keyof Value]-?: HasInstances<Value[Name], Below<Left>> }[keyof Value]
      >;

/**
 * Whether a value of this type may fail to show where another has instances: it may be null, one of several types, an
 * empty array or a record without the name.
 */
type MayHideInstances<Value, Left extends unknown[] = Levels> =
  HasInstances<Value, Left> extends false
    ? false
    : true extends IsUnion<Value> | Is<Value, readonly unknown[]>
      ? true
      : string extends keyof Value
        ? true
        : number extends keyof Value
          ? true
          : HasMethods<Value> extends true
            ? false
            : Some<{ [Name in keyof Value]-?: MayHideInstances<Value[Name], Below<Left>> }[keyof Value]>;

export type HasOtherKeys<List> =
  List extends ReadonlyMap<infer Key, unknown>
    ? unknown extends Key
      ? false
      : [Key] extends [string]
        ? false
        : true
    : false;

/** An observable collection may be empty. */
export type LosesItems<Collection> = Some<HasInstances<Made<Collection>> | HasOtherKeys<Collection>>;

/** The compiler records a declaration that says `Date` or `Date[]`, so those need no maker. */
type IsRecorded<Value> = Is<Value, Date | readonly (Date | null | undefined)[]>;

/** Whether a member that is assigned needs a maker. A bindable object that is always there is restored in place. */
export type LosesValue<Declared, Value = NonNullable<Declared>> =
  IsRecorded<Value> extends true
    ? IsUnion<Value>
    : Is<Value, ArrayBufferView> extends true
      ? true
      : Is<Value, BindableObject> extends true
        ? Is<IsUnion<Declared> | HasInstances<Value>, true>
        : MayHideInstances<Declared>;
