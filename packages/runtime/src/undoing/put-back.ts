// How `restore` and `trackChanges` give a model an earlier state, though each write may set off a hook that changes more.
import { attempt, type Failure } from '../core/errors.js';

/** A property, a field or a collection, which knows what it is to hold. */
export interface Revertible {
  _isBack(): boolean;
  _putBack(callsHooks: boolean): void;
}

/** Hooks that still overwrite each other after this many rounds would never stop, so they are no longer called. */
const ROUNDS_WITH_HOOKS = 16;
/** What is still overwritten after this many is the work of a listener, which cannot be left out. */
const ROUNDS = 20;

export interface Outcome {
  /** False if a listener has kept overwriting a value. */
  readonly _isComplete: boolean;
  /** The first error that a hook or a listener has thrown. It keeps nothing from going back. */
  readonly _failure: Failure;
}

/** Puts all `places` back, and then, for as long as there are any, those of `disturbed()` that have been overwritten. */
export function putBack(places: Iterable<Revertible>, disturbed: () => Iterable<Revertible>): Outcome {
  let due: Revertible[] = [...places];
  let failure: Failure;
  for (let round = 0; due.length && round < ROUNDS; round++) {
    for (const place of due) failure = attempt(() => place._putBack(round < ROUNDS_WITH_HOOKS), failure);
    due = [...disturbed()].filter((place) => !place._isBack());
  }
  return { _isComplete: !due.length, _failure: failure };
}
