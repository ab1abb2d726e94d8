// What the names in a source stand for. Babel's scope does not track types, so this goes by the statements.
import type { types as t } from '@babel/core';
import { types } from './babel.js';
import { isBindingName } from './generated/syntax.js';

export interface ModuleScope {
  /** By local name. `imported` is absent for a namespace. */
  imports: Map<string, { specifier: string; imported: string | undefined }>;
  /** From the local name to the one that it is exported under. A name is preferred to `default`. */
  exports: Map<string, string>;
  /** Declared at the top level. */
  own: Set<string>;
  /** Declared anywhere else, as type parameters are. */
  nested: Set<string>;
}

const NAMED_DECLARATION: RegExp = /^(Class|Function|TS(Interface|TypeAlias|Enum|Module|ImportEquals))Declaration$/;

export function nameOf(node: t.Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value;
  return node.type === 'Identifier' ? node.name : undefined;
}

export function withoutExport(statement: t.Node): t.Node {
  const isExport = /^Export(Named|Default)Declaration$/.test(statement.type);
  return (isExport && (statement as t.ExportNamedDeclaration).declaration) || statement;
}

export function declaredNames(node: t.Node): string[] {
  if (node.type === 'VariableDeclaration') return Object.keys(types.getBindingIdentifiers(node));
  if (node.type === 'TSTypeParameter') return [node.name];
  const isNamed = NAMED_DECLARATION.test(node.type) || node.type === 'TSDeclareFunction';
  const id: t.Node | null | undefined = isNamed ? (node as t.ClassDeclaration).id : undefined;
  return id?.type === 'Identifier' ? [id.name] : [];
}

/** Pairs of a local name and an exported one. */
function exportsOf(statement: t.Statement): [string, string][] {
  if (statement.type === 'ExportDefaultDeclaration') {
    const { declaration } = statement;
    const names = declaration.type === 'Identifier' ? [declaration.name] : declaredNames(declaration);
    return names.map((name) => [name, 'default']);
  }
  if (statement.type !== 'ExportNamedDeclaration' || statement.source) return [];
  if (statement.declaration) return declaredNames(statement.declaration).map((name) => [name, name]);
  return statement.specifiers.flatMap((node): [string, string][] =>
    node.type === 'ExportSpecifier' ? [[node.local.name, nameOf(node.exported)!]] : [],
  );
}

export function readModuleScope(program: t.Program): ModuleScope {
  const scope: ModuleScope = { imports: new Map(), exports: new Map(), own: new Set(), nested: new Set() };
  for (const statement of program.body) {
    for (const [local, exported] of exportsOf(statement)) {
      const isUsable = isBindingName(exported) || exported === 'default';
      if (isUsable && (scope.exports.get(local) ?? 'default') === 'default') scope.exports.set(local, exported);
    }
    if (statement.type === 'ImportDeclaration') {
      for (const node of statement.specifiers) {
        const whole = node.type === 'ImportDefaultSpecifier' ? 'default' : undefined;
        const imported = node.type === 'ImportSpecifier' ? nameOf(node.imported) : whole;
        scope.imports.set(node.local.name, { specifier: statement.source.value, imported });
      }
    }
    const top = withoutExport(statement);
    types.traverseFast(top, (node): void => {
      for (const name of declaredNames(node)) (node === top ? scope.own : scope.nested).add(name);
    });
  }
  return scope;
}

/** Whether the name means something of the module's own, somewhere in it or in an augmentation of it. */
export function isTaken(scope: ModuleScope, name: string): boolean {
  return scope.own.has(name) || scope.nested.has(name) || [...scope.exports.values()].includes(name);
}
