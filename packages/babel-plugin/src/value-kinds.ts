// What an expression or an annotation shows, by its text alone, of the values that it stands for.
import type { NodePath, types as t } from '@babel/core';
import { annotationOf, castTypeOf, isConstType, isFunctionLiteral, isIdentifier, stringValue, unwrap } from './ast.js';
import type { BuiltIn } from './model.js';
import { isDeclared } from './scope.js';

type Scope = NodePath['scope'];

export type ValueKind = BuiltIn | 'nullish';

const GLOBAL_CONSTANTS: Map<string, ValueKind> = new Map([
  ['undefined', 'nullish'],
  ['NaN', 'Number'],
  ['Infinity', 'Number'],
]);

const LITERALS: Partial<Record<t.Node['type'], ValueKind>> = {
  StringLiteral: 'String',
  NumericLiteral: 'Number',
  BooleanLiteral: 'Boolean',
  BigIntLiteral: 'BigInt',
  NullLiteral: 'nullish',
};

/** The declaration of a `const` that is sure to have its value by the time that `node` is reached. */
function earlierConst(node: t.Node, scope: Scope): { declarator: t.VariableDeclarator; scope: Scope } | undefined {
  const binding = node.type === 'Identifier' ? scope.getBinding(node.name) : undefined;
  const declarator = binding?.path.node;
  if (binding?.kind !== 'const' || declarator?.type !== 'VariableDeclarator') return undefined;
  const isSure =
    declarator.id.type === 'Identifier' &&
    !!declarator.init &&
    (declarator.end ?? Infinity) <= (node.start ?? 0) &&
    binding.scope.getFunctionParent() === scope.getFunctionParent();
  return isSure ? { declarator, scope: binding.scope } : undefined;
}

export function constantString(node: t.Node, scope: Scope): string | undefined {
  const constant = earlierConst(unwrap(node), scope);
  return constant ? constantString(constant.declarator.init!, constant.scope) : stringValue(node);
}

/** The kind of a primitive that is provably the same each time; undefined for all else. */
export function constantKind(expression: t.Node, scope: Scope): ValueKind | undefined {
  const node = unwrap(expression);
  switch (node.type) {
    case 'TemplateLiteral':
      return node.expressions.every((part) => constantKind(part, scope)) ? 'String' : undefined;
    case 'Identifier': {
      const constant = earlierConst(node, scope);
      if (constant) return constantKind(constant.declarator.init!, constant.scope);
      return isDeclared(node.name, scope) ? undefined : GLOBAL_CONSTANTS.get(node.name);
    }
    case 'UnaryExpression': {
      const kind = constantKind(node.argument, scope);
      if (!kind) return undefined;
      if (node.operator === '!') return 'Boolean';
      if (node.operator === 'void') return 'nullish';
      return /^[-+~]$/.test(node.operator) && (kind === 'Number' || kind === 'BigInt') ? kind : undefined;
    }
    case 'BinaryExpression': {
      const kind = constantKind(node.left, scope);
      const operators = kind === 'String' ? /^\+$/ : /^([-+*/%&|^]|\*\*|<<|>>>?)$/;
      const isClosed = (kind === 'String' || kind === 'Number') && operators.test(node.operator);
      return isClosed && constantKind(node.right, scope) === kind ? kind : undefined;
    }
    default:
      return LITERALS[node.type];
  }
}

/** The kind of a constant or of any literal. */
export function literalKind(expression: t.Node, scope: Scope): ValueKind | undefined {
  const node = unwrap(expression);
  if (node.type === 'ArrayExpression') return 'Array';
  if (node.type === 'ObjectExpression') return 'Object';
  if (node.type === 'TemplateLiteral') return 'String';
  return isFunctionLiteral(node) ? 'Function' : constantKind(node, scope);
}

/** What a cast or an annotated `const` says of an expression's type, `as const` included. */
export function assertedType(node: t.Node, scope: Scope): t.TSType | undefined {
  const cast = castTypeOf(node);
  const constant = cast ? undefined : earlierConst(unwrap(node), scope);
  if (!constant) return cast;
  return annotationOf(constant.declarator.id) ?? assertedType(constant.declarator.init!, constant.scope);
}

/** The same, where it can be repeated as an annotation. */
export function statedType(node: t.Node, scope: Scope): t.TSType | undefined {
  const type = assertedType(node, scope);
  return isConstType(type) ? undefined : type;
}

const KEYWORDS: Record<string, ValueKind | undefined> = {
  TSStringKeyword: 'String',
  TSTemplateLiteralType: 'String',
  TSNumberKeyword: 'Number',
  TSBooleanKeyword: 'Boolean',
  TSBigIntKeyword: 'BigInt',
  TSArrayType: 'Array',
  TSTupleType: 'Array',
  TSFunctionType: 'Function',
  TSConstructorType: 'Function',
  TSNullKeyword: 'nullish',
  TSUndefinedKeyword: 'nullish',
  TSVoidKeyword: 'nullish',
};

/** The kinds that a type allows, without null and undefined. `Object` stands for every type that is not plain. */
export function typeKinds(type: t.TSType, scope: Scope): BuiltIn[] {
  if (type.type === 'TSUnionType') return [...new Set(type.types.flatMap((part) => typeKinds(part, scope)))];
  if (type.type === 'TSParenthesizedType' || (type.type === 'TSTypeOperator' && type.operator === 'readonly')) {
    return typeKinds(type.typeAnnotation, scope);
  }
  if (
    type.type === 'TSTypeReference' &&
    type.typeName.type === 'Identifier' &&
    !isDeclared(type.typeName.name, scope)
  ) {
    if (/^(Readonly)?Array$/.test(type.typeName.name)) return ['Array'];
    if (type.typeName.name === 'Function') return ['Function'];
  }
  const kind = type.type === 'TSLiteralType' ? literalKind(type.literal, scope) : KEYWORDS[type.type];
  return kind === 'nullish' ? [] : [kind ?? 'Object'];
}

const FLOW_KINDS: [RegExp, ValueKind][] = [
  [/^String/, 'String'],
  [/^Number/, 'Number'],
  [/^Boolean/, 'Boolean'],
  [/^BigInt/, 'BigInt'],
  [/^(Array|Tuple)/, 'Array'],
  [/^Function/, 'Function'],
  [/^(NullLiteral|Void)/, 'nullish'],
];

/** The same for an annotation in Flow. */
export function flowKinds(type: t.FlowType): BuiltIn[] {
  if (type.type === 'UnionTypeAnnotation') return [...new Set(type.types.flatMap(flowKinds))];
  if (type.type === 'NullableTypeAnnotation') return flowKinds(type.typeAnnotation);
  if (type.type === 'GenericTypeAnnotation' && isIdentifier(type.id, 'Array')) return ['Array'];
  const kind = FLOW_KINDS.find(([pattern]) => pattern.test(type.type))?.[1] ?? 'Object';
  return kind === 'nullish' ? [] : [kind];
}

/** The built-in that an expression such as `String` names. */
export function builtInNamed(node: t.Node | undefined, scope: Scope): BuiltIn | undefined {
  const isBuiltIn =
    node?.type === 'Identifier' &&
    /^(String|Number|Boolean|BigInt|Array|Function|Object)$/.test(node.name) &&
    !isDeclared(node.name, scope);
  return isBuiltIn ? ((node as t.Identifier).name as BuiltIn) : undefined;
}
