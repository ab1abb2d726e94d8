import type { NodePath, types as t } from '@babel/core';
import { findNode, isFunctionLiteral, typeParameterNames } from '../ast.js';
import type { ClassModel, FileModel, PropertyModel } from '../model.js';
import type { Builder, MemberName } from './builder.js';
import { identifierFrom, NamePool } from './name-pool.js';
import type { RuntimeImports } from './runtime-imports.js';

/** What all classes of a file share. */
export interface FileContext {
  build: Builder;
  file: FileModel;
  names: NamePool;
  imports: RuntimeImports;
}

/** The class that is being emitted, and the ways to refer to it and its parts. */
export class ClassContext {
  readonly build: Builder;
  readonly file: FileModel;
  readonly owner: ClassModel;
  readonly scope: NodePath['scope'];
  readonly className: string;
  readonly #imports: RuntimeImports;
  readonly #names: NamePool;
  readonly #keyNames: Map<PropertyModel, MemberName> = new Map();

  constructor({ build, file, names, imports }: FileContext, owner: ClassModel) {
    this.build = build;
    this.file = file;
    this.owner = owner;
    this.scope = owner.path.scope;
    this.#imports = imports;
    this.#names = new NamePool(owner.path.node);
    this.className = owner.path.node.id?.name ?? this.#nameAnonymousClass(names);
  }

  /** A private name that the class does not use, with its `#`. */
  privateName(wanted: string): string {
    // `#constructor` is the one private name that the language forbids.
    return this.#names.take(`#${wanted === 'constructor' ? '_constructor' : identifierFrom(wanted)}`);
  }

  /** A parameter name that hides nothing which generated code refers to. */
  parameter(wanted: string): string {
    const isNeeded = wanted === this.className || this.file.imports.some(({ local }) => local === wanted);
    return isNeeded ? this.parameter(`_${wanted}`) : wanted;
  }

  runtime(name: string, scope: NodePath['scope'] = this.scope): t.Identifier {
    return this.build.id(this.#imports.nameOf(name, scope));
  }

  runtimeType(name: string, typeArguments?: t.TSType[]): t.TSType {
    return this.#imports.typeOf(name, this.scope, name === 'BindableProperty', typeArguments);
  }

  classValue(): t.Identifier {
    return this.build.id(this.className);
  }

  /** The instance type. A static member cannot mention the class's type parameters, and has `any` for each. */
  classType(isStatic: boolean): t.TSType {
    const { build } = this;
    const typeArguments: t.TSType[] = typeParameterNames(this.owner.path.node).map((name) =>
      isStatic ? build.t.tsAnyKeyword() : build.typeNamed(name),
    );
    return build.typeNamed(this.className, typeArguments);
  }

  descriptor(property: PropertyModel): t.MemberExpression {
    return this.build.member(this.classValue(), property.staticName);
  }

  /**
   * Where a read-only key is kept: in the user's placeholder, or else in a private static. A decorator may put a
   * subclass in the class's place, which would inherit no private static, so there a symbol of the module hides it.
   */
  keyName(property: PropertyModel): MemberName {
    let found = this.#keyNames.get(property);
    if (!found) {
      const name = `${property.staticName}Key`;
      if (property.keyPlaceholder) found = name;
      else if (this.foreignDecorators(this.owner.path.node).length) found = { symbol: this.#imports.addSymbol(name) };
      else found = this.privateName(name);
      this.#keyNames.set(property, found);
    }
    return found;
  }

  key(property: PropertyModel): t.MemberExpression {
    return this.build.member(this.classValue(), this.keyName(property));
  }

  /** Marks an initializer as free of effects. Reading a member counts as one, unless that too is inside a pure call. */
  droppable(expression: t.Expression): t.Expression {
    const { build } = this;
    const parts: t.Node[] = expression.type === 'CallExpression' ? expression.arguments : [expression];
    const readsMember = parts.some((part) =>
      findNode(part, ({ type }) => type === 'MemberExpression', isFunctionLiteral),
    );
    return build.pure(readsMember ? build.expression`(() => ${expression})()` : expression);
  }

  /** Public, since a minifier drops a private static that nothing reads. Named for the class, so as to override nothing. */
  staticName(prefix: string): string {
    let name = prefix + this.className;
    while (this.owner.members.some((member) => member.name === name)) name += '_';
    return name;
  }

  foreignDecorators(node: t.Node | undefined): t.Decorator[] {
    const { decorators } = (node ?? {}) as Partial<t.ClassProperty>;
    return decorators?.filter((decorator) => !this.owner.decorators.has(decorator)) ?? [];
  }

  /** Members must be able to name their class. It keeps the name that it was given, where that changes no meaning. */
  #nameAnonymousClass(fileNames: NamePool): string {
    const { name, path } = this.owner;
    const isConst = path.parentPath.isVariableDeclarator() && !!name && !!path.scope.getBinding(name)?.constant;
    const canKeep = !!name && this.build.t.isValidIdentifier(name) && (isConst || !this.#names.has(name));
    const chosen = canKeep ? name! : fileNames.take(`_${identifierFrom(name ?? 'Class')}`);
    path.node.id = this.build.id(chosen);
    return chosen;
  }
}
