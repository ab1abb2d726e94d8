// Finds the `static template` and `static styles` of a module that can be worked out again without running the module.
import type { NodePath, types as t } from '@babel/core';
import { keyName } from '@bindable-props/babel-plugin/tools';

type Binding = NonNullable<ReturnType<NodePath['scope']['getBinding']>>;

const NAMES: readonly (string | undefined)[] = ['template', 'styles'];

/** What an expression needs, if it only puts texts together. */
interface Needs {
  /** The module's imports and constants. */
  readonly bindings: Set<Binding>;
  /** The places where it reads another class's member, as `Card.styles` and `super.styles` do. */
  readonly inherited: t.Node[];
}

export interface Appearance extends Needs {
  readonly name: string;
  readonly member: t.ClassProperty;
}

function isStringRaw(path: NodePath): boolean {
  const constant = path.isIdentifier() && path.scope.getBinding(path.node.name)?.path;
  if (constant && constant.isVariableDeclarator())
    return (constant.get('init') as NodePath).matchesPattern('String.raw');
  return path.matchesPattern('String.raw') && !path.scope.getBinding('String');
}

function addBinding(path: NodePath<t.Identifier>, needs: Needs): boolean {
  const binding = path.scope.getBinding(path.node.name);
  if (!binding?.scope.path.isProgram()) return false;
  if (needs.bindings.has(binding)) return true;
  needs.bindings.add(binding);
  if (binding.kind === 'module') return !binding.path.isImportNamespaceSpecifier();
  const declared = binding.path;
  if (binding.kind !== 'const' || !declared.isVariableDeclarator() || declared.node.id.type !== 'Identifier')
    return false;
  // Code could change a list in place. And another class's member can be read only from inside this class.
  const { length } = needs.inherited;
  const isText = isPure(declared.get('init') as NodePath, needs) && needs.inherited.length === length;
  return isText && (declared.node.init!.type !== 'ArrayExpression' || binding.references === 1);
}

/** Whether the expression has no effects, and gives the same value whenever its parts do. */
function isPure(path: NodePath, needs: Needs): boolean {
  const all = (...keys: string[]): boolean => keys.flatMap((key) => path.get(key)).every((each) => isPure(each, needs));
  const { node } = path;
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
      return true;
    case 'TemplateLiteral':
      return all('expressions');
    case 'TaggedTemplateExpression':
      return isStringRaw(path.get('tag') as NodePath) && all('tag', 'quasi');
    case 'BinaryExpression':
      return node.operator === '+' && all('left', 'right');
    case 'LogicalExpression':
      return all('left', 'right');
    case 'ArrayExpression':
      return all('elements');
    case 'SpreadElement':
      return all('argument');
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return all('expression');
    case 'Identifier':
      return addBinding(path as NodePath<t.Identifier>, needs);
    case 'MemberExpression': {
      const isInherited =
        ['Identifier', 'Super'].includes(node.object.type) && NAMES.includes(keyName(node.property, node.computed));
      if (isInherited) needs.inherited.push(node);
      return isInherited || isStringRaw(path);
    }
    default:
      return false;
  }
}

/** The declaration that a statement is, or that it exports. */
function declarationOf(statement: NodePath): NodePath {
  const isExport = statement.isExportNamedDeclaration() || statement.isExportDefaultDeclaration();
  return isExport ? (statement.get('declaration') as NodePath) : statement;
}

/** A class inside a function may be made many times, so only those at the top count. */
function classesOf(statement: NodePath): NodePath<t.Class>[] {
  const declared = declarationOf(statement);
  const places = declared.isVariableDeclaration()
    ? declared.get('declarations').map((each) => each.get('init') as NodePath)
    : statement.isExpressionStatement() && statement.get('expression').isCallExpression()
      ? (statement.get('expression.arguments') as NodePath[])
      : [declared];
  return places.filter((path): path is NodePath<t.Class> => path.isClass() && !!path.node.superClass);
}

export function findAppearances(program: NodePath<t.Program>): Appearance[] {
  const members = program
    .get('body')
    .flatMap(classesOf)
    .flatMap((owner) => owner.get('body').get('body'));
  return members.flatMap((path): Appearance[] => {
    if (!path.isClassProperty() || !path.node.static || path.node.decorators?.length) return [];
    const name = keyName(path.node.key, path.node.computed);
    const needs: Needs = { bindings: new Set(), inherited: [] };
    return NAMES.includes(name) && isPure(path.get('value') as NodePath, needs)
      ? [{ ...needs, name: name!, member: path.node }]
      : [];
  });
}

/** Whether running the module a second time does nothing but make its texts again. */
export function hasOnlyTexts(program: NodePath<t.Program>): boolean {
  const isText = (path: NodePath): boolean => isPure(path, { bindings: new Set(), inherited: [] });
  return program.get('body').every((statement): boolean => {
    const declared = declarationOf(statement);
    if (declared.isVariableDeclaration())
      return (
        declared.node.kind === 'const' &&
        declared.get('declarations').every((each) => isText(each.get('init') as NodePath))
      );
    if (declared.isImportDeclaration()) return declared.node.specifiers.length > 0;
    const isOnlyNames = !declared.node || declared.isExportAllDeclaration();
    return (
      isOnlyNames || declared.isTSInterfaceDeclaration() || declared.isTSTypeAliasDeclaration() || isText(declared)
    );
  });
}
