import type { ClassMember } from '../model.js';
import type { ClassContext } from './context.js';

/** One static that has the runtime take the getters over. They stay as they were written. */
export function emitComputed(context: ClassContext): ClassMember[] {
  const { build, owner } = context;
  if (!owner.computed.length) return [];
  const rules = build.t.arrayExpression(
    owner.computed.map(({ name, equals }) =>
      equals ? build.expression`["${name}", ${equals}]` : build.expression`["${name}"]`,
    ),
  );
  const declare = build.expression`${context.runtime('declareComputed')}(${context.classValue()}, ${rules})`;
  const modifiers = { isStatic: true, isReadonly: true, type: build.t.tsUnknownKeyword() };
  return [build.field(context.staticName('computedOf'), context.droppable(declare), modifiers)];
}

/** The last field. A base constructor or an initializer may have followed a getter before the other fields were there. */
export function emitFieldsReady(context: ClassContext): ClassMember[] {
  const { build, owner } = context;
  if (!owner.computed.length) return [];
  return [build.field(context.privateName('fieldsReady'), build.expression`${context.runtime('onFieldsReady')}(this)`)];
}
