import type { types as t } from '@babel/core';
import type { ClassMember, Field, PropertyModel } from '../model.js';
import { descriptorForField } from './accessors.js';
import type { ClassContext } from './context.js';
import { foreignDecorators } from './layout.js';
import { instanceType } from './value-type.js';

/** A field with standard decorators of others: they keep the member that they were written for, on top of ours. */
export function emitDecoratedField(context: ClassContext, property: PropertyModel): ClassMember {
  const { build } = context;
  const field: Field = property.field!;
  const descriptor = (): t.Expression => descriptorForField(context, property);
  const wrap = (helper: string, argument: t.Expression): t.Decorator =>
    build.t.decorator(build.call(context.runtime(helper), [argument]));
  const theirs: t.Decorator[] = foreignDecorators(context, field).map((decorator) =>
    field.type === 'ClassAccessorProperty' ? decorator : wrap('asFieldDecorator', decorator.expression),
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
    decorators: [...theirs, wrap('bindAccessor', build.arrow([], descriptor()))],
  };
}
