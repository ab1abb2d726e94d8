// The types of elements, and of their members and events.
/* eslint-disable @typescript-eslint/no-explicit-any */
import type { IsAny, IsOpen, Keys } from './logic.js';
import type { Has } from './paths.js';
import type { IsOnly } from './values.js';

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
/** Anyone can make up an event. */
export type EventOf<Name> = OrOpen<Lookup<HTMLVideoElementEventMap, Name, any>>;

type EventsIn<Member> = Member extends { declaredEvents: infer Events } ? Events : never;
/** The type argument of a `ContentView`, which that keeps in a member with a symbol for its name. */
export type DeclaredEvents<T> = IsOpen<T> extends true ? object : EventsIn<T[keyof T & symbol]>;
/** A custom element may raise an event that it does not declare, also under a name that the browser has. */
export type RaisedBy<T, Name> =
  Name extends Keys<DeclaredEvents<T>> ? Raised<CustomEvent<Lookup<DeclaredEvents<T>, Name, any>>> : any;

/** The value of the property that a descriptor stands for. */
export type Described<Class, Name> =
  IsAny<Class> extends true ? any : Lookup<Class, Name, any> extends { defaultValue: infer Value } ? Value : any;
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

export type MayBeBindable<T> = IsOpen<T> extends true ? true : Has<T, 'bindingContextChanged'>;

/** For `Writer.written`. `Read` stands in where the member cannot be assigned. */
export type Infer = <T>() => T;
export type Written<Assigner, Read> = Assigner extends () => infer T ? (unknown extends T ? Read : T) : Read;
