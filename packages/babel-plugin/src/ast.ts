// Small questions about nodes, with the same answers on Babel 7 and 8.
import type { types as t } from '@babel/core';

const WRAPPERS: Set<string> = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'ParenthesizedExpression',
]);

export function isWrapper(node: t.Node): node is t.TSAsExpression {
  return WRAPPERS.has(node.type);
}

/** The expression inside casts and parentheses. */
export function unwrap(node: t.Node): t.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The type of the outermost cast. `satisfies`, `!` and parentheses leave a type as it is. */
export function castTypeOf(node: t.Node): t.TSType | undefined {
  if (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') return node.typeAnnotation;
  const wrapped: t.Node | undefined = WRAPPERS.has(node.type) ? (node as t.TSNonNullExpression).expression : undefined;
  return wrapped && castTypeOf(wrapped);
}

/** The `const` of `as const`, which is parsed as a type but names none. */
export function isConstType(type: t.TSType | undefined): boolean {
  return type?.type === 'TSTypeReference' && isIdentifier(type.typeName, 'const');
}

export function isIdentifier(node: t.Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

export function isFunctionLiteral(node: t.Node): node is t.ArrowFunctionExpression | t.FunctionExpression {
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression';
}

export function stringValue(node: t.Node): string | undefined {
  const inner = unwrap(node);
  if (inner.type === 'StringLiteral') return inner.value;
  return inner.type === 'TemplateLiteral' && !inner.expressions.length ? inner.quasis[0]!.value.cooked : undefined;
}

/** The name that a key spells, with the `#` of a private one. */
export function keyName(key: t.Node, isComputed: boolean | null | undefined): string | undefined {
  if (key.type === 'PrivateName') return `#${key.id.name}`;
  if (key.type === 'Identifier') return isComputed ? undefined : key.name;
  return key.type === 'NumericLiteral' ? String(key.value) : stringValue(key);
}

export function annotationOf(node: t.Node | undefined): t.TSType | undefined {
  if (node?.type === 'AssignmentPattern') return annotationOf(node.left);
  const annotation = (node as { typeAnnotation?: t.Node } | undefined)?.typeAnnotation;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

export function flowAnnotationOf(field: t.ClassProperty | t.ClassAccessorProperty | undefined): t.FlowType | undefined {
  return field?.typeAnnotation?.type === 'TypeAnnotation' ? field.typeAnnotation.typeAnnotation : undefined;
}

export function returnTypeOf(method: t.ClassMethod): t.TSType | undefined {
  return method.returnType?.type === 'TSTypeAnnotation' ? method.returnType.typeAnnotation : undefined;
}

export function typeArgumentsOf(type: t.TSType | t.NewExpression | undefined): t.TSType[] {
  if (type?.type !== 'TSTypeReference' && type?.type !== 'NewExpression') return [];
  const { typeArguments } = type as { typeArguments?: t.TSTypeParameterInstantiation };
  return (typeArguments ?? type.typeParameters)?.params ?? [];
}

export function typeParameterNames(node: t.Class | t.ClassMethod | t.TSTypeAliasDeclaration): string[] {
  const parameters = node.typeParameters?.type === 'TSTypeParameterDeclaration' ? node.typeParameters.params : [];
  return parameters.map(({ name }: { name: string | t.Identifier }) => (typeof name === 'string' ? name : name.name));
}

export function docCommentOf(node: t.Node): t.Comment | undefined {
  const { key } = node as { key?: t.Node };
  // A comment between the decorator and the name belongs to the key.
  return [...(node.leadingComments ?? []), ...(key?.leadingComments ?? [])].findLast(
    (comment) => comment.type === 'CommentBlock' && comment.value.startsWith('*'),
  );
}

const NOT_CHILDREN: Set<string> = new Set(['loc', 'extra', 'leadingComments', 'trailingComments', 'innerComments']);

/** Visits `root` and the nodes in it, much faster than a traversal with paths. Returning false skips the children. */
export function walk(root: t.Node, visit: (node: t.Node) => boolean | void): void {
  if (visit(root) === false) return;
  for (const key in root) {
    const child = (root as unknown as Record<string, unknown>)[key];
    if (typeof child !== 'object' || !child || NOT_CHILDREN.has(key)) continue;
    for (const node of (Array.isArray(child) ? child : [child]) as (t.Node | null)[]) {
      if (node?.type) walk(node, visit);
    }
  }
}

export function findNode(
  root: t.Node,
  matches: (node: t.Node) => boolean,
  isBarrier?: (node: t.Node) => boolean,
): t.Node | undefined {
  let found: t.Node | undefined;
  walk(root, (node): boolean => {
    if (found || isBarrier?.(node)) return false;
    if (matches(node)) found = node;
    return true;
  });
  return found;
}

/** The name that `node` reads or writes on `this`. */
export function ownName(node: t.Node): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined;
  return unwrap(node.object).type === 'ThisExpression' ? keyName(node.property, node.computed) : undefined;
}

/** The name on `this` that `node` assigns, or counts up or down. */
export function writtenName(node: t.Node): string | undefined {
  if (node.type === 'AssignmentExpression') return ownName(node.left);
  return node.type === 'UpdateExpression' ? ownName(node.argument) : undefined;
}
