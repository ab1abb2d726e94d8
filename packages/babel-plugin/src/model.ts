// What a file declares, whichever way it was written. `read/` makes it, `check/` judges it and `emit/` builds from it.
import type { NodePath, types as t } from '@babel/core';

export type ClassMember = t.ClassBody['body'][number];
export type Field = t.ClassProperty | t.ClassAccessorProperty;
export type Accessibility = 'public' | 'protected' | 'private';

/** A statement through which the file reaches the runtime. */
export interface RuntimeImport {
  statement: t.ImportDeclaration | t.VariableDeclaration | t.TSImportEqualsDeclaration;
  specifier: string;
}

/** A local name for one of the runtime's exports, or for all of them. */
export interface ImportedName extends RuntimeImport {
  local: string;
  /** Absent for a namespace. */
  imported: string | undefined;
  isTypeOnly: boolean;
  /** The specifier, property or declarator that binds it. */
  node: t.Node;
}

export interface FileModel {
  program: NodePath<t.Program>;
  isTypeScript: boolean;
  hasLegacyDecorators: boolean;
  imports: ImportedName[];
  /** The classes that use our decorators. */
  classes: ClassModel[];
  /** The model of any class in the file. */
  outline(path: NodePath<t.Class>): ClassModel;
}

/** A member as the user wrote it. */
export interface Member {
  /** With the `#` of a private name. */
  name: string;
  isStatic: boolean;
  /** `assigned` is a name that only `this.name = …` or a parameter property creates. */
  kind: 'field' | 'method' | 'get' | 'set' | 'assigned';
  node: t.Node;
  /** Of a method, or of the function literal in a field. */
  parameters: t.Node[] | undefined;
}

/** A name given as text, and where. */
export interface NameReference {
  name: string;
  node: t.Node;
}

export const DELEGATE_OPTIONS = [
  'validateValue',
  'propertyChanged',
  'propertyChanging',
  'coerceValue',
  'defaultValueCreator',
] as const;

export type DelegateOption = (typeof DELEGATE_OPTIONS)[number];

export type Delegate = { expression: t.Expression } | NameReference;

export interface PropertyOptions {
  name?: NameReference;
  defaultValue?: t.Expression;
  defaultBindingMode?: t.Expression;
  /** The value of `defaultBindingMode`, when it is a member of `BindingMode`. */
  knownMode?: number;
  returnType?: t.Expression;
  declaringType?: t.Expression;
  equals?: t.Expression;
  delegates: Partial<Record<DelegateOption, Delegate>>;
}

export type BuiltIn = 'String' | 'Number' | 'Boolean' | 'BigInt' | 'Array' | 'Function' | 'Object';

export interface PropertyModel {
  name: string;
  /** Where errors about the name point. */
  nameNode: t.Node;
  /** The name of the static that holds the descriptor. */
  staticName: string;
  isReadOnly: boolean;
  isAttached: boolean;
  /** Whether the user wrote the accessors. */
  hasOwnAccessors: boolean;
  accessibility: Accessibility | undefined;
  isOverride: boolean;
  docComment: t.Comment | undefined;

  /** The annotation of the value, if there is one. */
  type: t.TSType | undefined;
  isOptional: boolean;
  /** The member whose type is the value's type: itself, its first parameter, or the descriptor's type argument. */
  typedBy: { member: string; as: 'value' | 'parameter' | 'descriptor' } | undefined;
  /** What the annotation or the default shows of the type. */
  builtIn: BuiltIn;

  initializer: t.Expression | undefined;
  /** Whether the initializer is provably the same for all objects. */
  isConstant: boolean;
  options: PropertyOptions;
  /** A method that is called after each change, beside any in the options. */
  changedMethod: NameReference | undefined;

  /** The instance field that the generated members replace. */
  field: Field | undefined;
  /** Statics without a value, which the generated ones replace. */
  placeholder: t.ClassProperty | undefined;
  keyPlaceholder: t.ClassProperty | undefined;
  /** Assignments to a read-only property inside its class. */
  ownWrites: NodePath<t.MemberExpression>[];
}

export interface CommandModel {
  name: string;
  methodName: string;
  method: t.ClassMethod;
  isAsync: boolean;
  canExecute: NameReference | undefined;
  /** What `AsyncCommand` gets. */
  runOptions: Record<string, t.Expression | undefined>;
  docComment: t.Comment | undefined;
}

/** A getter under `@computedProp`. */
export interface ComputedModel {
  name: string;
  member: t.ClassMethod;
  equals: t.Expression | undefined;
  keepAlive: t.Expression | undefined;
}

/** A getter under `@dependsOn`, or a method under `@propertyChangedFor`. */
export interface ReactionModel {
  name: string;
  member: t.ClassMethod;
  triggers: NameReference[];
}

export interface ClassModel {
  path: NodePath<t.Class>;
  /** Its own name, or the one that it is assigned to. */
  name: string | undefined;
  /** A model when the base class is in the same file. `unknown` may have any member. */
  base: ClassModel | 'BindableObject' | 'none' | 'unknown';
  /** Those in the same file. */
  subclasses: ClassModel[];
  members: Member[];
  /** Whether a decorator, a computed key or a merged declaration may give it members that are not listed. */
  isOpen: boolean;
  /** Our decorators, which the output must not have. */
  decorators: Set<t.Decorator>;
  /** Where the first of them came from. */
  source: RuntimeImport | undefined;

  properties: PropertyModel[];
  commands: CommandModel[];
  computed: ComputedModel[];
  dependents: ReactionModel[];
  changeHandlers: ReactionModel[];
}

export function labelOf(owner: ClassModel, member?: string): string {
  return [owner.name ?? '(anonymous class)', member].filter((part) => part !== undefined).join('.');
}
