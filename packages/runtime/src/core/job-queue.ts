import { DEV } from '../dev.js';
import { attempt, memberError, type BindableError, type Failure } from './errors.js';

/** How long a line of jobs, each caused by the one before, counts as a cycle. */
const GENERATION_LIMIT = 1000;
/** A cycle that doubles its jobs would run out of memory long before that. */
const LENGTH_LIMIT = 1e6;

let runningQueues: number = 0;
/** A cycle stops the queues around it too, or nested cycles would multiply their limits. */
let hasFoundCycle: boolean = false;

export function cycleError(owner: object, name: string): BindableError {
  hasFoundCycle = runningQueues > 0;
  return memberError(
    'write-cycle',
    owner,
    name,
    DEV &&
      'Each write to it causes another, and the value never settles. Look for a callback, listener or two-way ' +
        'binding that writes a different value every time, and make it stop at some value.',
  );
}

/** Changes that wait for a notification to end, so that all listeners hear of them in one order. */
export class JobQueue {
  readonly _jobs: (() => void)[] = [];
  /** Zero until it runs. */
  _generation: number = 0;
  _hasRefused: boolean = false;

  /** Whether another job would carry a cycle on. If so, `_run` fails. */
  _refuses(): boolean {
    hasFoundCycle ||= this._generation > GENERATION_LIMIT || (this._generation > 0 && this._jobs.length > LENGTH_LIMIT);
    return (this._hasRefused ||= hasFoundCycle);
  }

  /** Returns false if it has refused the job. */
  _add(job: () => void): boolean {
    return !this._refuses() && this._jobs.push(job) > 0;
  }

  /** Runs the jobs, and those that they add. */
  _run(owner: object, name: string, failure?: Failure): Failure {
    runningQueues++;
    try {
      for (let index = 0, generationEnd = 0; index < this._jobs.length; index++) {
        if (index === generationEnd) {
          this._generation++;
          generationEnd = this._jobs.length;
        }
        failure = attempt(this._jobs[index]!, failure);
      }
      return failure ?? (this._hasRefused ? [cycleError(owner, name)] : undefined);
    } finally {
      if (!--runningQueues) hasFoundCycle = false;
    }
  }
}
