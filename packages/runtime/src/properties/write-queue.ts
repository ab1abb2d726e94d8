import { DEV } from '../dev.js';
import { attempt, memberError, type BindableError, type Failure } from './errors.js';

/** How often writes to one property may cause further writes to it before that counts as a cycle. */
const CYCLE_LIMIT = 1000;

let cyclesFound: number = 0;

export function cycleError(owner: object, name: string): BindableError {
  cyclesFound++;
  return memberError(
    'write-cycle',
    owner,
    name,
    DEV &&
      'Each write to it causes another, and the value never settles. Look for a callback, listener or two-way ' +
        'binding that writes a different value every time, and make it stop at some value.',
  );
}

/** Runs the writes that were made during a notification, and those that they cause in turn. */
export function drain(queue: (() => void)[], owner: object, name: string, failure: Failure): Failure {
  const cyclesBefore = cyclesFound;
  let rounds = 0;
  for (const job of queue) {
    const length = queue.length;
    failure = attempt(job, failure);
    // A cycle further in ends this one too, or nested cycles would multiply their limits.
    if (queue.length > length && (++rounds > CYCLE_LIMIT || cyclesFound > cyclesBefore)) {
      const error = cycleError(owner, name);
      return failure ?? [error];
    }
  }
  return failure;
}
