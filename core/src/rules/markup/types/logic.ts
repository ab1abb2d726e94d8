// What all rules are built from.

export type Blank = null | undefined | void;
export type Present<T> = T extends Blank ? never : T;
export type IsNever<T> = [T] extends [never] ? true : false;

/** TypeScript remembers the result of a conditional type, but not that of `keyof`, which is slow for an element. */
export type Keys<T> = T extends unknown ? keyof T : never;

export type Not<Answer> = [Answer] extends [true] ? false : true;
export type All<Answers extends unknown[]> = [Answers[number]] extends [true] ? true : false;
export type If<Answer, Then, Else> = [Answer] extends [true] ? Then : Else;

/** Also true for a name that does not resolve. */
export type IsAny<T> = [unknown] extends [T] ? ([T] extends [0] ? true : false) : false;

/** Whether the type says nothing about its values, as `any`, `unknown`, `object` and a bare `null` do. */
export type IsOpen<T> = [unknown] extends [T]
  ? true
  : [T] extends [Blank]
    ? true
    : [object] extends [T]
      ? IsNever<keyof Present<T>>
      : false;

/** `Fits` has an answer for each member of `T`. */
export type NoneFits<T, Fits> = IsOpen<T> extends true ? false : true extends Fits ? false : true;

export type Overlap<A, B> = [A] extends [B] ? true : [B] extends [A] ? true : false;
export type Scalar = string | number | bigint | boolean;

/** Whether a type of strings or numbers has no end of values. A brand on it makes no difference. */
export type IsWide<T extends string | number> = Record<never, never> extends Record<T, true> ? true : false;
