// A view that asks a question, as a button asks `canExecute`, needs no result kept and no graph brought up to date.
// This is all that it does need, so a page without computed properties does not bundle their engine.
import { rethrow } from '../core/errors.js';
import { unwatchAfter, watchNext } from '../core/following.js';
import { JobQueue } from '../core/job-queue.js';
import type { Follower, Holder, Source, Subscription } from '../core/subscriptions.js';
import { inTurn, reads, turns, type Reader } from '../core/turn.js';

/** Tells when something that a job has read may have changed. What it has read keeps it alive until `stop`. */
export class Tracker {
  /** @internal */
  readonly _slots: unknown[] = [this];
  /** @internal */
  _watches: Subscription | undefined;
  #lastRead: Subscription | undefined;
  /** The queue in which it waits. */
  #queue: JobQueue | undefined;
  #onChange: (() => void) | undefined;

  /** `onChange` is called when the outermost write or batch ends, if what `read` has read may have changed. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Runs `job`, and follows what that reads in place of what it followed before. */
  read(job: () => void): void {
    inTurn((): void => {
      this.#lastRead = undefined;
      reads.current = this satisfies Reader & Follower & Holder;
      try {
        job();
      } finally {
        reads.current = undefined;
        unwatchAfter(this, this.#onChange && this.#lastRead);
      }
    });
  }

  stop(): void {
    this.#onChange = undefined;
    unwatchAfter(this);
  }

  /** @internal */
  _depend(source: Source, at: number): void {
    this.#lastRead = watchNext(this, this.#lastRead, source, at, this, 0);
  }

  /** @internal */
  _readsAgain(): boolean {
    return false;
  }

  /** @internal */
  _deref(): this {
    return this;
  }

  /** @internal */
  _mark(): boolean {
    const queue = (turns._jobs ??= new JobQueue());
    if (this.#queue !== queue) {
      (this.#queue = queue)._add((): void => {
        this.#queue = undefined;
        this.#onChange?.();
        rethrow(turns._settle?.(undefined));
      });
    }
    return false;
  }

  /** @internal */
  _wake(): void {}
}
