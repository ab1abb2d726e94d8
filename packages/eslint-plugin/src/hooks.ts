import { didYouMean, hookName, labelOf, nearestName, type ClassModel } from '@bindable-props/babel-plugin/tools';
import type { types as t } from '@babel/core';
import type { Finding } from './finding.js';
import type { WholeClass } from './whole-class.js';

/** Methods that are named like a hook, and that nothing will ever call. */
export function findOrphanHooks(owner: ClassModel, { family }: WholeClass, code: string): Finding[] {
  const properties = family.flatMap((level) => level.properties).filter(({ isAttached }) => !isAttached);
  const hooks = [...properties.map(({ name }) => name), 'bindingContext', 'property'].flatMap((name) => [
    hookName(name, 'propertyChanged'),
    hookName(name, 'propertyChanging'),
  ]);
  return owner.members.flatMap(({ name, isStatic, parameters, node }): Finding[] => {
    const { key, decorators } = node as t.ClassMethod;
    if (
      isStatic ||
      !parameters ||
      decorators?.length ||
      !/^on\p{Lu}\w*Chang(ed|ing)$/u.test(name) ||
      hooks.includes(name)
    )
      return [];
    // The file calls it, or names it in an option.
    if (code.split(new RegExp(`\\b${name}\\b`)).length > 2) return [];
    const near = hooks.filter(
      (hook) =>
        nearestName(name.slice(2).replace(/Chang(ed|ing)$/, ''), [hook.slice(2).replace(/Chang(ed|ing)$/, '')]) &&
        hook.endsWith(name.slice(-2)),
    );
    const message = `${labelOf(owner, name)}: It is named like a hook, but no @bindableProp of the class has that name, so it is never called. ${didYouMean(name, near)}Correct the name, or declare the property.`;
    return [{ start: key.start!, end: key.end!, message, offer: nearestName(name, near) }];
  });
}
