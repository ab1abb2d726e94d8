import { didYouMean, hookName, nearestName } from '@bindable-props/babel-plugin/tools';
import type { Finding } from '../findings/finding.js';
import type { ClassFacts } from '../model/facts.js';
import type { Survey } from '../model/survey.js';
import { isWholeClass, labelOf } from './whole-class.js';

const KINDS = ['propertyChanged', 'propertyChanging'] as const;

/** Whether the name stands anywhere but in declarations: in a call, say, or in an option. */
function isMentioned({ sources, classes }: Survey, name: string): boolean {
  // A file without classes has not been parsed, so any word in it may be a call.
  const mentions = [...sources.values()].flatMap(({ module, text, hookMentions }) =>
    module ? hookMentions.filter((each) => each === name) : text.includes(name) ? [name] : [],
  );
  return mentions.length > classes.flatMap(({ hooks }) => hooks).filter((hook) => hook.name === name).length;
}

/** The hook of the same kind whose property is nearest in name. */
function findMeant(name: string, properties: string[]): string | undefined {
  const kind = name.endsWith('Changed') ? 'propertyChanged' : 'propertyChanging';
  const stemOf = (hook: string): string => hook.slice('on'.length).replace(/Chang(ed|ing)$/, '');
  const hooks = properties.map((property) => hookName(property, kind));
  return nearestName(
    name,
    hooks.filter((hook) => nearestName(stemOf(name), [stemOf(hook)])),
  );
}

/** Methods that are named like a hook, and that nothing will ever call. */
export function findOrphanHooks(survey: Survey, owner: ClassFacts): Finding[] {
  if (!owner.hooks.length || !isWholeClass(survey, owner)) return [];
  const family = survey.familyOf(owner);
  const properties = [
    ...family.flatMap((level) => level.properties.map(({ name }) => name)),
    'bindingContext',
    'property',
  ];
  // A library's class may call a method that its subclasses override.
  const called = new Set([
    ...properties.flatMap((property) => KINDS.map((kind) => hookName(property, kind))),
    ...family.flatMap(({ published, members }) => (published ? members.map(({ name }) => name) : [])),
  ]);
  return owner.hooks
    .filter(({ name }) => !called.has(name) && !isMentioned(survey, name))
    .map(({ name, span }): Finding => {
      const suggestion = findMeant(name, properties);
      const message = `${labelOf(owner, name)}: It is named like a hook, but no @bindableProp of the class has that name, so it is never called. ${didYouMean(name, suggestion ? [suggestion] : [])}Correct the name, or declare the property.`;
      return { code: 'hook-names', span, message, suggestion, replaces: span };
    });
}
