// A class apart from its declarations: its name, its members and its relatives in the file.
import type { NodePath, types as t } from '@babel/core';
import { isFunctionLiteral, isIdentifier, keyName, unwrap, walk } from '../ast.js';
import type { ClassMember, ClassModel, ImportedName, Member } from '../model.js';
import { resolveExport } from './imports.js';
import type { DecoratorUse } from './uses.js';

type Binding = NonNullable<ReturnType<NodePath['scope']['getBinding']>>;

const PLAIN_GLOBALS: RegExp = /^((HTML|SVG)\w*Element|Element|EventTarget|Error|Array|Map|Set|Object)$/;

function nameOf({ node, parent, key }: NodePath<t.Class>): string | undefined {
  if (node.id) return node.id.name;
  if (parent.type === 'VariableDeclarator') return keyName(parent.id, false);
  if (parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern') return keyName(parent.left, false);
  const isValue = key === 'value' && 'key' in parent;
  return isValue ? keyName((parent as t.ObjectProperty).key, (parent as t.ObjectProperty).computed) : undefined;
}

/** The binding by which the rest of the file knows the class. */
function bindingOf(path: NodePath<t.Class>): Binding | undefined {
  const { node, parent } = path;
  const id = node.type === 'ClassDeclaration' ? node.id : parent.type === 'VariableDeclarator' ? parent.id : undefined;
  return id?.type === 'Identifier' ? path.parentPath.scope.getBinding(id.name) : undefined;
}

function withoutThis(parameters: t.Node[]): t.Node[] {
  return parameters.filter((parameter) => !isIdentifier(parameter, 'this'));
}

function readMember(node: ClassMember): Member[] {
  if (node.type === 'StaticBlock' || node.type === 'TSIndexSignature') return [];
  const name = keyName(node.key, 'computed' in node && node.computed);
  if (name === undefined) return [];
  const isStatic = !!node.static;
  if (!('params' in node)) {
    const value = node.value ? unwrap(node.value) : undefined;
    const parameters = value && isFunctionLiteral(value) ? withoutThis(value.params) : undefined;
    return [{ name, isStatic, kind: 'field', node, parameters }];
  }
  if (node.kind !== 'constructor') {
    return [{ name, isStatic, kind: node.kind ?? 'method', node, parameters: withoutThis(node.params) }];
  }
  return node.params.flatMap((parameter): Member[] => {
    if (parameter.type !== 'TSParameterProperty') return [];
    const id = parameter.parameter.type === 'AssignmentPattern' ? parameter.parameter.left : parameter.parameter;
    return [{ name: (id as t.Identifier).name, isStatic, kind: 'assigned', node: parameter, parameters: undefined }];
  });
}

/** The members that `this.name = …` creates, as JavaScript classes often do. */
function readAssignedMembers(body: t.ClassBody): Member[] {
  const members: Member[] = [];
  for (const member of body.body) {
    const isStatic = member.type === 'StaticBlock' || !!member.static;
    walk(member, (node): boolean => {
      const target: t.Node | undefined = node.type === 'AssignmentExpression' ? node.left : undefined;
      if (target?.type === 'MemberExpression' && unwrap(target.object).type === 'ThisExpression') {
        const name = keyName(target.property, target.computed);
        if (name) members.push({ name, isStatic, kind: 'assigned', node: target, parameters: undefined });
      }
      return node.type !== 'ClassBody' && node.type !== 'Decorator';
    });
  }
  return members;
}

function mayGainMembers(path: NodePath<t.Class>, ours: Set<t.Decorator>): boolean {
  const { node } = path;
  const statement: NodePath = path.parentPath.isExportDeclaration() ? path.parentPath : path;
  const isMergedWith = (sibling: t.Node): boolean =>
    sibling.type === 'ExportNamedDeclaration'
      ? !!sibling.declaration && isMergedWith(sibling.declaration)
      : (sibling.type === 'TSInterfaceDeclaration' || sibling.type === 'TSModuleDeclaration') &&
        isIdentifier(sibling.id, node.id?.name ?? '');
  // `Type.prototype`, `Type.check = …` or `Object.assign(Type, …)`.
  const isExtending = ({ parent, parentPath, key }: NodePath): boolean =>
    parent.type === 'MemberExpression'
      ? isIdentifier(parent.property, 'prototype') || parentPath!.key === 'left'
      : key === 0 &&
        parent.type === 'CallExpression' &&
        isIdentifier((parent.callee as t.MemberExpression).object, 'Object');
  return (
    !!node.decorators?.some((decorator) => !ours.has(decorator)) ||
    node.body.body.some(
      (member) => 'computed' in member && member.computed && member.key.type !== 'MemberExpression',
    ) ||
    (Array.isArray(statement.container) && (statement.container as t.Node[]).some(isMergedWith)) ||
    !!bindingOf(path)?.referencePaths.some(isExtending)
  );
}

/** Makes each class's model once, and links it to its base and subclasses in the file. */
export class ClassOutlines {
  readonly #models: Map<t.Class, ClassModel> = new Map();
  readonly #imports: ImportedName[];
  readonly #uses: Map<NodePath<t.Class>, DecoratorUse[]>;

  constructor(imports: ImportedName[], uses: Map<NodePath<t.Class>, DecoratorUse[]>) {
    this.#imports = imports;
    this.#uses = uses;
  }

  get(path: NodePath<t.Class>): ClassModel {
    const known = this.#models.get(path.node);
    if (known) return known;

    const uses = this.#uses.get(path) ?? [];
    const decorators = new Set(uses.map((use) => use.node));
    const model: ClassModel = {
      path,
      name: nameOf(path),
      base: 'unknown',
      subclasses: [],
      members: [...path.node.body.body.flatMap(readMember), ...readAssignedMembers(path.node.body)],
      isOpen: mayGainMembers(path, decorators),
      decorators,
      source: uses[0]?.through,
      properties: [],
      commands: [],
      computed: [],
      dependents: [],
      changeHandlers: [],
    };
    this.#models.set(path.node, model);
    model.base = this.#findBase(path);
    if (typeof model.base === 'object') model.base.subclasses.push(model);
    for (const reference of bindingOf(path)?.referencePaths ?? []) {
      if (reference.key === 'superClass') this.get(reference.parentPath as NodePath<t.Class>);
    }
    return model;
  }

  #findBase(path: NodePath<t.Class>): ClassModel['base'] {
    const superClass = path.node.superClass ? unwrap(path.node.superClass) : undefined;
    if (!superClass || superClass.type === 'NullLiteral') return 'none';
    const { scope } = path.parentPath;
    if (resolveExport(superClass, scope, this.#imports)?.name === 'BindableObject') return 'BindableObject';
    if (superClass.type !== 'Identifier') return 'unknown';

    const binding = scope.getBinding(superClass.name);
    if (!binding) return PLAIN_GLOBALS.test(superClass.name) ? 'none' : 'unknown';
    const declared = binding.path.isVariableDeclarator() ? (binding.path.get('init') as NodePath) : binding.path;
    // Only an earlier class, which also rules out a loop.
    const isEarlier = declared.isClass() && (declared.node.end ?? Infinity) <= (path.node.start ?? 0);
    return binding.constant && isEarlier && !(declared.node as t.ClassDeclaration).declare
      ? this.get(declared as NodePath<t.Class>)
      : 'unknown';
  }
}
