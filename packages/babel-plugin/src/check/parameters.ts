import type { types as t } from '@babel/core';
import type { Report } from '../diagnostics.js';
import { descendantsOf, findMember } from '../hierarchy.js';
import { labelOf, type ClassModel } from '../model.js';
import { hookName } from '../names.js';

function nameOf(parameter: t.Node | undefined): string {
  const id: t.Node | undefined = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter;
  return id?.type === 'Identifier' ? id.name.replace(/^_+/, '') : '';
}

function isRequired(parameter: t.Node): boolean {
  return !/^(AssignmentPattern|RestElement)$/.test(parameter.type) && !(parameter as t.Identifier).optional;
}

function isOld(name: string = ''): boolean {
  return /^_*(old|prev|previous)([A-Z_\d]|$)/.test(name);
}

/** Whether the names show that the author expects the old value first, as in C#. */
function expectsOldFirst(parameters: t.Node[]): boolean {
  const [first, second] = parameters.map(nameOf) as [string?, string?];
  if (parameters.length === 1) return isOld(first) && /^old(Value|Val)?$/.test(first!);
  return (isOld(first) && !isOld(second)) || (parameters.length > 2 && isOld(second) && isRequired(parameters[2]!));
}

export function checkArgumentOrder(owner: ClassModel, report: Report): void {
  const callbacks = owner.changeHandlers
    .filter(({ member }) => !member.static)
    .flatMap(({ name, triggers }) =>
      triggers.map((trigger): [method: string, property: string] => [name, trigger.name]),
    );
  for (const { name, options, changedMethod, isAttached } of owner.properties) {
    if (isAttached) continue;
    const named = [options.delegates.propertyChanged, options.delegates.propertyChanging, changedMethod];
    for (const delegate of named) if (delegate && 'name' in delegate) callbacks.push([delegate.name, name]);
    callbacks.push([hookName(name, 'propertyChanged'), name], [hookName(name, 'propertyChanging'), name]);
  }

  // A parameter may well be named after a property such as `oldPassword`.
  const excused = new Set(callbacks.filter(([, property]) => isOld(property)).map(([method]) => method));

  for (const level of [owner, ...descendantsOf(owner)]) {
    for (const [method] of callbacks) {
      // What a subclass inherits has been looked at in its base.
      const member =
        level === owner
          ? findMember(owner, method, false)
          : level.members.find(({ name, isStatic }) => name === method && !isStatic);
      if (!member?.parameters || !expectsOldFirst(member.parameters)) continue;
      if (excused.has(method) && !/^old(Value|Val)$/.test(nameOf(member.parameters[0]))) continue;
      report(
        'argument-order',
        member.parameters[0]!,
        labelOf(level, method),
        `It is declared as (${member.parameters.map(nameOf).join(', ')}), but an instance method is given (value, oldValue).`,
        'Put the new value first.',
      );
    }
  }
}

export function checkCommandParameters(owner: ClassModel, report: Report): void {
  for (const { method, methodName, isAsync } of owner.commands) {
    const parameters = owner.members.find((member) => member.node === method)!.parameters!;
    const extra = parameters.slice(isAsync ? 2 : 1).find(isRequired);
    if (!extra) continue;
    report(
      'command-parameters',
      extra,
      labelOf(owner, methodName),
      `A command passes its method one parameter${isAsync ? ' and an AbortSignal' : ''}, so this one would get nothing.`,
      `Take one object with all the values${isAsync ? '' : ', or make the method async to get an AbortSignal'}.`,
    );
  }
}
