// The common writes stay in the class, where the engine sees one shape of object and one of each delegate, and can
// inline them. The runtime says when a write is of such a kind, and takes every other itself.
import type { types as t } from '@babel/core';
import type { PropertyModel } from '../model.js';
import type { ClassContext } from './context.js';
import type { Layout } from './layout.js';

export function emitSetterBody(
  context: ClassContext,
  property: PropertyModel,
  layout: Layout,
  value: string,
): t.Statement[] {
  const { build } = context;
  const own = (name: string): t.MemberExpression => build.member(build.self(), name);
  const general: t.Statement = build.statement(
    build.call(own('setValue'), [context.descriptor(property), build.id(value)]),
  );
  const backing = layout.backings.get(property);
  const { validateValue, coerceValue, propertyChanging } = property.options.delegates;
  if (!backing || property.isReadOnly || propertyChanging) return [general];

  const { name, index, storage } = backing;
  const slot = context.parameter('slot');
  const hasStorage = (): t.Expression => build.has(build.self(), storage.quiet);
  const lookUp: t.Expression = build.optional(own(storage.slots), build.number(index));
  const findSlot: t.Statement = build.constant(
    slot,
    layout.hasActiveBase ? build.conditional(hasStorage(), lookUp, { type: 'NullLiteral' }) : lookUp,
  );
  const callSlot = (method: string, ...values: t.Expression[]): t.Expression =>
    build.call(build.member(build.id(slot), method), values);
  const store = (stored: string): t.Expression => build.assign(own(name), build.id(stored));
  const storeAndNotify = (stored: string): t.Statement => build.statement(callSlot('notify', own(name), store(stored)));

  if (validateValue || coerceValue) {
    const stored = coerceValue ? context.parameter('coerced') : value;
    const steps: t.Statement[] = [];
    if (validateValue) {
      const isInvalid = build.t.unaryExpression('!', callSlot('validateValue', build.self(), build.id(value)));
      steps.push(build.if(isInvalid, build.statement(callSlot('refuse', build.id(value)))));
    }
    if (coerceValue) steps.push(build.constant(stored, callSlot('coerceValue', build.self(), build.id(value))));
    steps.push(build.if(callSlot('accept', build.id(value), build.id(stored)), storeAndNotify(stored)));
    const begins = build.t.optionalCallExpression(build.optional(build.id(slot), build.id('begin')), [], false);
    return [findSlot, build.if(begins, build.block(...steps), build.block(general))];
  }

  const isQuiet: t.Expression = build.t.binaryExpression('&', own(storage.quiet), build.number(2 ** index));
  return [
    build.if(
      layout.hasActiveBase ? build.t.logicalExpression('&&', hasStorage(), isQuiet) : isQuiet,
      build.block(build.statement(store(value)), { type: 'ReturnStatement' }),
    ),
    findSlot,
    build.if(
      build.optional(build.id(slot), build.id('direct')),
      build.block(storeAndNotify(value)),
      build.block(general),
    ),
  ];
}
