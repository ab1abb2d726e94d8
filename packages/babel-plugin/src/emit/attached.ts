import type { types as t } from '@babel/core';
import type { ClassMember, PropertyModel } from '../model.js';
import { stemOf } from '../names.js';
import type { ClassContext } from './context.js';
import { staticType } from './value-type.js';

/** `static getRow(target)`, and `static setRow(target, value)` unless the property is read-only. */
export function emitAttachedAccessors(context: ClassContext, property: PropertyModel): ClassMember[] {
  const { build } = context;
  const [target, value] = [context.parameter('target'), context.parameter('value')];
  const stem = stemOf(property.name);
  const targetParameter = (): t.Identifier => build.id(target, context.runtimeType('BindableObject'));
  const callTarget = (method: string, ...rest: t.Expression[]): t.Expression =>
    build.call(build.member(build.id(target), method), [context.descriptor(property), ...rest]);

  const getter = build.method('method', `get${stem}`, [targetParameter()], [build.returns(callTarget('getValue'))], {
    isStatic: true,
    type: staticType(context, property),
    docComment: property.docComment,
  });
  if (property.isReadOnly) return [getter];
  const parameters = [targetParameter(), build.id(value, staticType(context, property))];
  const write: t.Statement = build.statement(callTarget('setValue', build.id(value)));
  return [
    getter,
    build.method('method', `set${stem}`, parameters, [write], { isStatic: true, type: build.t.tsVoidKeyword() }),
  ];
}
