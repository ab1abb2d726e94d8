import type { Finding } from '../findings/finding.js';
import type { ClassFacts } from '../model/facts.js';
import { isControl } from '../model/lineage.js';
import type { Survey } from '../model/survey.js';
import { labelOf } from './whole-class.js';

/** The overrides that keep a control's base class from binding it, or from reading its attributes. */
export function findSealedCallbacks(survey: Survey, owner: ClassFacts): Finding[] {
  if (!owner.sealedCallbacks.length || !isControl(survey.lineageOf(owner))) return [];
  return owner.sealedCallbacks.map(({ name, span }) => ({
    code: 'likely-mistake',
    span,
    message: `${labelOf(owner, name)}: It does not call super.${name}, which a control needs for its bindings and attributes. Add that call.`,
  }));
}
