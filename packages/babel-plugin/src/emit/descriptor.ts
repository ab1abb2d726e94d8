// The statics: `TextProperty`, and the key of a read-only property.
import type { types as t } from '@babel/core';
import { alternativesOf, type Alternative } from '../alternatives.js';
import { annotationOf } from '../ast.js';
import { findMember, findProperty } from '../hierarchy.js';
import { DELEGATE_OPTIONS, type PropertyModel } from '../model.js';
import { BINDING_MODES } from '../names.js';
import type { MemberName, Modifiers } from './builder.js';
import type { ClassContext } from './context.js';
import { emitDelegate } from './delegates.js';
import type { Backing, Layout } from './layout.js';
import { staticType } from './value-type.js';

/** The options through which the runtime reaches the private fields. */
function emitFieldAccess(
  { build }: ClassContext,
  { initializer, isConstant }: PropertyModel,
  { name, quiet, index, isGuarded }: Backing,
): Record<string, t.Expression | false> {
  const field = (): t.Node => build.key(name);
  const access = build.expression`[owner => owner.${field()}, (owner, value) => owner.${field()} = value]`;
  if (isGuarded) (access as t.ArrayExpression).elements.push(build.expression`owner => ${field()} in owner`);
  return {
    hasInitializer: !!initializer && !isConstant && build.t.booleanLiteral(true),
    field: access,
    quiet: index === 0 && build.expression`(owner, bits) => owner.${build.key(quiet)} ^= bits`,
  };
}

/** A number, because bundlers keep a class whose statics read another object's member. */
function emitMode({ build }: ClassContext, { options }: PropertyModel): t.Expression | undefined {
  if (options.knownMode === undefined) return options.defaultBindingMode;
  const mode = build.t.numericLiteral(options.knownMode);
  mode.trailingComments = [{ type: 'CommentBlock', value: ` BindingMode.${BINDING_MODES[options.knownMode]} ` }];
  return mode;
}

function emitAlternative(context: ClassContext, alternative: Alternative): t.Expression {
  const { build, scope } = context;
  if (alternative === 'Instance') return build.object({});
  if (typeof alternative === 'string') return build.global(alternative, scope);
  if ('items' in alternative) {
    const items = build.t.arrayExpression(alternative.items.map((each) => emitAlternative(context, each)));
    return alternative.isCollection ? build.object({ items }) : items;
  }
  // By its name, since the engine may lack the class, and a polyfill may be imported for its types alone.
  if ('temporal' in alternative) return build.object({ temporal: build.t.stringLiteral(alternative.temporal) });
  const { literal } = alternative;
  return typeof literal === 'bigint'
    ? build.expression`${build.global('BigInt', scope)}(${build.t.stringLiteral(`${literal}`)})`
    : build.t.valueToNode(literal);
}

/** Left out where the runtime can tell from `returnType` and the field. */
function emitValueType(context: ClassContext, property: PropertyModel, hasField: boolean): t.Expression | false {
  const alternatives = alternativesOf(context.owner, property);
  const [only] = alternatives.length === 1 ? alternatives : [];
  const isUnknownList = typeof only === 'object' && 'items' in only && !only.items.length && !only.isCollection;
  const isImplied = (isUnknownList ? 'Array' : only) === property.builtIn && (hasField || only === 'Object');
  return !isImplied && emitAlternative(context, { items: alternatives });
}

function emitCreate(context: ClassContext, property: PropertyModel, layout: Layout): t.Expression {
  const { build } = context;
  const { options, isAttached, isReadOnly, initializer } = property;
  const backing = layout.backings.get(property);
  const settings = build.object({
    defaultValue: initializer && property.isConstant ? build.copy(initializer) : options.defaultValue,
    defaultBindingMode: emitMode(context, property),
    ...Object.fromEntries(DELEGATE_OPTIONS.map((option) => [option, emitDelegate(context, property, option)])),
    equals: options.equals,
    valueType: emitValueType(context, property, !!backing),
    memberOf: !isAttached && (!backing || !!options.declaringType) && context.classValue(),
    ...(backing && emitFieldAccess(context, property, backing)),
  });
  const factory = `Create${isAttached ? 'Attached' : ''}${isReadOnly ? 'ReadOnly' : ''}`;
  const values = [
    build.t.stringLiteral(property.name),
    options.returnType ?? build.global(property.builtIn, context.scope),
    options.declaringType ? build.cast(options.declaringType, build.t.tsNeverKeyword()) : context.classValue(),
    // An empty object would be the default of an `Object` property.
    ...(settings.properties.length ? [settings] : []),
  ];
  const types = [staticType(context, property), ...(isAttached ? [] : [context.classType(true)])];
  const create = build.expression`${context.runtime('BindableProperty')}.${factory}(${values})`;
  return context.droppable(build.withTypeArguments(create, types));
}

/** What a property overrides may be a plain or an abstract member, which has no descriptor. */
function overridesDescriptor(
  { owner: { base } }: ClassContext,
  { name, staticName, isOverride }: PropertyModel,
): boolean {
  if (!isOverride || typeof base !== 'object') return isOverride;
  return !!findProperty(base, name) || !!findMember(base, staticName, true) || !findMember(base, name, false);
}

/** A placeholder keeps its own type, visibility, comment and decorators. */
function emitStatic(
  context: ClassContext,
  name: MemberName,
  value: t.Expression,
  placeholder: t.ClassProperty | undefined,
  typeName: string,
  property: PropertyModel,
): t.ClassProperty {
  const isPrivate = typeof name !== 'string' || name.startsWith('#');
  const modifiers: Modifiers = {
    isStatic: true,
    isReadonly: true,
    type: annotationOf(placeholder) ?? context.runtimeType(typeName, [staticType(context, property)]),
    accessibility: placeholder ? placeholder.accessibility : isPrivate ? undefined : property.accessibility,
    isOverride: placeholder ? !!placeholder.override : !isPrivate && overridesDescriptor(context, property),
    docComment: isPrivate ? undefined : property.docComment,
  };
  const node = context.build.field(name, value, modifiers);
  if (placeholder?.leadingComments?.length) node.leadingComments = placeholder.leadingComments;
  const decorators = context.foreignDecorators(placeholder);
  return decorators.length ? { ...node, decorators } : node;
}

export function emitDescriptor(context: ClassContext, property: PropertyModel, layout: Layout): t.ClassProperty[] {
  const { staticName, placeholder, keyPlaceholder } = property;
  const create = emitCreate(context, property, layout);
  if (!property.isReadOnly) return [emitStatic(context, staticName, create, placeholder, 'BindableProperty', property)];

  const ofKey = context.droppable(context.build.member(context.key(property), 'bindableProperty'));
  return [
    emitStatic(context, context.keyName(property), create, keyPlaceholder, 'BindablePropertyKey', property),
    emitStatic(context, staticName, ofKey, placeholder, 'BindableProperty', property),
  ];
}
