// The edits of one object since its state was last accepted, and the way back from them.
import { DEV } from '../dev.js';
import { attempt, memberError, rethrow, type Failure } from '../core/errors.js';
import { JobQueue } from '../core/job-queue.js';
import { batches, reads, turns } from '../core/turn.js';
import { IS_NOTIFYING, WORK_BEFORE } from '../properties/flags.js';
import { putBack } from '../undoing/put-back.js';
import { dropRefusedText } from '../undoing/show-model.js';
import { Graph, type Skip } from './graph.js';
import { History } from './history.js';
import { PropertyPlace } from './member-places.js';
import { RecordedPlace, type Place } from './place.js';

/** The outermost turn in which edits are being made. */
interface Turn {
  readonly _queue: JobQueue;
  /** The property whose write has begun the step, and how deep in the turn that was. A batch has none. */
  _written: RecordedPlace | undefined;
  _depth: number;
  _failure: Failure;
}

/** Whether code runs before the property's value is stored, and so may have edited something else first. */
function hasEarlyHooks({ _state: state, _member: member }: PropertyPlace): boolean {
  return !!(state._flags(member) & WORK_BEFORE & ~IS_NOTIFYING);
}

export class Journal {
  readonly _history: History;
  readonly #root: object;
  readonly #graph: Graph;
  readonly #onChange: () => void;
  /** The places that have been edited, and those of them that may differ from the accepted state. */
  readonly #edited: Set<RecordedPlace> = new Set();
  readonly #unsettled: Set<RecordedPlace> = new Set();
  #lastDiffering: RecordedPlace | undefined;
  /** Places that someone has edited while their object was not held. That counts only if the object comes back. */
  readonly #strays: Set<RecordedPlace> = new Set();
  #turn: Turn | undefined;
  /** While the model is going back, the places that have been written. */
  #disturbed: Set<RecordedPlace> | undefined;

  constructor(root: object, skip: Skip | undefined, limit: number, onChange: () => void) {
    this._history = new History(limit);
    this.#root = root;
    this.#onChange = onChange;
    this.#graph = new Graph(root, skip, this.#hear.bind(this));
    const failure = attempt(() => this.#graph._enterArrivals(), undefined);
    if (failure) this._stop();
    rethrow(failure);
    this.#graph._postponeSweep();
  }

  get _isGoingBack(): boolean {
    return !!this.#disturbed;
  }

  /** Only the places that have been edited since the last call are looked at, and one that differed then. */
  _isChanged(): boolean {
    const counts = (place: RecordedPlace): boolean => {
      if (place._differs()) return this.#graph._isHeld(place._part, false);
      this.#unsettled.delete(place);
      return false;
    };
    if (this.#lastDiffering && counts(this.#lastDiffering)) return true;
    for (this.#lastDiffering of this.#unsettled) if (counts(this.#lastDiffering)) return true;
    this.#lastDiffering = undefined;
    return false;
  }

  /** Enters plain fields that the root did not have at first. */
  _addFields(names: string[]): void {
    this.#graph._enterFields(this.#graph._parts.get(this.#root)!, names);
    this.#graph._enterArrivals();
  }

  #hear(place: Place, news: unknown): void {
    // What the journal reads is no input of a computation that happens to edit a collection.
    const reader = reads.current;
    reads.current = undefined;
    if (this.#turn && this.#turn._queue !== turns._jobs) this._closeStep();
    const failure = attempt(() => this.#take(place, news), undefined);
    reads.current = reader;
    const turn = (this.#turn ??= this.#beginTurn());
    turn._failure ??= failure;
    if (!this.#disturbed) this.#noteWriter(turn, place);
    this.#onChange();
  }

  #take(place: Place, news: unknown): void {
    if (!(place instanceof RecordedPlace)) place._catchUp();
    else if (this.#strays.has(place) || !this.#graph._isHeld(place._part, true)) this.#takeStray(place, news);
    else if (this.#disturbed) this.#disturbed.add(place);
    else this.#record(place, news);
    this.#graph._enterArrivals();
  }

  /** A shared record that has only passed through the model belongs to others, so what they write to it stays. */
  #takeStray(place: RecordedPlace, news: unknown): void {
    if (place._part._isAccepted || this.#edited.has(place)) return void this.#strays.add(place);
    place._catchUp(news);
    place._accept();
  }

  #record(place: RecordedPlace, news?: unknown): void {
    const edit = place._catchUp(news);
    if (!edit) return;
    this._history._add(place, edit);
    this.#edited.add(place);
    this.#unsettled.add(place);
  }

  #beginTurn(): Turn {
    const queue = (turns._jobs ??= new JobQueue());
    queue._add((): void => {
      const failure = this._closeStep();
      rethrow(turns._settle?.(failure) ?? failure);
    });
    return { _queue: queue, _written: undefined, _depth: Infinity, _failure: undefined };
  }

  /** The step's first edit is its write, unless that edit came from a hook which a write has called before its store. */
  #noteWriter(turn: Turn, place: Place): void {
    if (!(place instanceof RecordedPlace)) return;
    const isProperty = place instanceof PropertyPlace;
    if (turn._depth !== Infinity && !(turns._depth < turn._depth && isProperty && hasEarlyHooks(place))) return;
    turn._written = isProperty && !batches._open ? place : undefined;
    turn._depth = turns._depth;
  }

  /** The strays whose objects are held again. */
  *#returned(): Iterable<RecordedPlace> {
    for (const place of this.#strays) {
      if (this.#graph._isHeld(place._part, false) && this.#strays.delete(place)) yield place;
    }
  }

  /** Returns what `skip` or a default's creator has thrown during the step. */
  _closeStep(): Failure {
    const turn = this.#turn;
    if (!turn) return undefined;
    this.#turn = undefined;
    const catchUp = (): void => {
      for (const place of this.#returned()) this.#record(place);
      this.#graph._enterArrivals();
    };
    const failure = attempt(catchUp, turn._failure);
    this._history._close(turn._queue, turn._written);
    this.#graph._endStep(this.#edited);
    this.#onChange();
    return failure;
  }

  /** Makes the accepted values the known ones, and returns the places that this concerns. */
  _rejectAll(): RecordedPlace[] {
    this.#edited.forEach((place) => place._reject());
    return [...this.#edited];
  }

  /**
   * Makes the model agree with the known values that `revise` changes. If `isOutermost`, watches are told before it
   * returns, so that what they overwrite is put back too and makes no new step.
   */
  _goBack(revise: () => RecordedPlace[], isOutermost: boolean): Failure {
    const places = revise();
    this.#graph._enterArrivals();
    for (const place of places) this.#unsettled.add(place);
    const disturbed: Set<RecordedPlace> = new Set();
    let failure: Failure;
    const takeDisturbed = (): RecordedPlace[] => {
      if (isOutermost && [...disturbed].every((place) => place._isBack()))
        failure = turns._settle?.(failure) ?? failure;
      const all = [...disturbed];
      disturbed.clear();
      return all;
    };
    this.#disturbed = disturbed;
    this.#onChange();
    try {
      const due = new Set([...this.#returned(), ...places.filter((place) => !this.#strays.has(place))]);
      const outcome = putBack(due, takeDisturbed);
      failure = outcome._isComplete ? (outcome._failure ?? failure) : [this.#overwrittenError()];
    } finally {
      this.#disturbed = undefined;
    }
    this.#graph._endStep(this.#edited);
    return failure;
  }

  /** Has the fields of the whole model drop text that has not reached their sources. */
  _showModel(failure: Failure): Failure {
    return attempt(() => dropRefusedText(new Set(this.#graph._parts.keys())), failure);
  }

  #overwrittenError(): Error {
    return memberError(
      'write-cycle',
      this.#root,
      'trackChanges',
      DEV && 'A listener or a watch keeps overwriting a value that is being put back. Make it stop at some value.',
    );
  }

  _stop(): void {
    this.#turn = undefined;
    this.#graph._stop();
  }
}
