// A turn is a write or an announcement, with all the code that it sets off. Turns nest.
import { DEV } from '../dev.js';
import { memberError, rethrow, type Failure } from './errors.js';
import type { JobQueue } from './job-queue.js';
import type { Source } from './subscriptions.js';

/** A computation that wants to know what it reads. */
export interface Reader {
  /** It has read the value whose subscriptions are at `at` in `source`. */
  _depend(source: Source, at: number, subject?: object): void;
  /** Whether it also read `subject` of `owner` next when it last ran. If so, nothing needs to be looked up. */
  _readsAgain(owner: object, subject: object): boolean;
  /** It has made an object that could be followed. */
  _onMade?(made: object): void;
}

/** The computation that is running. Generated getters test this, so it is an object that they can import. */
export const reads: { current: Reader | undefined } = { current: undefined };

export const turns: {
  _depth: number;
  /** Set while work waits for the outermost turn to end. */
  _settle: ((failure: Failure) => Failure) | undefined;
  /** What waits for that in turn. */
  _jobs: JobQueue | undefined;
} = { _depth: 0, _settle: undefined, _jobs: undefined };

/** A stack that overflows below this many turns is put down to their nesting, and explained at this depth. */
const DEEP = 50;

/** Whether `error` must be passed up, because there is no stack left to deal with it here. */
export function isTooDeep(error: unknown): boolean {
  // No regular expression here: compiling one with no stack left ends the whole process in V8.
  const text = turns._depth > DEEP && error instanceof Error ? `${error}` : '';
  // Firefox has a class of its own for it.
  return text.startsWith('InternalError') || (text.startsWith('RangeError') && text.includes('call stack'));
}

/** Returns the reader that it interrupts: what a listener reads is no input of the computation that set it off. */
export function beginTurn(reader?: Reader): Reader | undefined {
  const outer = reads.current;
  turns._depth++;
  reads.current = reader;
  return outer;
}

/**
 * Throws the turn's first failure. `owner` and `name` say what the turn was about.
 * It is told the depth to go back to, since the turns inside may have had no stack left to end themselves.
 */
export function endTurn(
  depth: number,
  outer: Reader | undefined,
  failure: Failure,
  owner?: unknown,
  name?: string,
): void {
  if (failure !== undefined || (depth === 0 && (turns._settle !== undefined || turns._jobs !== undefined)))
    return endBusyTurn(depth, outer, failure, owner, name);
  turns._depth = depth;
  reads.current = outer;
}

function endBusyTurn(
  depth: number,
  outer: Reader | undefined,
  failure: Failure,
  owner: unknown,
  name: string = '',
): void {
  turns._depth = depth + 1;
  try {
    if (turns._settle && depth === 0) failure = turns._settle(failure);
    if (turns._jobs && depth === 0) failure = turns._jobs._run(owner as object, name, failure);
    if (failure && depth === DEEP && isTooDeep(failure[0])) {
      throw memberError(
        'too-deep',
        owner,
        name,
        DEV &&
          'Its change led through so many bindings, listeners or computed properties, each inside the one before, ' +
            'that the stack ran out and the rest were not updated. Bind them to the first source, not to each other.',
      );
    }
  } finally {
    if (depth === 0) turns._jobs = undefined;
    turns._depth = depth;
    reads.current = outer;
  }
  rethrow(failure);
}

/** Runs `job` as a turn. It may throw a failure or return one. */
export function inTurn(job: () => Failure | void, owner?: unknown, name?: string): void {
  const depth = turns._depth;
  const outer = beginTurn();
  let failure: Failure;
  try {
    failure = job() as Failure;
  } catch (error) {
    failure = [error];
  }
  endTurn(depth, outer, failure, owner, name);
}

/** How many batches are under way. A change tracker makes a step of each, and joins only single writes. */
export const batches: { _open: number } = { _open: 0 };

/** Runs `job` as a turn that counts as a batch. */
export function inBatch(job: () => void, owner: unknown, name: string): void {
  const counted = (): void => {
    batches._open++;
    try {
      job();
    } finally {
      batches._open--;
    }
  };
  inTurn(counted, owner, name);
}
