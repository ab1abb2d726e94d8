// Names given as text. One that may come from another file passes, and the runtime checks it.
import type { types as t } from '@babel/core';
import { unwrap } from '../ast.js';
import type { Report } from '../diagnostics.js';
import { findMember, findProperty, instanceNames, lineageOf, mayHave } from '../hierarchy.js';
import { labelOf, type ClassModel, type Delegate, type Field, type Member, type NameReference } from '../model.js';
import { stemOf } from '../names.js';
import { didYouMean, nearestName } from '../suggest.js';
import { literalKind } from '../value-kinds.js';

function mayBeCallable(owner: ClassModel, member: Member): boolean {
  const value = member.kind === 'field' ? (member.node as Field).value : undefined;
  return ['Function', 'nullish', undefined].includes(value ? literalKind(value, owner.path.scope) : undefined);
}

export function checkMethodNames(owner: ClassModel, report: Report): void {
  for (const property of owner.properties) {
    for (const [option, delegate] of Object.entries(property.options.delegates)) {
      if (!('name' in delegate)) continue;
      const { name, node } = delegate;
      const instanceMember = findMember(owner, name, false);
      const member = (property.isAttached ? undefined : instanceMember) ?? findMember(owner, name, true);
      const complain = (cause: string, fix: string, suggestion?: string): void =>
        report(
          'unknown-method',
          node,
          labelOf(owner, property.name),
          `${option} names "${name}", ${cause}`,
          fix,
          suggestion,
        );

      if (member) {
        if (!mayBeCallable(owner, member)) complain('which is not a method.', 'Name a method, or give a function.');
      } else if (instanceMember) {
        complain('an instance method, but an attached property is set on other objects.', 'Make the method static.');
      } else if (!mayHave(owner, name) && !instanceNames(owner).includes(name)) {
        const methods = lineageOf(owner).flatMap((level) => level.members.filter((m) => m.parameters));
        const names = methods.map((method) => method.name);
        const fix = `${didYouMean(name, names)}Correct the name, or add the method.`;
        complain('but the class has no such method.', fix, nearestName(name, names));
      }
    }
  }
}

function isAsync({ node, parameters }: Member): boolean {
  return !!parameters && !!(unwrap((node as Field).value ?? node) as t.Function).async;
}

/** A promise would pass for true, or be stored as the value. */
export function checkAnswersAtOnce(owner: ClassModel, report: Report): void {
  const check = (declared: string, option: string, given: Delegate | undefined): void => {
    if (!given || !('name' in given)) return;
    const member = findMember(owner, given.name, false) ?? findMember(owner, given.name, true);
    if (!member || !isAsync(member)) return;
    const cause = `${option} names "${given.name}", which is async, but its answer is needed at once.`;
    report('invalid-option', given.node, labelOf(owner, declared), cause, 'Make it synchronous.');
  };
  for (const { name, options } of owner.properties) {
    check(name, 'validateValue', options.delegates.validateValue);
    check(name, 'coerceValue', options.delegates.coerceValue);
  }
  for (const { methodName, canExecute } of owner.commands) check(methodName, 'canExecute', canExecute);
}

function checkExists(
  owner: ClassModel,
  member: string,
  usedBy: string,
  trigger: NameReference,
  report: Report,
): boolean {
  const { name, node } = trigger;
  const known = instanceNames(owner).filter((other) => !other.startsWith('#'));
  if (known.includes(name) || (mayHave(owner, name) && !name.includes('.'))) return true;
  const isPath = /[.[]/.test(name);
  const others = isPath ? [] : known.filter((other) => other !== member);
  report(
    'unknown-member',
    node,
    labelOf(owner, member),
    `${usedBy} names "${name}", but the class has no such ${name.startsWith('#') ? 'public ' : ''}member.`,
    isPath
      ? 'It takes no path. A getter with @computedProp follows whatever it reads.'
      : `${didYouMean(name, others)}Correct the name, or declare it.`,
    nearestName(name, others),
  );
  return false;
}

/** A plain field never announces anything, and a computed getter has no old value to give. */
function isSurelyNotBindable(owner: ClassModel, name: string): boolean {
  const member = findMember(owner, name, false);
  if (!member || findProperty(owner, name) || findMember(owner, `${stemOf(name)}Property`, true)) return false;
  const isDependent = [...owner.dependents, ...lineageOf(owner).flatMap((level) => level.computed)].some(
    (dependent) => dependent.name === name,
  );
  return isDependent || member.kind === 'method' || (member.kind === 'field' && !!(member.node as Field).value);
}

export function checkTriggers(owner: ClassModel, report: Report): void {
  for (const { name, triggers } of owner.dependents) {
    for (const trigger of triggers) checkExists(owner, name, '@dependsOn', trigger, report);
  }
  for (const { methodName, canExecute } of owner.commands) {
    if (canExecute) checkExists(owner, methodName, 'canExecute', canExecute, report);
  }
  for (const { name, triggers } of owner.changeHandlers) {
    for (const trigger of triggers) {
      if (!checkExists(owner, name, '@propertyChangedFor', trigger, report)) continue;
      if (!isSurelyNotBindable(owner, trigger.name)) continue;
      report(
        'unknown-member',
        trigger.node,
        labelOf(owner, name),
        `@propertyChangedFor names "${trigger.name}", which is not a bindable property.`,
        'Make it one with @bindableProp, or name the properties that it is computed from.',
      );
    }
  }
}

export function checkDependencyCycles(owner: ClassModel, report: Report): void {
  const all = lineageOf(owner).flatMap((level) => level.dependents);
  const reported: Set<string> = new Set();
  for (const start of owner.dependents) {
    const visited: Set<string> = new Set();
    const findWayBack = (name: string): string[] | undefined => {
      if (name === start.name) return [name];
      if (visited.has(name)) return undefined;
      visited.add(name);
      for (const next of all.filter((other) => other.name === name).flatMap((other) => other.triggers)) {
        const rest = findWayBack(next.name);
        if (rest) return [name, ...rest];
      }
      return undefined;
    };
    for (const trigger of start.triggers) {
      const cycle = reported.has(start.name) ? undefined : findWayBack(trigger.name);
      if (!cycle) continue;
      for (const name of cycle) reported.add(name);
      const cause = `It depends on itself: ${[start.name, ...cycle].join(' → ')}.`;
      report('circular-dependency', trigger.node, labelOf(owner, start.name), cause, 'Remove one of these.');
    }
  }
}
