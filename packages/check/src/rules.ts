// The rules of bindings, as types. Generated code imports them, and the project's TypeScript works them out.
// A type whose name is a question gives `true` or `false`. Where a union is asked, one member that fits is enough.
/// <reference lib="es2020" preserve="true" />
/// <reference lib="dom" preserve="true" />
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type */

type Blank = null | undefined | void;
type Present<T> = T extends Blank ? never : T;
type IsNever<T> = [T] extends [never] ? true : false;

/** TypeScript remembers the result of a conditional type, but not that of `keyof`, which is slow for an element. */
type Keys<T> = T extends unknown ? keyof T : never;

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
type NoneFits<T, Fits> = IsOpen<T> extends true ? false : true extends Fits ? false : true;

// Paths

type Having<T, Key> = T extends Blank ? never : Key extends Keys<T> ? T : never;

export type Has<T, Key> = IsOpen<T> extends true ? false : Not<IsNever<Having<T, Key>>>;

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

type MemberAt<T, Key, Index> = Key extends keyof T ? [T[Key]] : Index extends keyof T ? [T[Index]] : never;
type Entries<T, Key, Index, InBrackets> = T extends Blank
  ? never
  : [InBrackets, T] extends [true, { get(key: never): infer Value }]
    ? [Value]
    : MemberAt<T, Key, Index>;

/** A step in brackets, or one that is a number. `Index` is the key as a number, or `never`. */
export type Entry<T, Key, Index, InBrackets> = IsOpen<T> extends true ? any : Unbox<Entries<T, Key, Index, InBrackets>>;
type Unbox<Box> = [Box] extends [never] ? any : Box extends [infer Value] ? Value : never;

export type LacksEntry<T, Key, Index, InBrackets> =
  IsOpen<T> extends true ? false : IsNever<Entries<T, Key, Index, InBrackets>>;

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

// Values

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

/** A value of `Temporal` is an object that a date input takes too. */
type SortsOf<T> = Sort<T> | (T extends { [Symbol.toStringTag]: `Temporal.${string}` } ? 'temporal' : never);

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

type Overlap<A, B> = [A] extends [B] ? true : [B] extends [A] ? true : false;
type Scalar = string | number | bigint | boolean;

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
    ? Record<never, never> extends Record<T, true>
      ? true
      : Text extends `${T}`
        ? true
        : false
    : Sort<T> extends Sorts
      ? true
      : false;

/** `Sorts` are those that `Text` converts to. */
export type RefusesText<T, Text, Sorts> = NoneFits<T, ReadsText<T, Text, Sorts>>;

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

// Commands

interface CommandLike {
  execute(parameter: never): unknown;
  canExecute(parameter: never): unknown;
  canExecuteChanged: unknown;
}

export type IsNoCommand<T> = NoneFits<T, T extends CommandLike ? true : false>;

type Parameters<T> = T extends { execute(...values: infer Values): unknown }
  ? Values extends []
    ? [any]
    : [Values[0]]
  : never;

export type Parameter<T> = IsOpen<T> extends true ? any : Unbox<Parameters<T>>;

/** A parameter is passed as it is. */
export type CannotPass<From, To> = IsOpen<To> extends true ? false : NoneFits<From, Passes<Present<From>, Present<To>>>;
type Passes<From, To> = From extends unknown ? (To extends unknown ? Overlap<From, To> : never) : never;

export type IsRequired<T> = undefined extends T ? false : null extends T ? false : Not<IsOpen<T>>;

// Elements

type Lookup<Table, Key, Otherwise> = Key extends Keys<Table> ? Table[Key] : Otherwise;

export type Html<Tag> = Lookup<HTMLElementTagNameMap, Tag, Lookup<HTMLElementDeprecatedTagNameMap, Tag, HTMLElement>>;
export type Svg<Tag> = Lookup<SVGElementTagNameMap, Tag, SVGElement>;
export type MathMl = MathMLElement;
export type Custom<Tag> = Lookup<HTMLElementTagNameMap, Tag, any>;
export type Tags = HTMLElementTagNameMap;
export type Events = DocumentEventMap | WindowEventMap | HTMLVideoElementEventMap;

/** An event whose members that lead to an element or to data are open: any element inside may have raised it. */
type Raised<Kind> = Kind & { readonly target: any; readonly currentTarget: any; readonly relatedTarget: any };
type OrOpen<Kind> = IsAny<Kind> extends true ? any : Kind extends CustomEvent ? Kind : Raised<Kind>;
/** Anyone can make up an event, and a custom element may raise its own under a name that the browser has too. */
export type EventOf<Name, IsCustom> = IsCustom extends true ? any : OrOpen<Lookup<HTMLVideoElementEventMap, Name, any>>;
export type Styles = CSSStyleDeclaration;

export type IsControl<T> =
  IsAny<T> extends true
    ? false
    : T extends { bindingContextChanged: any; formStateRestoreCallback: any }
      ? true
      : false;

type LowerNames<T> = { [Key in keyof T as string extends Key ? never : Lowercase<Key & string>]-?: Key };

/** The key that an attribute's name stands for, or `never`. `Guess` is its usual spelling, which is quick to try. */
export type KeyFor<T, Guess extends string> =
  string extends Keys<T>
    ? Lookup<LowerNames<T>, Lowercase<Guess>, never>
    : Guess extends Keys<T>
      ? Guess
      : Lookup<LowerNames<T>, Lowercase<Guess>, never>;

export type MemberOf<T, Key> = IsOpen<T> extends true ? any : [Key] extends [never] ? any : Lookup<T, Key, any>;

/** A method is no target. An event handler is refused before this is asked. */
export type LacksTarget<T, Key> =
  IsOpen<T> extends true ? false : [Key] extends [never] ? true : IsOnly<MemberOf<T, Key>, 'function'>;

/** Whether the member is one that a custom element adds to `Base`. Of an element without a type, any may be. */
export type IsOwn<T, Base, Key> =
  IsOpen<T> extends true ? true : [Key] extends [never] ? false : Key extends Keys<Base> ? false : true;
