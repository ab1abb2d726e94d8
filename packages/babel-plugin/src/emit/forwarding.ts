// Arrow functions that pass their parameters on to a member that the user wrote.
import type { types as t } from '@babel/core';
import { annotationOf } from '../ast.js';
import { descendantsOf, lineageOf } from '../hierarchy.js';
import type { Member } from '../model.js';
import type { ClassContext } from './context.js';

/** Whether the parameters that the member lists are all that the function which runs can take. */
function showsAllParameters(context: ClassContext, member: Member): boolean {
  const { owner } = context;
  const { name, isStatic, node, parameters } = member;
  if (!parameters || parameters.at(-1)?.type === 'RestElement') return false;
  // A field with a type may be given another function, and a decorator may put one in a method's place.
  if (annotationOf(node) || context.foreignDecorators(node).length) return false;
  const isDeclaredBy = ({ members }: typeof owner): boolean => members.includes(member);
  // Overloads, overrides and assignments.
  return [lineageOf(owner).find(isDeclaredBy)!, ...descendantsOf(owner)]
    .flatMap((level) => level.members)
    .every((other) => other.name !== name || other.isStatic !== isStatic || isAlike(other, member));
}

function isAlike(other: Member, member: Member): boolean {
  const isOverload = other.node.type === 'TSDeclareMethod' && !other.node.abstract;
  return !isOverload && other.parameters?.length === member.parameters!.length;
}

/** `(...values: unknown[]) => never`, which every function can be cast to and which fits every delegate. */
function anyFunctionType({ build }: ClassContext): t.TSType {
  const values = build.t.restElement(build.id('values'));
  values.typeAnnotation = build.t.tsTypeAnnotation(build.t.tsArrayType(build.t.tsUnknownKeyword()));
  return build.t.tsFunctionType(null, [values], build.t.tsTypeAnnotation(build.t.tsNeverKeyword()));
}

/**
 * `(...parameters) => receiver.member(...values)`. TypeScript refuses a call with more arguments than are declared, so
 * those are left out where nothing could miss them, and the member is cast where something could.
 */
export function forwardTo(
  context: ClassContext,
  receiver: t.Identifier | t.ThisExpression,
  member: Member,
  parameters: string[],
  values: string[],
): t.ArrowFunctionExpression {
  const { build } = context;
  const isPlain = build.isTypeScript && showsAllParameters(context, member);
  const passed = isPlain ? values.slice(0, member.parameters!.length) : values;
  const callee: t.Expression = build.member(receiver, member.name);
  const call = build.call(
    isPlain ? callee : build.cast(callee, anyFunctionType(context)),
    passed.map((name) => build.id(name)),
  );

  // Parameters that are not used are dropped, or marked as unused.
  const used = receiver.type === 'Identifier' ? [receiver.name, ...passed] : passed;
  const needed = parameters.slice(0, parameters.findLastIndex((name) => used.includes(name)) + 1);
  return build.arrow(
    needed.map((name) => (used.includes(name) ? name : context.parameter(`_${name}`))),
    call,
  );
}
