// Which values suit which targets.
/* eslint-disable @typescript-eslint/no-unsafe-function-type */
import type { All, Blank, IsNever, IsOpen, IsWide, NoneFits, Not, Overlap, Present, Scalar } from './logic.js';
import type { Has, Item } from './paths.js';

type Sort<T> = T extends Blank
  ? never
  : T extends string
    ? 'string'
    : T extends number
      ? 'number'
      : T extends boolean
        ? 'boolean'
        : T extends bigint
          ? 'bigint'
          : T extends symbol
            ? 'symbol'
            : T extends Date
              ? 'date'
              : T extends Function
                ? 'function'
                : T extends { [Symbol.iterator]: unknown }
                  ? 'list'
                  : 'object';

/** A value of `Temporal`, and a node, are objects that some targets tell from others. */
type SortsOf<T> =
  | Sort<T>
  | (T extends { nodeType: number } ? 'node' : never)
  | (T extends { [Symbol.toStringTag]: `Temporal.${string}` } ? 'temporal' : never);

export type IsNoneOf<T, Sorts> = NoneFits<T, T extends unknown ? Not<IsNever<SortsOf<T> & Sorts>> : never>;
export type IsOnly<T, Sorts> = IsOpen<T> extends true ? false : [Sort<T>] extends [Sorts] ? true : false;

/** A collection is changed in place, so its member need not be writable. */
export type MayBeCollection<T> = IsOpen<T> extends true ? true : Has<T, 'collectionChanged'>;

type HasText<T> = T extends Blank
  ? never
  : T extends Error
    ? true
    : T extends Function
      ? false
      : T extends object
        ? Has<T, 'toString'>
        : true;

export type LacksText<T> = NoneFits<T, HasText<T>>;

/** As `convertValue` does. `TakesText` is whether any text may be given to a number. */
type Converts<From, To, TakesText, InList = false> = From extends Blank
  ? never
  : To extends Blank
    ? never
    : Overlap<From, To> extends true
      ? true
      : To extends string
        ? From extends Scalar
          ? Overlap<`${From}`, To>
          : false
        : To extends number | bigint
          ? From extends string
            ? TakesText | (From extends `${number}` ? true : false)
            : [From, To] extends [infer Given extends number, infer Taken extends number]
              ? true extends IsWide<Given> | IsWide<Taken>
                ? true
                : Overlap<`${Given}`, `${Taken}`>
              : From extends number | boolean
                ? true
                : false
          : To extends boolean
            ? From extends Scalar
              ? true
              : false
            : To extends Date
              ? From extends string
                ? true
                : false
              : [Sort<From>, Sort<To>, InList] extends ['list', 'list', false]
                ? ConvertsItems<Item<From>, Item<To>, TakesText>
                : [Sort<From>, Sort<To>] extends ['list', 'list']
                  ? true
                  : false;
type ConvertsItems<From, To, TakesText> = true extends IsOpen<From> | IsOpen<To>
  ? true
  : Converts<From, To, TakesText, true>;

export type CannotConvert<From, To, TakesText> =
  IsOpen<To> extends true ? false : NoneFits<From, Converts<From, To, TakesText>>;

type IsLost<From, To> = From extends unknown ? CannotConvert<From, To, true> : never;

/** Whether any value of `From` is one that `To` cannot hold. A target without a value is no mistake. */
export type GivesMore<From, To> = true extends IsLost<Present<From>, To> ? true : false;

/** The variants that are no lists, if there are any. */
export type Single<T> = IsOnly<T, 'list'> extends true ? T : Exclude<T, readonly unknown[]>;

export type IsFlag<T> = true extends T ? true : false;

/** A member that the browser gives an element takes the truth of any value, and makes text of any that has some. */
export type IsText<T> = IsFlag<T> extends true ? false : Not<IsNoneOf<T, 'string'>>;

export type NativeRefuses<From, To, TakesText> =
  IsOnly<To, 'number'> extends true ? CannotConvert<From, number, TakesText> : false;

/** A member of another library's element gets values as they are. */
export type MemberRefuses<From, To, TakesText> = true extends To ? false : CannotConvert<From, To, TakesText>;

type ReadsText<T, Text, Sorts> = T extends Blank
  ? 'blank' extends Sorts
    ? true
    : never
  : T extends string
    ? IsWide<T> extends true
      ? true
      : Text extends `${T}`
        ? true
        : false
    : Sort<T> extends Sorts
      ? true
      : false;

type Reads<T, Text, Spelling, Sorts> = T extends number
  ? 'number' extends Sorts
    ? IsWide<T> | Overlap<Spelling, `${T}`>
    : false
  : ReadsText<T, Text, Sorts>;

/** `Sorts` are those that `Text` converts to. `Spelling` is the usual one of a number. */
export type RefusesText<T, Text, Spelling, Sorts> = NoneFits<T, Reads<T, Text, Spelling, Sorts>>;

type CanBe<T, Text, Spelling, Sorts> = T extends Blank
  ? never
  : T extends string
    ? [Text] extends [never]
      ? false
      : ReadsText<T, Text, never>
    : T extends number
      ? Sorts extends 'number'
        ? Overlap<Spelling, number extends T ? string : `${T}`>
        : never
      : Sort<T> extends Sorts
        ? true
        : [Text] extends [never]
          ? false
          : T extends Scalar | Date
            ? false
            : HasText<T>;

/** For `Equals`. `Text` is a literal in quotes, or `never`. `Spelling` is the usual one of a number. */
export type CannotBe<T, Text, Spelling, Sorts> = NoneFits<T, CanBe<T, Text, Spelling, Sorts>>;

type Chosen<T> = IsOnly<T, 'list'> extends true ? Item<T> : T;
type IsObjectAndKey<A, B> = All<[IsOnly<A, 'object'>, IsOnly<B, Sort<Scalar>>]>;

/** Numbers and text are compared by their spelling, but an object only with an object. */
export type CannotChoose<Source, Choice> = true extends
  IsObjectAndKey<Chosen<Source>, Choice> | IsObjectAndKey<Choice, Chosen<Source>>
  ? true
  : false;

/** Without `strictNullChecks`, any type may be `undefined`. */
export type IsAlwaysList<T> = undefined extends T ? false : null extends T ? false : IsOnly<T, 'list'>;
