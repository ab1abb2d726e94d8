import type { NodePath, types as t } from '@babel/core';
import { isConstAssertion } from '../ast.js';
import type { BuiltIn, PropertyModel } from '../model.js';
import { stemOf, type DecoratorName } from '../names.js';
import { builtInNamed, constantKind, literalKind, statedType, typeKinds } from '../value-kinds.js';
import type { ReadContext } from './context.js';

type Given = Pick<PropertyModel, 'name' | 'nameNode'> & Partial<PropertyModel>;

/** Only ever a built-in: a user's type may be no value at all, or not loaded yet. */
function inferBuiltIn({ type, initializer, options }: Given, scope: NodePath['scope']): BuiltIn {
  const value: t.Expression | undefined = initializer ?? options?.defaultValue;
  const stated: t.TSType | undefined =
    type ?? (value && !isConstAssertion(value) ? statedType(value, scope) : undefined);
  const kinds = stated
    ? typeKinds(stated, scope)
    : [builtInNamed(options?.returnType, scope) ?? (value && literalKind(value, scope))];
  const [kind] = kinds;
  return kinds.length === 1 && kind && kind !== 'nullish' ? kind : 'Object';
}

/** Completes what a reader has found, and adds it to the class. */
export function addProperty({ owner }: ReadContext, decorator: DecoratorName, given: Given): void {
  const { scope } = owner.path;
  owner.properties.push({
    staticName: `${stemOf(given.name)}Property`,
    isReadOnly: decorator.includes('ReadOnly'),
    isAttached: decorator.includes('Attached'),
    hasOwnAccessors: false,
    accessibility: undefined,
    isOverride: false,
    docComment: undefined,
    type: undefined,
    isOptional: false,
    typedBy: undefined,
    builtIn: inferBuiltIn(given, scope),
    initializer: undefined,
    isConstant: !!given.initializer && !!constantKind(given.initializer, scope),
    options: { delegates: {} },
    changedMethod: undefined,
    field: undefined,
    placeholder: undefined,
    keyPlaceholder: undefined,
    ownWrites: [],
    ...given,
  });
}
