import type { types as t } from '@babel/core';
import { findMember } from '../hierarchy.js';
import type { Delegate, DelegateOption, Member, PropertyModel } from '../model.js';
import { hookName } from '../names.js';
import type { ClassContext } from './context.js';
import { forwardTo } from './forwarding.js';

/** What each delegate is given after the object. An instance method takes the same in reverse. */
const PARAMETERS: Record<DelegateOption, string[]> = {
  validateValue: ['value'],
  coerceValue: ['value'],
  propertyChanged: ['oldValue', 'newValue'],
  propertyChanging: ['oldValue', 'newValue'],
  defaultValueCreator: [],
};

export function methodDelegate(context: ClassContext, option: DelegateOption, method: Member): t.Expression {
  const { build } = context;
  const bindable = context.parameter('bindable');
  const values = PARAMETERS[option].map((name) => context.parameter(name));
  const parameters = [bindable, ...values];
  return method.isStatic
    ? forwardTo(context, context.classValue(), method, parameters, parameters)
    : forwardTo(context, build.id(bindable), method, parameters, values.toReversed());
}

function delegateFor(
  context: ClassContext,
  property: PropertyModel,
  option: DelegateOption,
  delegate: Delegate | undefined,
): t.Expression | undefined {
  if (!delegate || 'expression' in delegate) return delegate?.expression;
  const { build, owner } = context;
  const { name } = delegate;
  const isHook =
    (option === 'propertyChanged' || option === 'propertyChanging') && name === hookName(property.name, option);
  const instanceMember = property.isAttached ? undefined : findMember(owner, name, false);
  // The runtime calls a hook by its name, and must not be told to call it again.
  if (instanceMember && isHook) return undefined;
  const member = instanceMember ?? findMember(owner, name, true);
  if (member) return methodDelegate(context, option, member);

  const role = property.isAttached ? ['static'] : isHook ? ['hook'] : [];
  const values: t.Expression[] = [
    context.classValue(),
    ...[name, option, ...role].map((text) => build.t.stringLiteral(text)),
  ];
  return build.pure(build.expression`${context.runtime('inheritedMethod')}(${values})`);
}

export function emitDelegate(
  context: ClassContext,
  property: PropertyModel,
  option: DelegateOption,
): t.Expression | undefined {
  const given = property.options.delegates[option];
  const fromOption = delegateFor(context, property, option, given);
  const { changedMethod } = property;
  const isRepeat = !!given && 'name' in given && given.name === changedMethod?.name;
  if (option !== 'propertyChanged' || isRepeat) return fromOption;
  const fromMethod = delegateFor(context, property, option, changedMethod);
  if (!fromOption || !fromMethod) return fromOption ?? fromMethod;
  return context.build.t.arrayExpression([fromOption, fromMethod]);
}
