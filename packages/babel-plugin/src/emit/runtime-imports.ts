import type { NodePath, types as t } from '@babel/core';
import { walk } from '../ast.js';
import type { FileModel, ImportedName, RuntimeImport } from '../model.js';
import { isDecoratorName, RUNTIME } from '../names.js';
import { isFilePath } from '../plugin-options.js';
import { isTypeScriptValue } from '../scope.js';
import type { Builder } from './builder.js';
import { identifierFrom, type NamePool } from './name-pool.js';

/** Gives generated code the runtime's exports, in the module style that the file has. */
export class RuntimeImports {
  readonly #build: Builder;
  readonly #file: FileModel;
  readonly #names: NamePool;
  readonly #source: RuntimeImport;
  readonly #added: Map<string, { local: string; isType: boolean }> = new Map();
  readonly #symbols: t.Statement[] = [];
  #namespaceName: string | undefined;

  constructor(build: Builder, file: FileModel, names: NamePool) {
    this.#build = build;
    this.#file = file;
    this.#names = names;
    const sources = file.classes.map((owner) => owner.source!);
    this.#source = sources.find(({ specifier }) => specifier === RUNTIME) ?? sources[0]!;
  }

  /** The local name of an export, as seen from `scope`. */
  nameOf(name: string, scope: NodePath['scope'], isType: boolean = false): string {
    const own = this.#file.imports.find(
      ({ imported, isTypeOnly, local }) =>
        imported === name &&
        !isTypeOnly &&
        scope.getBinding(local) === this.#file.program.scope.getBinding(local) &&
        !isTypeScriptValue(local, scope),
    );
    if (own && own.statement.type === 'ImportDeclaration') return own.local;
    if (!this.#added.has(name)) {
      this.#added.set(name, { local: this.#names.take(this.#names.has(name) ? `_${name}` : name), isType });
    }
    return this.#added.get(name)!.local;
  }

  /** A reference to an exported type. CommonJS has no name that is both a value and a type. */
  typeOf(name: string, scope: NodePath['scope'], isClass: boolean, typeArguments?: t.TSType[]): t.TSType {
    const build = this.#build;
    if (!build.isTypeScript) return build.t.tsAnyKeyword();
    if (this.#source.statement.type === 'ImportDeclaration') {
      return build.typeNamed(this.nameOf(name, scope, !isClass), typeArguments);
    }
    return build.typeNamed(build.t.tsQualifiedName(build.id(this.#namespace()), build.id(name)), typeArguments);
  }

  /** Declares a symbol beside the imports, and returns its variable. */
  addSymbol(description: string): string {
    const build = this.#build;
    const name = this.#names.take(identifierFrom(description));
    this.#symbols.push(build.statement`const ${name} = ${build.global('Symbol', this.#file.program.scope)}();`);
    return name;
  }

  /** Adds the imports that were asked for, and removes those that only the decorators used. */
  finish(): void {
    const { body } = this.#file.program.node;
    const { statement } = this.#source;
    body.splice(body.indexOf(statement) + 1, 0, ...this.#declare());
    // Not beside the import, which may be written below the class.
    const firstToRun = body.findIndex(({ type }) => type !== 'ImportDeclaration');
    body.splice(firstToRun, 0, ...this.#symbols);

    const mentions: Set<string> = new Set();
    const skipped = new Set(this.#file.imports.map((name) => name.node));
    walk(this.#file.program.node, (node): boolean => {
      if (skipped.has(node)) return false;
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') mentions.add(node.name);
      // The generated options have keys that are named like decorators.
      if (node.type === 'ObjectProperty' && !node.computed && !node.shorthand) skipped.add(node.key);
      return true;
    });
    for (const name of this.#file.imports) {
      const isOurs = !name.imported || name.imported === 'BindingMode' || isDecoratorName(name.imported);
      if (isOurs && !mentions.has(name.local)) this.#remove(name);
    }
    if (this.#build.isTypeScript && this.#specifier() === RUNTIME) this.#referToHelperTypes();
  }

  /** The runtime's own declarations leave the helpers out, so that an editor does not offer them. */
  #referToHelperTypes(): void {
    const { directives, body } = this.#file.program.node;
    const first = directives[0] ?? body[0]!;
    const reference: t.Comment = { type: 'CommentLine', value: `/ <reference types="${RUNTIME}/compiled" />` };
    first.leadingComments = [...(first.leadingComments ?? []), reference];
  }

  #namespace(): string {
    return (this.#namespaceName ??= this.#names.take('bindableRuntime'));
  }

  /**
   * A module of the user's own may re-export the decorators alone, and can reach the runtime by its name. Through a
   * package that is the other way round.
   */
  #specifier(): string {
    const { specifier } = this.#source;
    return isFilePath(specifier) || /^(@\/|[~#$])/.test(specifier) ? RUNTIME : specifier;
  }

  #declare(): t.Statement[] {
    const build = this.#build;
    const { t: types } = build;
    const { statement, specifier } = this.#source;
    const source = types.stringLiteral(this.#specifier());
    if (!this.#added.size) return [];

    if (statement.type === 'ImportDeclaration') {
      const specifiers: t.ImportSpecifier[] = [...this.#added]
        .sort(([first], [second]) => first.localeCompare(second, 'en'))
        .map(([name, { local, isType }]) => ({
          ...types.importSpecifier(build.id(local), build.id(name)),
          importKind: isType ? 'type' : null,
        }));
      if (source.value !== specifier || statement.specifiers.some((node) => node.type === 'ImportNamespaceSpecifier')) {
        return [types.importDeclaration(specifiers, source)];
      }
      statement.specifiers.push(...specifiers);
      return [];
    }

    const pattern = types.objectPattern(
      [...this.#added].map(([name, { local }]) =>
        types.objectProperty(build.id(name), build.id(local), false, name === local),
      ),
    );
    const destructure = (from: t.Expression): t.Statement => build.statement`const ${pattern} = ${from};`;
    if (!build.isTypeScript) return [destructure(build.expression`require(${source})`)];
    const namespace = this.#namespace();
    const moduleReference = types.tsExternalModuleReference(source);
    return [
      {
        type: 'TSImportEqualsDeclaration',
        id: build.id(namespace),
        moduleReference,
        isExport: false,
        importKind: 'value',
      },
      destructure(build.id(namespace)),
    ];
  }

  #remove({ statement, node, specifier }: ImportedName): void {
    if (statement.type !== 'ImportDeclaration') return;
    statement.specifiers = statement.specifiers.filter((other) => other !== node);
    // Another module may be imported for its effects too.
    if (statement.specifiers.length || specifier !== RUNTIME) return;
    const { body } = this.#file.program.node;
    const index = body.indexOf(statement);
    body.splice(index, 1);
    if (body[index]) this.#build.t.inheritLeadingComments(body[index], statement);
  }
}
