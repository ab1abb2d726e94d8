import type { ClassMember, PropertyModel } from '../model.js';
import { emitInstanceDefault } from './accessors.js';
import type { ClassContext } from './context.js';
import { instanceType } from './value-type.js';

/** A field with standard decorators of others: they keep the member that they were written for, on top of ours. */
export function emitDecoratedField(context: ClassContext, property: PropertyModel): ClassMember {
  const { build } = context;
  const field = property.field!;
  const theirs = context
    .foreignDecorators(field)
    .map((decorator) =>
      field.type === 'ClassAccessorProperty'
        ? decorator
        : build.t.decorator(build.expression`${context.runtime('asFieldDecorator')}(${decorator.expression})`),
    );
  const value = emitInstanceDefault(context, property);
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
