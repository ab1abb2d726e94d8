// The type of a property's value, as instance members and static members may each spell it.
import type { types as t } from '@babel/core';
import { findNode, isIdentifier, isWrapper, typeParameterNames } from '../ast.js';
import type { BuiltIn, PropertyModel } from '../model.js';
import { assertedType, builtInNamed } from '../value-kinds.js';
import type { ClassContext } from './context.js';

const KEYWORDS: Partial<Record<BuiltIn, t.TSType['type']>> = {
  String: 'TSStringKeyword',
  Number: 'TSNumberKeyword',
  Boolean: 'TSBooleanKeyword',
  BigInt: 'TSBigIntKeyword',
};

/** Whether only TypeScript can tell the type, from the field's initializer or the getter's body. */
export function isInferred({ scope }: ClassContext, property: PropertyModel): boolean {
  const { type, initializer, builtIn } = property;
  if (type || !initializer) return false;
  return !KEYWORDS[builtIn] || isWrapper(initializer) || !!assertedType(initializer, scope);
}

function unannotatedType({ build, scope }: ClassContext, { builtIn, options }: PropertyModel): t.TSType {
  const keyword = KEYWORDS[builtIn];
  if (keyword) return { type: keyword } as t.TSType;
  const { returnType } = options;
  if (returnType?.type !== 'Identifier' || builtInNamed(returnType, scope)) return build.t.tsAnyKeyword();
  return build.memberType(build.t.tsTypeQuery(build.id(returnType.name)), 'prototype');
}

/** Undefined in JavaScript, and where the type is left to inference. */
export function instanceType(context: ClassContext, property: PropertyModel): t.TSType | undefined {
  const { build } = context;
  if (!build.isTypeScript || isInferred(context, property)) return undefined;
  const type = property.type ? build.copy(property.type) : unannotatedType(context, property);
  if (!property.isOptional) return type;
  const parts = type.type === 'TSUnionType' ? type.types : [build.t.tsParenthesizedType(type)];
  const needsParentheses = /^TS(Function|Constructor|Conditional|Union)Type$/.test(type.type);
  return build.t.tsUnionType([...(needsParentheses ? parts : [type]), build.t.tsUndefinedKeyword()]);
}

/** Whether a static cannot repeat the annotation, because it is inferred or mentions `this` or a type parameter. */
export function isInstanceBound(context: ClassContext, property: PropertyModel): boolean {
  const parameters = ['this', ...typeParameterNames(context.owner.path.node)];
  const isBound = (node: t.Node): boolean =>
    node.type === 'TSThisType' || node.type === 'ThisExpression' || parameters.some((name) => isIdentifier(node, name));
  return property.type ? !!findNode(property.type, isBound) : isInferred(context, property);
}

export function staticType(context: ClassContext, property: PropertyModel): t.TSType {
  const { build } = context;
  if (!build.isTypeScript) return build.t.tsAnyKeyword();
  return isInstanceBound(context, property)
    ? build.memberType(context.classType(true), property.name)
    : instanceType(context, property)!;
}
