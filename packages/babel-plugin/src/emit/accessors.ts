// The instance side of a property: its backing field, getter and setter.
import type { types as t } from '@babel/core';
import type { ClassMember, PropertyModel } from '../model.js';
import type { Modifiers } from './builder.js';
import type { ClassContext } from './context.js';
import type { Backing, Layout, Storage } from './layout.js';
import { emitSetterBody } from './setter.js';
import { instanceType, isInferred, isInstanceBound } from './value-type.js';

/** The descriptor of an inferred property is typed by the field, so the field must not be typed through it. */
function descriptorForField(context: ClassContext, property: PropertyModel): t.Expression {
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
  const initial = property.initializer ?? build.member(context.descriptor(property), 'defaultValue');
  const value = isGuarded
    ? build.call(context.runtime('initialValue'), [build.self(), descriptorForField(context, property), initial])
    : initial;
  const type = instanceType(context, property);
  // An annotation has the `undefined` in it already.
  return build.field(name, value, { type, isOptional: property.isOptional && !type });
}

/** Runs the initializer of a property that has no backing field. */
export function emitInstanceDefault(context: ClassContext, property: PropertyModel): t.Expression {
  const { build } = context;
  const descriptor = (): t.Expression => descriptorForField(context, property);
  const initial = property.initializer ?? build.member(descriptor(), 'defaultValue');
  return build.call(context.runtime('instanceDefault'), [build.self(), descriptor(), initial]);
}

function emitRead(context: ClassContext, property: PropertyModel, backing: Backing | undefined): t.Expression {
  const { build } = context;
  if (backing && !backing.isGuarded) return build.member(build.self(), backing.name);
  // TypeScript holds that an object without the field cannot exist.
  const self = backing ? build.cast(build.self(), context.classType(false)) : build.self();
  let read: t.Expression = build.call(build.member(self, 'getValue'), [descriptorForField(context, property)]);
  // With nothing else to infer the getter's type from, `never` would become that type.
  if (!backing && isInferred(context, property)) return read;
  if (isInstanceBound(context, property)) read = build.cast(read, build.t.tsNeverKeyword());
  if (!backing) return read;
  return build.conditional(build.has(build.self(), backing.name), build.member(build.self(), backing.name), read);
}

export function emitAccessors(context: ClassContext, property: PropertyModel, layout: Layout): ClassMember[] {
  const { build } = context;
  const { name, accessibility, isOverride, docComment } = property;
  const backing = layout.backings.get(property);
  const value = context.parameter('value');
  const modifiers: Modifiers = { accessibility, isOverride };
  const getter = build.method('get', name, [], [build.returns(emitRead(context, property, backing))], {
    ...modifiers,
    type: instanceType(context, property),
    docComment,
  });
  const decorators = context.foreignDecorators(property.field);
  if (decorators.length) getter.decorators = decorators;
  const parameter = build.id(value, instanceType(context, property));
  const setter = build.method('set', name, [parameter], emitSetterBody(context, property, layout, value), modifiers);
  if (backing) return [emitBackingField(context, property, backing), getter, setter];
  if (!property.initializer || property.isConstant) return [getter, setter];
  const holder = context.privateName(`${name}Default`);
  return [
    build.field(holder, emitInstanceDefault(context, property), { type: instanceType(context, property) }),
    getter,
    setter,
  ];
}
