// The paths that the compiler accepts for a source type.
import type { BindableObject } from '../properties/bindable-object.js';

type Leaf = number | boolean | bigint | symbol | ((...values: never) => unknown);

/** Types whose members lead on almost without end, such as DOM nodes. Only their first step is checked. */
type Vast = { readonly nodeType: number };

type Machinery = Exclude<keyof BindableObject, 'bindingContext' | 'bindingParent'>;

type Names<Source> = Exclude<keyof Source & string, Source extends BindableObject ? Machinery : never>;

type Unchecked = `.${string}` | `[${string}`;

/** What may follow a value of type `Value`. Each step takes one element from `Depth`. */
type Tails<Value, Depth extends unknown[]> = unknown extends Value
  ? Unchecked
  : Value extends Leaf | null | undefined
    ? never
    : Value extends string
      ? '.length' | `[${number}]`
      : Depth extends [unknown, ...infer Rest]
        ? `.${Members<Value, Value extends Vast ? [] : Rest>}` | Indexers<Value, Rest>
        : Unchecked;

/** A member that may be absent can have a question mark. */
type Spellings<Source, Name extends keyof Source & string> = undefined extends Source[Name] ? Name | `${Name}?` : Name;

type Members<Source, Depth extends unknown[]> = {
  [Name in Names<Source>]: Source[Name] extends Leaf
    ? Name
    : `${Spellings<Source, Name>}${'' | (Name extends 'bindingParent' ? Unchecked : Tails<Source[Name], Depth>)}`;
}[Names<Source>];

type Indexed<Key extends string | number, Item, Depth extends unknown[]> = `[${Key}]` | `[${Key}]${Tails<Item, Depth>}`;

type Indexers<Source, Depth extends unknown[]> = Source extends readonly (infer Item)[]
  ? Indexed<number, Item, Depth>
  : Source extends { get(key: infer Key): infer Item }
    ? Indexed<Key & (string | number), Item, Depth>
    : string extends keyof Source
      ? Indexed<string, Source[keyof Source], Depth>
      : number extends keyof Source
        ? Indexed<number, Source[number & keyof Source], Depth>
        : never;

type Depth = [1, 2, 3];

/** The paths into `Source`. The first four steps are checked; any text passes when the type is unknown. */
export type BindingPath<Source> = unknown extends Source
  ? string
  : Source extends Leaf | null | undefined
    ? '.'
    : '.' | Members<Source, Source extends Vast ? [] : Depth> | `${'' | '.'}${Indexers<Source, Depth>}`;
