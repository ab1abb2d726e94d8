// The rules of a path's steps.
/* eslint-disable @typescript-eslint/no-explicit-any */
import type { Blank, IsAny, IsNever, IsOpen, IsWide, Keys, NoneFits, Not, Present } from './logic.js';

type Having<T, Key> = T extends Blank ? never : Key extends Keys<T> ? T : never;

export type Has<T, Key> = IsOpen<T> extends true ? false : Not<IsNever<Having<T, Key>>>;

export type IsInAll<T, Key> = [T] extends [Having<T, Key>] ? true : false;

/** What a step is read from. A private member is no key, so without a match it is all of `T`. */
export type Owner<T, Key> =
  IsOpen<T> extends true ? any : IsUnion<Present<T>> extends false ? Present<T> : OrAll<Having<T, Key>, T>;
type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;
type OrAll<Some, T> = [Some] extends [never] ? Present<T> : Some;

/** A private or protected member is no key, but it leaves its mark on an intersection. */
type IsAbsent<T, Key extends string> = IsSame<(Present<T> & Record<Key, 'absent'>)[Key], 'absent'>;

/** `Value` is what TypeScript has made of the step. */
export type IsMissing<T, Key extends string, Value> =
  IsAny<Value> extends false
    ? false
    : IsOpen<T> extends true
      ? false
      : Has<T, Key> extends true
        ? false
        : IsAbsent<T, Key>;

/** The member of a string enum is no string literal, but it is spelled as one. */
type SpelledAs<Key, Each> = Each extends string | number ? (`${Each}` extends Key ? Each : never) : never;
type ValueAt<T, Key> = Key extends keyof T ? [T[Key]] : never;
type MemberAt<T, Key, Index> = Key extends keyof T
  ? [T[Key]]
  : ValueAt<T, [Index] extends [never] ? SpelledAs<Key, keyof T> : Index>;
type Entries<T, Key, Index, InBrackets> = T extends Blank
  ? never
  : [InBrackets, T] extends [true, { get(key: never): infer Value }]
    ? [Value]
    : MemberAt<T, Key, Index>;

/** A step in brackets, or one that is a number. `Index` is the key as a number, or `never`. */
export type Entry<T, Key, Index, InBrackets> = IsOpen<T> extends true ? any : Unbox<Entries<T, Key, Index, InBrackets>>;
export type Unbox<Box> = [Box] extends [never] ? any : Box extends [infer Value] ? Value : never;

export type LacksEntry<T, Key, Index, InBrackets> =
  IsOpen<T> extends true ? false : IsNever<Entries<T, Key, Index, InBrackets>>;

export type KeyOfMap<T> = T extends { get(key: infer Key): unknown } ? Key : never;

type MayBeKey<Key, Text> = Key extends string | number
  ? IsWide<Key> extends true
    ? true
    : Text extends `${Key}`
      ? true
      : false
  : true;

/** Whether a map's keys are an enum or a union of literals that lacks this one. */
export type IsNoKey<Key, Text> = NoneFits<Key, MayBeKey<Key, Text>>;

type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
type CanWrite<T, Key> = T extends unknown
  ? Key extends Keys<T>
    ? Not<IsSame<Pick<T, Key>, Readonly<Pick<T, Key>>>>
    : true
  : never;

export type IsReadOnly<T, Key> = NoneFits<T, CanWrite<T, Key>>;

type CanWriteEntry<T> = T extends Blank ? never : T extends { get(key: never): unknown } ? Has<T, 'set'> : true;

export type IsEntryReadOnly<T> = NoneFits<T, CanWriteEntry<T>>;

type Items<T> = T extends readonly (infer Each)[] ? [Each] : T extends Iterable<infer Each> ? [Each] : never;

export type Item<T> = IsOpen<T> extends true ? any : Unbox<Items<T>>;

export type ItemOrSelf<T> =
  IsOpen<T> extends true ? any : T extends string ? never : T extends Iterable<infer Each> ? Each : T;

/** A generic class has the bounds of its parameters. */
export type Instance<Class> =
  IsAny<Class> extends true
    ? any
    : Class extends abstract new (...values: never) => infer Made
      ? Made
      : Class extends { prototype: infer Made }
        ? Made
        : any;

/** The first that resolves. */
export type Known<Types> = Types extends [infer First, ...infer Rest]
  ? IsAny<First> extends true
    ? Known<Rest>
    : First
  : any;

/** Whether `x:DataType` on an element that changes the context is the type from which that path starts. */
export type StartsFrom<Declared, Outer, Key> =
  Has<Declared, Key> extends false
    ? false
    : Has<Outer, Key> extends false
      ? true
      : [Outer] extends [Declared]
        ? true
        : false;
