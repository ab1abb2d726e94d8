// Input that is past a limit of depth.
import { problemsOf, type Problem } from '../findings/problems.js';
import { positionsIn } from '../project/text.js';
import { readWithBabel, unlessTooDeep, type Source } from './compile.js';
import { MOST_BASES } from './lineage.js';
import type { Survey } from './survey.js';

/** The first class whose chain of bases is past the limit, if there is one. Those that extend it would only say the same. */
export function findLongChain(survey: Survey): Problem[] {
  const owner = survey.classes.find((each) => survey.lineageOf(each).classes.length > MOST_BASES + 1);
  if (!owner) return [];
  const { file, text } = survey.sources.get(owner.file)!;
  const message = `${owner.name ?? 'This class'} has more than ${MOST_BASES} base classes, which is the limit. Make the chain shorter.`;
  return [{ code: 'too-deep', file, ...positionsIn(text)(owner.start), message }];
}

function throwIfTooDeep(source: Source): void {
  try {
    readWithBabel(source, () => {});
  } catch (error) {
    if (problemsOf(error)[0]?.code === 'too-deep') throw error;
  }
}

/** Runs a job of TypeScript's. That does not say in which file its stack has overflowed, so Babel is tried on each. */
export function withinLimits<Result>(survey: Survey, config: string, job: () => Result): Result {
  return unlessTooDeep(config, (): Result => {
    try {
      return job();
    } catch (error) {
      if (error instanceof RangeError) survey.sources.forEach(throwIfTooDeep);
      throw error;
    }
  });
}
