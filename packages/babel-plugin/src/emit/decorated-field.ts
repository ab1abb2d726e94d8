import type { types as t } from '@babel/core';
import type { ClassMember, Field, PropertyModel } from '../model.js';
import { descriptorForField } from './accessors.js';
import type { ClassContext } from './context.js';
import { instanceType } from './value-type.js';

/** A field with standard decorators of others: they keep the member that they were written for, on top of ours. */
export function emitDecoratedField(context: ClassContext, property: PropertyModel): ClassMember {
  const { build } = context;
  const field: Field = property.field!;
  const descriptor = (): t.Expression => descriptorForField(context, property);
  const theirs: t.Decorator[] = context
    .foreignDecorators(field)
    .map((decorator) =>
      field.type === 'ClassAccessorProperty'
        ? decorator
        : build.t.decorator(build.call(context.runtime('asFieldDecorator'), [decorator.expression])),
    );
  const initial: t.Expression = property.initializer ?? build.member(descriptor(), 'defaultValue');
  const value: t.Expression = build.call(context.runtime('instanceDefault'), [build.self(), descriptor(), initial]);
  const { accessibility, isOverride, docComment } = property;
  return {
    ...build.field(property.name, value, {
      accessibility,
      isOverride,
      docComment,
      type: instanceType(context, property),
    }),
    type: 'ClassAccessorProperty',
    decorators: [...theirs, build.t.decorator(context.runtime('bindAccessor'))],
  };
}
