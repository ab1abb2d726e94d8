// What a source says about classes, elements and converters, as plain data. No type checker knows these things.
import type { TextPiece } from '@bindable-props/babel-plugin/tools';
import type { Source } from '../compile.js';

/** A class of the same file, by its `start`, or one that the file imports. */
export type ClassReference = { start: number } | { specifier: string; name: string } | { global: string };

export interface PropertyFacts {
  name: string;
  isReadOnly: boolean;
  isPublic: boolean;
  /** Its `defaultBindingMode`; `unknown` if that is an expression. */
  mode: number | 'unknown' | undefined;
  /** As the source spells them. */
  type: string | undefined;
  defaultValue: string | undefined;
  description: string | undefined;
}

/**
 * `silent-field` and `silent-getter` announce no change. `read-only` cannot be written, whatever its type says.
 */
export type MemberTrait = 'silent-field' | 'silent-getter' | 'read-only';

export interface MemberFacts {
  name: string;
  /** An offset inside its declaration. */
  at: number;
  isWritable: boolean;
  traits: MemberTrait[];
}

/** A member that the plugin generates, as a line for the class's body. */
export interface Placeholder {
  text: string;
  /** Where the name stands from which it was made. */
  origin: { start: number; end: number };
}

export interface ClassFacts {
  file: string;
  name: string | undefined;
  start: number;
  /** The offset of its closing brace. */
  bodyEnd: number;
  exportName: string | undefined;
  isGeneric: boolean;
  description: string | undefined;
  /** `unknown` is a base that only running the code would show, as that of a mixin. */
  base: ClassReference | 'unknown' | undefined;
  properties: PropertyFacts[];
  /** Those of its instances. */
  members: MemberFacts[];
  placeholders: Placeholder[];
  /** `pieces` is undefined if the template is made at run time. */
  template: { at: number; pieces: TextPiece[] | undefined } | undefined;
  /** Whether it has a descriptor that the plugin did not make. */
  hasHandMadeProperties: boolean;
  isFormField: boolean;
  /** The properties that its user edits, as one does the value of an input. */
  userValues: string[];
  reflected: string[];
  /** The events that it raises by a literal name. */
  events: string[];
}

export interface Definition {
  tag: string;
  file: string;
  at: number;
  owner: ClassReference | undefined;
  /** Code that gives the class at the end of the file. */
  expression: string | undefined;
}

export interface SourceFacts extends Source {
  classes: ClassFacts[];
  definitions: Definition[];
  /** The tags that it adds to `HTMLElementTagNameMap`. */
  declaredTags: string[];
  converters: string[];
  /** Whether it defines an element, or registers a converter, under a name that is worked out at run time. */
  hasHiddenTags: boolean;
  hasHiddenConverters: boolean;
}
