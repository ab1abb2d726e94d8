import type { types as t } from '@babel/core';
import { descendantsOf, findProperty, instanceNames, lineageOf } from '../hierarchy.js';
import type { ClassMember, NameReference } from '../model.js';
import type { ClassContext } from './context.js';
import { methodDelegate } from './delegates.js';

function namesOf(triggers: NameReference[]): string[] {
  return [...new Set(triggers.map(({ name }) => name))];
}

/** One static that tells the runtime of `@dependsOn`, `canExecute` and `@propertyChangedFor`. */
export function emitReactions(context: ClassContext): ClassMember[] {
  const { build, owner } = context;
  const rule = (name: string, triggers: NameReference[], ...rest: t.Expression[]): t.Expression =>
    build.t.arrayExpression([build.t.stringLiteral(name), build.t.valueToNode(namesOf(triggers)), ...rest]);
  const list = (rules: t.Expression[]): t.Expression | false => rules.length > 0 && build.t.arrayExpression(rules);
  const rules = build.object({
    dependsOn: list(owner.dependents.map(({ name, triggers }) => rule(name, triggers))),
    canExecute: list(owner.commands.flatMap(({ name, canExecute }) => (canExecute ? [rule(name, [canExecute])] : []))),
    propertyChangedFor: list(
      owner.changeHandlers.map(({ name, triggers, member }): t.Expression => {
        const method = owner.members.find(({ node }) => node === member)!;
        return rule(method.isStatic ? '' : name, triggers, methodDelegate(context, 'propertyChanged', method));
      }),
    ),
  });
  if (!rules.properties.length) return [];

  const name = context.staticName('reactionsOf');
  const declare = build.expression`${context.runtime('declareReactions')}(${context.classValue()}, ${rules})`;
  const value = build.pure(build.withTypeArguments(declare, [context.classType(true)]));
  return [build.field(name, value, { isStatic: true, isReadonly: true, type: context.runtimeType('ReactionRules') })];
}

/** A field that checks, once the base classes have made theirs, the names that this file could not vouch for. */
export function emitInheritedChecks(context: ClassContext): ClassMember[] {
  const { build, owner } = context;
  // A subclass's fields come later than this check.
  const known = [owner, ...descendantsOf(owner)].flatMap(instanceNames);
  if (!lineageOf(owner).some((level) => level.isOpen || level.base === 'unknown')) return [];
  const check = (usedBy: string, triggers: NameReference[], mustBeBindable: boolean = false): t.Expression[] => {
    const names = namesOf(triggers).filter((name) => !known.includes(name) && !findProperty(owner, name));
    if (!names.length) return [];
    const values = [usedBy, names, ...(mustBeBindable ? [true] : [])].map((value) => build.t.valueToNode(value));
    return [build.expression`${context.runtime('requireInherited')}(this, ${values})`];
  };
  const checks = [
    ...owner.dependents.flatMap(({ name, triggers }) => check(`@dependsOn on ${name}`, triggers)),
    ...owner.commands.flatMap(({ name, canExecute }) => check(`canExecute of ${name}`, canExecute ? [canExecute] : [])),
    ...owner.changeHandlers.flatMap(({ name, triggers }) => check(`@propertyChangedFor on ${name}`, triggers, true)),
  ];
  if (!checks.length) return [];
  return [
    build.field(context.privateName('inheritedNames'), checks[1] ? build.t.sequenceExpression(checks) : checks[0]),
  ];
}
