import { checkFunction } from '../core/subscriptions.js';
import { reads } from '../core/turn.js';

/** Returns `job()`. What that reads is no input of the computed property or the watch that is running. */
export function untracked<Result>(job: () => Result): Result {
  checkFunction('untracked', job);
  const reader = reads.current;
  reads.current = undefined;
  try {
    return job();
  } finally {
    reads.current = reader;
  }
}
