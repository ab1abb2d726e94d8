// What can be said of a control's template without types.
import { didYouMean, nearestName } from '@bindable-props/babel-plugin/tools';
import { isExcused } from '../findings/excuses.js';
import type { Finding } from '../findings/finding.js';
import { spanOf } from '../model/element.js';
import type { ClassFacts } from '../model/facts.js';
import type { Grammar } from '../model/grammar.js';
import { readHtml } from '../model/html.js';
import { isControl } from '../model/lineage.js';
import type { Survey } from '../model/survey.js';
import { Templates } from '../model/templates.js';
import { isWholeClass, labelOf, namesOf } from './whole-class.js';

/** The paths in a control's template that begin with a name which the control lacks. */
export function findUnknownPaths(survey: Survey, grammar: Grammar, owner: ClassFacts): Finding[] {
  if (!owner.template?.pieces || !isControl(survey.lineageOf(owner)) || !isWholeClass(survey, owner)) return [];
  const templates = new Templates(survey, grammar);
  const { excuses } = readHtml(grammar, templates.markupOf(owner)!.located, false);
  const names = namesOf(survey, owner);
  return templates.readingsOf(owner).flatMap(({ attribute, ownStep }): Finding[] => {
    // Browsers keep adding to the `aria…` members.
    if (!ownStep || names.includes(ownStep.key) || grammar.kebabCase(ownStep.key).startsWith('aria-')) return [];
    const { key: name, start } = ownStep;
    const span = spanOf(attribute.value, start, start + name.length);
    // The check has another code for the same mistake, and one comment must do for both.
    if ((['template-paths', 'missing-member'] as const).some((code) => isExcused({ code, span }, excuses))) return [];
    const message = `${labelOf(owner, 'template')}: A binding reads "${name}", but the control has no such member. ${didYouMean(name, names)}Correct the path, or write bindingContext.${name} for the view model's.`;
    return [{ code: 'template-paths', span, message, suggestion: nearestName(name, names), replaces: span }];
  });
}
