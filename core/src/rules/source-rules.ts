// All rules about a source's code. A new one is listed here, and every front end then runs it.
import { isExcused } from '../findings/excuses.js';
import { inFileOrder, type Finding } from '../findings/finding.js';
import type { ClassFacts, SourceFacts } from '../model/facts.js';
import type { Inspect } from '../model/source.js';
import type { Survey } from '../model/survey.js';
import { findSealedCallbacks } from './callbacks.js';
import { toFinding } from './compiler.js';
import { findStrangers } from './file-warnings.js';
import { findOrphanHooks } from './hook-names.js';
import { findSilentMutations } from './silent-mutation.js';
import { findUnknownTriggers } from './triggers.js';
import { findUntrackedReads } from './untracked-read.js';

/** The rules that need the syntax tree of one file, and nothing else. Give it to the `Surveyor`. */
export const inspectSource: Inspect = (source, program, { diagnostics, model }, settings) => [
  ...diagnostics.map((diagnostic) => toFinding(diagnostic, source.text)),
  ...findStrangers(source, program, settings),
  ...(model?.classes ?? []).flatMap((owner) => [...findUntrackedReads(owner), ...findSilentMutations(owner)]),
];

/** The rules that need a class's bases, or other files. */
const CLASS_RULES: readonly ((survey: Survey, owner: ClassFacts) => Finding[])[] = [
  findOrphanHooks,
  findUnknownTriggers,
  findSealedCallbacks,
];

/** What `inspectSource` has found, and what the rules find that look at other files too. */
export function findInSource(survey: Survey, { findings, classes, excuses }: SourceFacts): Finding[] {
  const isNew = ({ span }: Finding): boolean => !findings.some((other) => other.span.start === span.start);
  const wider = classes.flatMap((owner) => CLASS_RULES.flatMap((rule) => rule(survey, owner)));
  const all = [...findings, ...wider.filter(isNew)];
  return inFileOrder(all.filter((finding) => !isExcused(finding, excuses)));
}
