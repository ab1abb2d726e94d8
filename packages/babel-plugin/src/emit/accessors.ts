// The instance side of a property: its backing field, getter and setter.
import type { types as t } from '@babel/core';
import type { ClassMember, PropertyModel } from '../model.js';
import type { Modifiers } from './builder.js';
import type { ClassContext } from './context.js';
import type { Backing, Layout, Storage } from './layout.js';
import { instanceType, isInferred, isInstanceBound } from './value-type.js';

/** The descriptor of an inferred property is typed by the field, so the field must not be typed through it. */
export function descriptorForField(context: ClassContext, property: PropertyModel): t.Expression {
  const { build } = context;
  if (!isInferred(context, property)) return context.descriptor(property);
  return build.member(build.cast(context.classValue(), build.t.tsAnyKeyword()), property.staticName);
}

export function emitStorageFields(context: ClassContext, { quiet, slots }: Storage): ClassMember[] {
  const { build } = context;
  const slotsType = build.t.tsUnionType([
    build.t.tsArrayType(context.runtimeType('BackingSlot')),
    build.t.tsUndefinedKeyword(),
  ]);
  return [build.field(quiet, build.number(0)), build.field(slots, undefined, { type: slotsType })];
}

function emitBackingField(context: ClassContext, property: PropertyModel, { name, isGuarded }: Backing): ClassMember {
  const { build } = context;
  const initial: t.Expression = property.initializer ?? build.member(context.descriptor(property), 'defaultValue');
  const value: t.Expression = isGuarded
    ? build.call(context.runtime('initialValue'), [build.self(), descriptorForField(context, property), initial])
    : initial;
  return build.field(name, value, { type: instanceType(context, property) });
}

function emitRead(context: ClassContext, property: PropertyModel, backing: Backing | undefined): t.Expression {
  const { build } = context;
  if (backing && !backing.isGuarded) return build.member(build.self(), backing.name);
  // TypeScript holds that an object without the field cannot exist.
  const self: t.Expression = backing ? build.cast(build.self(), context.classType(false)) : build.self();
  let read: t.Expression = build.call(build.member(self, 'getValue'), [descriptorForField(context, property)]);
  if (isInstanceBound(context, property)) read = build.cast(read, build.t.tsNeverKeyword());
  if (!backing) return read;
  return build.conditional(build.has(build.self(), backing.name), build.member(build.self(), backing.name), read);
}

/**
 * The two common writes stay in the class, where the engine sees one shape of object: nobody listens, or there are
 * only listeners that run after the store. The runtime says which holds, and takes every other write itself.
 */
function emitWrite(context: ClassContext, property: PropertyModel, layout: Layout, value: string): t.Statement[] {
  const { build } = context;
  const own = (name: string): t.MemberExpression => build.member(build.self(), name);
  const general: t.Expression = build.call(own('setValue'), [context.descriptor(property), build.id(value)]);
  const backing: Backing | undefined = layout.backings.get(property);
  if (!backing || property.isReadOnly) return [build.statement(general)];

  const { name, index, storage } = backing;
  const slot: string = context.parameter('slot');
  const hasStorage = (): t.Expression => build.has(build.self(), storage.quiet);
  const lookUp: t.Expression = build.optional(own(storage.slots), build.number(index));
  const findSlot: t.Statement = build.constant(
    slot,
    layout.hasActiveBase ? build.conditional(hasStorage(), lookUp, { type: 'NullLiteral' }) : lookUp,
  );
  const callSlot = (method: string, ...values: t.Expression[]): t.BlockStatement =>
    build.block(build.statement(build.call(build.member(build.id(slot), method), values)));
  const otherwise: t.BlockStatement = build.block(build.statement(general));

  const { validateValue, coerceValue, propertyChanging } = property.options.delegates;
  if (validateValue || coerceValue || propertyChanging) {
    return [findSlot, build.if(build.id(slot), callSlot('write', build.id(value)), otherwise)];
  }
  const store = (): t.Expression => build.assign(own(name), build.id(value));
  const isQuiet: t.Expression = { type: 'BinaryExpression', operator: '&', left: own(storage.quiet), right: build.number(2 ** index) };
  return [
    build.if(
      layout.hasActiveBase ? { type: 'LogicalExpression', operator: '&&', left: hasStorage(), right: isQuiet } : isQuiet,
      build.block(build.statement(store()), { type: 'ReturnStatement' }),
    ),
    findSlot,
    build.if(build.optional(build.id(slot), build.id('direct')), callSlot('notify', own(name), store()), otherwise),
  ];
}

export function emitAccessors(context: ClassContext, property: PropertyModel, layout: Layout): ClassMember[] {
  const { build } = context;
  const { name, accessibility, isOverride, docComment } = property;
  const backing: Backing | undefined = layout.backings.get(property);
  const value: string = context.parameter('value');
  const modifiers: Modifiers = { accessibility, isOverride };
  const getter: t.ClassMethod = build.method('get', name, [], [build.returns(emitRead(context, property, backing))], {
    ...modifiers,
    type: instanceType(context, property),
    docComment,
  });
  const decorators: t.Decorator[] = context.foreignDecorators(property.field);
  if (decorators.length) getter.decorators = decorators;
  const parameter: t.Identifier = build.id(value, instanceType(context, property));
  const setter = build.method('set', name, [parameter], emitWrite(context, property, layout, value), modifiers);
  return [...(backing ? [emitBackingField(context, property, backing)] : []), getter, setter];
}
