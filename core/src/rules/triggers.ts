import { nearestName } from '@bindable-props/babel-plugin/tools';
import type { Finding } from '../findings/finding.js';
import { offering } from '../findings/suggest.js';
import type { ClassFacts } from '../model/facts.js';
import type { Survey } from '../model/survey.js';
import { isWholeClass, labelOf, namesOf } from './whole-class.js';

/** The compiler sees one file, so it must accept any name in a decorator of a class whose base is in another. */
export function findUnknownTriggers(survey: Survey, owner: ClassFacts): Finding[] {
  if (!owner.triggers.length || !isWholeClass(survey, owner)) return [];
  const names = namesOf(survey, owner);
  return owner.triggers
    .filter(({ name }) => !names.includes(name) && !name.startsWith('#'))
    .map(({ name, span, usedBy, member }): Finding => {
      const cause = `${labelOf(owner, member)}: ${usedBy} names "${name}", but neither the class nor its bases have such a member.`;
      const others = names.filter((each) => each !== member);
      return {
        code: 'likely-mistake',
        span,
        // The name stands in quotes.
        replaces: { start: span.start + 1, end: span.end - 1 },
        ...offering(cause, nearestName(name, others), 'Correct the name, or declare it.'),
      };
    });
}
