// A context spreads through a queue, not by recursion, so a tree's depth is no limit.
import { attempt, rethrow, type Failure } from './errors.js';

type Job = () => void;

/** Descendants take their new context. */
export const INHERIT = 0;
/** Bindings that read several objects run, now that all of those agree. */
export const COMBINE = 1;
/** `bindingContextChanged` listeners run, and find everything in place. */
export const REPORT = 2;

/** The jobs of the round in progress, by their stage. */
let stages: (Job[] | undefined)[] | undefined;

/** Runs `job` and all that it defers. Unless `isOwnRound`, a round in progress takes that work over. */
export function propagate(job: Job, isOwnRound?: boolean): void {
  if (stages && !isOwnRound) return job();
  const outer = stages;
  const round: (Job[] | undefined)[] = (stages = []);
  let failure: Failure;
  try {
    failure = attempt(job, failure);
    for (let stage = INHERIT; stage < round.length; stage++) {
      for (const next of round[stage] ?? []) failure = attempt(next, failure);
      // What the later stages change starts a round of its own.
      stages = undefined;
    }
  } finally {
    stages = outer;
  }
  rethrow(failure);
}

/** Runs `job` at its stage of the round in progress, or now if there is none. */
export function defer(stage: typeof INHERIT | typeof COMBINE | typeof REPORT, job: Job): void {
  if (stages) (stages[stage] ??= []).push(job);
  else job();
}
