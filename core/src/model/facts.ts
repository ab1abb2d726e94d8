// What a source says about classes, elements and converters, as plain data. No type checker knows these things.
import type { Template } from '@bindable-props/babel-plugin/tools';
import type { Excuse } from '../findings/excuses.js';
import type { Finding, Span } from '../findings/finding.js';
import type { Source } from './compile.js';

/** An expression that may give a class, as far as its own file shows. `follow.ts` works out which. */
export type ClassReference =
  /** A class of the same file. */
  | { start: number }
  /** An import. The name of a whole module is `*`. */
  | { specifier: string; name: string }
  | { global: string }
  | { object: ClassReference; member: string }
  /** A function of the same file, by its offset. If it returns a class, it is a mixin. */
  | { function: number; returns: ClassReference | undefined }
  | { parameter: number; of: number }
  | { callee: ClassReference; arguments: (ClassReference | undefined)[] };

/** A doc comment. */
export interface Doc {
  /** Its text, up to its first tag. */
  readonly description: string | undefined;
  readonly tags: readonly { readonly tag: string; readonly text: string }[];
}

export interface PropertyFacts {
  name: string;
  isReadOnly: boolean;
  isPublic: boolean;
  /** Whether a call of `Create` declares it. Its type and its access are then not known. */
  isHandMade?: boolean;
  /** Its `defaultBindingMode`; `unknown` if that is an expression. */
  mode: number | 'unknown' | undefined;
  /** As the source spells them. */
  type?: string | undefined;
  defaultValue?: string | undefined;
  doc?: Doc | undefined;
}

export interface AttachedFacts extends PropertyFacts {
  /** The static member that holds its descriptor. */
  descriptor: string;
}

export interface EventFacts {
  readonly name: string;
  /** That of the event object, as the source shows it. */
  readonly type: string;
  readonly doc?: Doc | undefined;
}

/** A public member that is no bindable property, as the source spells it. */
export interface Signature {
  readonly name: string;
  readonly isStatic: boolean;
  readonly isReadOnly: boolean;
  /** Of a method, what it returns. */
  readonly type: string | undefined;
  /** Of a method only. */
  readonly parameters: readonly ParameterFacts[] | undefined;
  readonly doc: Doc | undefined;
}

export interface ParameterFacts {
  readonly name: string;
  readonly type: string | undefined;
  readonly defaultValue: string | undefined;
  readonly isOptional: boolean;
  readonly isRest: boolean;
}

/** `silent-field` and `silent-getter` announce no change. `read-only` cannot be written, whatever its type says. */
export type MemberTrait = 'silent-field' | 'silent-getter' | 'read-only';

export interface MemberFacts {
  name: string;
  /** An offset inside its declaration. */
  at: number;
  isWritable: boolean;
  /** Whether it is written by a setter, which may take another type than its getter gives. */
  hasSetter: boolean;
  /** Whether it is only a type, as a field with `declare` is. */
  isAmbient?: boolean;
  /** As its declaration alone shows them. `Survey.traitsOf` also knows what is announced by hand. */
  traits: MemberTrait[];
}

/** How a class calls `onPropertyChanged`. */
export interface Announcements {
  readonly names: readonly string[];
  /** The methods that announce a name which they are given. */
  readonly forwarders: readonly string[];
  /** The texts that the class passes to its own methods. */
  readonly passed: readonly { method: string; text: string }[];
}

/** A name in quotes in a decorator, as in `@dependsOn('first')`. */
export interface Trigger {
  readonly name: string;
  readonly span: Span;
  /** The decorator or the option, and the member that has it. */
  readonly usedBy: string;
  readonly member: string;
}

/** A member that the plugin generates, as a line for the class's body. */
export interface Placeholder {
  text: string;
  /** Where the name stands from which it was made. */
  origin: Span;
}

/** The steps from a control to a value. Null stands for an item of a list. */
export type Route = readonly (string | null)[];

/** A `<slot bind:item>`. */
export interface ItemSlot {
  readonly name: string;
  /** Undefined if the item does not come from the control's members. */
  readonly route?: Route | undefined;
  /** Set if its name is bound, so that it may show any template. It is the item's member that gives the name, if one does. */
  readonly chosenBy?: string | true | undefined;
}

/** A base class whose members are all known. */
export type Root = 'ContentView' | 'Behavior' | 'HTMLElement';

/** What a library's manifest says in place of a template and methods. */
export interface Published {
  readonly packageName: string;
  /** Undefined unless `bindable-props manifest` wrote the facts. Then types must tell the members. */
  readonly root: Root | undefined;
  readonly isBindable: boolean;
  readonly userValues: readonly string[];
  readonly itemSlots: readonly ItemSlot[] | undefined;
  /** Those of another library's element, each with the member that it sets. */
  readonly attributes: readonly { name: string; member: string | undefined }[];
}

export interface ClassFacts {
  /** For a library's class, its manifest. */
  file: string;
  name: string | undefined;
  start: number;
  /** The offset of its closing brace. */
  bodyEnd: number;
  exportName: string | undefined;
  typeParameters: string[];
  isAbstract: boolean;
  /** Whether something adds members to it that are not listed. */
  isOpen: boolean;
  doc: Doc | undefined;
  /** `unknown` is a base that only running the code would show. */
  base: ClassReference | 'unknown' | undefined;
  properties: PropertyFacts[];
  attached: AttachedFacts[];
  signatures: Signature[];
  /** Those of its instances. */
  members: MemberFacts[];
  commands: string[];
  /** The members that its commands assign, also through its other methods. */
  commandWrites: string[];
  announcements: Announcements;
  /** The methods that are named like a hook, and that no decorator refers to. */
  hooks: { name: string; span: Span }[];
  /** Its methods for the browser's callbacks that never mention `super`. */
  sealedCallbacks: { name: string; span: Span }[];
  /** The members that its decorators name. */
  triggers: Trigger[];
  placeholders: Placeholder[];
  template: Template | undefined;
  /** Whether it has a descriptor whose name is worked out at run time. */
  hasHiddenProperties: boolean;
  isFormField: boolean;
  /** Undefined unless the source spells it out. */
  formProperty?: string | undefined;
  reflected: string[];
  /** The events that it declares, or raises by a literal name. */
  events: EventFacts[];
  published?: Published;
}

export interface Definition {
  tag: string;
  file: string;
  at: number;
  owner: ClassReference | undefined;
  /** Code that gives the class at the end of the file. */
  expression: string | undefined;
}

/** An import or a re-export that is not only of types. */
export interface Load {
  readonly specifier: string;
  /** The imported names that the code uses. */
  readonly names: readonly string[];
  /** Whether TypeScript drops it, unless the tsconfig says otherwise: it has names, and the code uses none. */
  readonly isIdle: boolean;
}

export interface ModuleFacts {
  readonly exports: ReadonlyMap<string, ClassReference | undefined>;
  /** The specifiers of its `export *` statements. */
  readonly starExports: readonly string[];
  readonly loads: readonly Load[];
  /** Whether it loads a module whose name is worked out later, by the bundler or at run time. */
  readonly hasHiddenLoads: boolean;
}

export interface SourceFacts extends Source {
  /** Undefined if the file has not been parsed, since no word in it is of interest. */
  module: ModuleFacts | undefined;
  classes: ClassFacts[];
  definitions: Definition[];
  /** The tags that it adds to `HTMLElementTagNameMap`. */
  declaredTags: string[];
  converters: string[];
  /** Whether it defines an element, or registers a converter, under a name that is worked out at run time. */
  hasHiddenTags: boolean;
  hasHiddenConverters: boolean;
  /** Each name in its code, or in quotes, that has the form of a hook. The declarations are among them. */
  hookMentions: string[];
  /** Of the rules that need this file alone. They run while it is parsed. */
  findings: Finding[];
  excuses: Excuse[];
}
