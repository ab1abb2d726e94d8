// Arrow functions that pass their parameters on to a member that the user wrote.
import type { types as t } from '@babel/core';
import { lineageOf } from '../hierarchy.js';
import type { Member } from '../model.js';
import type { ClassContext } from './context.js';

/** Whether TypeScript lets the member be called with `count` arguments. It may be wrong about an overloaded one. */
function takes({ owner }: ClassContext, member: Member, count: number): boolean {
  const isOverload = ({ name, isStatic, node }: Member): boolean =>
    name === member.name && isStatic === member.isStatic && node.type === 'TSDeclareMethod';
  return (
    member.kind === 'method' &&
    member.parameters!.length === count &&
    !lineageOf(owner).some((level) => level.members.some(isOverload))
  );
}

/** `(...values: unknown[]) => never`, which every function can be cast to and which fits every delegate. */
function anyFunctionType({ build }: ClassContext): t.TSType {
  const values = build.t.restElement(build.id('values'));
  values.typeAnnotation = build.t.tsTypeAnnotation(build.t.tsArrayType(build.t.tsUnknownKeyword()));
  return build.t.tsFunctionType(null, [values], build.t.tsTypeAnnotation(build.t.tsNeverKeyword()));
}

/** Every value is passed, whatever the member declares: an override in another file may take more. */
export function forwardTo(
  context: ClassContext,
  receiver: t.Expression,
  member: Member,
  parameters: string[],
  values: string[],
): t.Expression {
  const { build } = context;
  const ids = (names: string[]): t.Identifier[] => names.map((name) => build.id(name));
  const method = build.member(receiver, member.name);
  const callee = takes(context, member, values.length) ? method : build.cast(method, anyFunctionType(context));
  return build.expression`(${ids(parameters)}) => ${callee}(${ids(values)})`;
}
