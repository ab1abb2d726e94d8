import type { NodePath, types as t } from '@babel/core';
import { annotationOf, flowAnnotationOf } from '../ast.js';
import { findProperty, lineageOf } from '../hierarchy.js';
import type { BuiltIn, ClassModel, Field, PropertyModel } from '../model.js';
import { stemOf, type DecoratorName } from '../names.js';
import { builtInNamed, constantKind, flowKinds, literalKind, statedType, typeKinds } from '../value-kinds.js';
import type { ReadContext } from './context.js';

type Given = Pick<PropertyModel, 'name' | 'nameNode'> & Partial<PropertyModel>;

/** Only ever a built-in: a user's type may be no value at all, or not loaded yet. */
function inferBuiltIn({ type, initializer, options, field }: Given, scope: NodePath['scope']): BuiltIn {
  const value = initializer ?? options?.defaultValue;
  const stated = type ?? (value && statedType(value, scope));
  const flowType = flowAnnotationOf(field);
  const annotated = stated ? typeKinds(stated, scope) : flowType && flowKinds(flowType);
  const kinds = annotated ?? [builtInNamed(options?.returnType, scope) ?? (value && literalKind(value, scope))];
  const [kind] = kinds;
  return kinds.length === 1 && kind && kind !== 'nullish' ? kind : 'Object';
}

/** The type that a property without an annotation of its own has from `declare name: Type`, or from a cast default. */
function typeFromElsewhere(owner: ClassModel, { name, field, options }: Given): t.TSType | undefined {
  if (field) return undefined;
  const twin = owner.members.find(
    (member) => member.name === name && !member.isStatic && (member.node as Field).declare,
  );
  const value = options?.defaultValue;
  return annotationOf(twin?.node) ?? (value && statedType(value, owner.path.scope));
}

/** Completes what a reader has found, and adds it to the class. */
export function addProperty({ owner }: ReadContext, decorator: DecoratorName, found: Given): void {
  const { scope } = owner.path;
  const given: Given = { ...found, type: found.type ?? typeFromElsewhere(owner, found) };
  // A field or getter says for itself that it overrides. Other forms have no place to.
  const inherited =
    typeof owner.base === 'object' && !given.field && !decorator.includes('Attached')
      ? findProperty(owner.base, given.name)
      : undefined;
  // A generic base's type may mention parameters that mean nothing here.
  if (
    inherited &&
    !lineageOf(owner)
      .slice(1)
      .some(({ path }) => path.node.typeParameters)
  )
    given.type ??= inherited.type;
  owner.properties.push({
    staticName: `${stemOf(given.name)}Property`,
    isReadOnly: decorator.includes('ReadOnly'),
    isAttached: decorator.includes('Attached'),
    hasOwnAccessors: false,
    accessibility: undefined,
    isOverride: !!inherited,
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
