import type { BindableProperty } from '@bindable-props/runtime';
import type { Markup } from './markup.js';
import type { Meaning } from './meaning.js';

export interface Attribute {
  readonly name: string;
  readonly text: string;
}

/** A `bind:` attribute that has been read. It is plain data, so all copies of a template share it. */
export interface Directive extends Attribute, Meaning {
  readonly markup: Markup;
  /** The bindable property, if it is bound to one. */
  readonly property: BindableProperty | undefined;
  /** What the first element that was bound had before. The other copies had the same. */
  original?: unknown;
}

/** One that is faulty. */
export interface Mistake extends Attribute {
  readonly error: unknown;
}

/** What came of reading an attribute. */
export interface Reading {
  result: Directive | Mistake;
  /** That of the converters when it was read. */
  version: number;
}
