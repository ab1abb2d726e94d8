// The variants of a union that are left inside a `bind:if`. `Holds` is false under its negation.
import type { Blank, IsOpen, Keys, Overlap, Present, Scalar } from './logic.js';

/** A variant that lacks the member has no value there. */
type ValueIn<T, Key> = Key extends Keys<T> ? T[Key & keyof T] : undefined;

/** A condition that no variant can meet tells nothing. */
type OrAll<Some, T> = IsOpen<T> extends true ? T : [Some] extends [never] ? T : Some;

/** The answers that each test may give for a value. */
type Truth<Value> = unknown extends Value
  ? boolean
  : Value extends Blank | false | 0 | ''
    ? false
    : Value extends object | true
      ? true
      : '' extends Value
        ? boolean
        : 0 extends Value
          ? boolean
          : Value extends string | number
            ? true
            : boolean;

type Equality<Value, Text> = unknown extends Value
  ? boolean
  : Value extends Blank
    ? false
    : Value extends Scalar
      ? `${Value}` extends Text
        ? true
        : Overlap<`${Value}`, Text> | false
      : boolean;

type ByTruth<T, Key, Holds> = T extends unknown ? (Holds extends Truth<ValueIn<T, Key>> ? T : never) : never;
type ByValue<T, Key, Holds, Text> = T extends unknown
  ? Holds extends Equality<ValueIn<T, Key>, Text>
    ? T
    : never
  : never;

export type NarrowByTruth<T, Key, Holds> = OrAll<ByTruth<Present<T>, Key, Holds>, T>;

/** `Text` has the spellings of the literal. */
export type NarrowByValue<T, Key, Holds, Text> = OrAll<ByValue<Present<T>, Key, Holds, Text>, T>;
