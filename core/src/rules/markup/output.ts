// What the generator gives: TypeScript, the questions that it puts to TypeScript, and the way back to the markup.
import type { CheckCode } from '../../findings/codes.js';
import type { Excuse } from '../../findings/excuses.js';
import type { Explanation, Span } from '../../findings/finding.js';
import type { Attribute, Element } from '../../model/element.js';
import type { MemberTrait } from '../../model/facts.js';
import type { Lineage } from '../../model/lineage.js';

/** A type, as the generated code spells it. */
export type Type = string;

/** A type that must be `true`, or one that must not. */
export type Condition = Type | { readonly not: Type };

/** What a message may want to know. A host that cannot tell answers with nothing. */
export interface Oracle {
  nameOf(type: Type): string | undefined;
  membersOf(type: Type): string[];
  /** Of the member or export that the type ends in. Undefined if there is none. */
  traitsOf(type: Type): MemberTrait[] | undefined;
}

/** A possible mistake. */
export interface Check {
  readonly code: CheckCode;
  readonly span: Span;
  /** It is one if all of these hold. */
  readonly when: readonly Condition[];
  /** Where the attribute begins, if it is about a binding. */
  readonly binding: number | undefined;
  /** Undefined if, on a closer look, there is none. */
  describe(oracle: Oracle): Explanation | undefined;
  /** The message alone. */
  explain(oracle: Oracle): string | undefined;
  /** For a missing member, so that a host can have TypeScript say it in its own words. */
  readonly access?: { owner: Type; key: string };
}

/** A name that is the same in both texts. */
export interface Mapping {
  readonly generated: number;
  readonly original: number;
  readonly length: number;
  /** Set if the markup spells it otherwise, as `star-count` for `starCount`. */
  readonly originalLength?: number;
  /** For a step of a path, the type that it is read from. */
  readonly owner?: Type;
  /** Whether it is part of an attribute's name, which is written in kebab case. */
  readonly isInName?: boolean;
}

/** A `bind:` attribute, for which an editor may be asked what can be typed there. */
export interface Site {
  readonly attribute: Attribute;
  readonly element: Element;
  /** The element's type, and what the sources say of its class. */
  readonly type: Type;
  readonly lineage: Lineage | undefined;
}

export interface Generated {
  /** Statements. They need `importRules`, and for a template they stand in a static block of its class. */
  readonly text: string;
  /** In the order of the text. */
  readonly mappings: readonly Mapping[];
  /** Only code for an editor has these. */
  readonly sites: readonly Site[];
  readonly checks: readonly Check[];
  /** For each type, the offsets of the variable that has it and of its last character. */
  readonly places: ReadonlyMap<Type, { name: number; last: number }>;
  /** Where each binding's attribute begins. */
  readonly bindings: ReadonlySet<number>;
  /** For a template, whether its class is a control. If not, all the rest is void. */
  readonly guard: Type | undefined;
  /** The specifiers that the code imports types from. */
  readonly modules: ReadonlySet<string>;
  readonly excuses: readonly Excuse[];
}
