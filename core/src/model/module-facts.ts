// What a source exports, and which modules it loads when it runs.
import type { NodePath, types as t } from '@babel/core';
import { keyName, stringValue } from '@bindable-props/babel-plugin/tools';
import type { ClassReference, Load, ModuleFacts } from './facts.js';
import { declaredNames, nameOf } from './module-scope.js';
import type { References } from './references.js';

const IN_TYPE: RegExp = /^TS(TypeReference|QualifiedName|TypeQuery|ExpressionWithTypeArguments|ClassImplements)$/;

function isUseAsValue({ parent, parentPath }: NodePath): boolean {
  if (parent.type !== 'ExportSpecifier') return !IN_TYPE.test(parent.type);
  return parent.exportKind !== 'type' && (parentPath!.parent as t.ExportNamedDeclaration).exportKind !== 'type';
}

function loadOf({ node, scope }: NodePath<t.ImportDeclaration>): Load {
  const used = node.specifiers.filter(({ local }) => scope.getBinding(local.name)?.referencePaths.some(isUseAsValue));
  return {
    specifier: node.source.value,
    names: used.map((each) => (each.type === 'ImportSpecifier' ? nameOf(each.imported)! : '*')),
    isIdle: node.specifiers.length > 0 && !used.length,
  };
}

/** What a call loads: a specifier, or null if that is worked out later. Undefined if it is another call. */
export function specifierLoadedBy(node: t.CallExpression | t.ImportExpression): string | null | undefined {
  if (node.type === 'ImportExpression') return stringValue(node.source) ?? null;
  const { callee, arguments: values } = node;
  const isRequire = (each: t.Node): boolean => each.type === 'Identifier' && each.name === 'require';
  if (isRequire(callee)) return (values[0] && stringValue(values[0])) ?? null;
  if (callee.type !== 'MemberExpression') return undefined;
  const method = keyName(callee.property, callee.computed);
  const isGlob = callee.object.type === 'MetaProperty' && (method === 'glob' || method === 'webpackContext');
  return isGlob || (isRequire(callee.object) && method === 'context') ? null : undefined;
}

function exportsOf(statement: NodePath, references: References): [string, ClassReference | undefined][] {
  const { node, scope } = statement;
  if (node.type === 'ExportDefaultDeclaration')
    return [['default', references.to(statement.get('declaration') as NodePath)]];
  if (node.type !== 'ExportNamedDeclaration') return [];
  if (node.declaration) return declaredNames(node.declaration).map((name) => [name, references.toName(name, scope)]);
  return node.specifiers.map((each) => {
    const name = each.type === 'ExportSpecifier' ? nameOf(each.local)! : '*';
    return [
      nameOf(each.exported)!,
      node.source ? { specifier: node.source.value, name } : references.toName(name, scope),
    ];
  });
}

/** `called` is what the file's calls load, as `specifierLoadedBy` gives it. */
export function readModuleFacts(
  program: NodePath<t.Program>,
  references: References,
  called: readonly (string | null)[],
): ModuleFacts {
  const exports: Map<string, ClassReference | undefined> = new Map();
  const starExports: string[] = [];
  const loads = called.flatMap((specifier): Load[] => (specifier ? [{ specifier, names: [], isIdle: false }] : []));
  for (const statement of program.get('body')) {
    const { source, importKind, exportKind } = statement.node as t.ImportDeclaration & { exportKind?: string };
    if (importKind === 'type' || exportKind === 'type') continue;
    for (const [name, reference] of exportsOf(statement, references)) exports.set(name, reference);
    if (statement.isExportAllDeclaration()) starExports.push(source.value);
    if (statement.isImportDeclaration()) loads.push(loadOf(statement));
    else if (source) loads.push({ specifier: source.value, names: [], isIdle: false });
  }
  return { exports, starExports, loads, hasHiddenLoads: called.includes(null) };
}
