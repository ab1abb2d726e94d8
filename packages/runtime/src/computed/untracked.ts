import { checkFunction, type Subscription } from '../core/subscriptions.js';
import { reads } from '../core/turn.js';
import { endAll, outermostRead } from './keeping.js';

/** Returns `job()`. What that reads is no input of the computed property or the watch that is running. */
export function untracked<Result>(job: () => Result): Result {
  checkFunction('untracked', job);
  const reader = reads.current;
  // It is still part of the reader's one read, in which each getter runs once.
  const kept: Subscription[] | undefined = reader && !outermostRead._kept ? (outermostRead._kept = []) : undefined;
  reads.current = undefined;
  try {
    return job();
  } finally {
    reads.current = reader;
    if (kept) {
      outermostRead._kept = undefined;
      endAll(kept);
    }
  }
}
