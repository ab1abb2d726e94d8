import type { Edit, RecordedPlace } from './place.js';

/** What one outermost write or batch has done, in the order in which the places were first edited. */
export type Step = Map<RecordedPlace, Edit>;

function addEdit(step: Step, place: RecordedPlace, edit: Edit): void {
  const earlier = step.get(place);
  if (!earlier) return void step.set(place, edit);
  earlier._absorb(edit);
  if (earlier._isEmpty()) step.delete(place);
}

/** The steps that can be undone and redone. */
export class History {
  readonly #limit: number;
  readonly #past: Step[] = [];
  #future: Step[] = [];
  /** The edits of the write or batch that is under way. */
  #open: Step = new Map();
  /** The turn that has made the latest step, and the property whose write it was. A step with either the same joins it. */
  #lastTurn: object | undefined;
  #lastWritten: RecordedPlace | undefined;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get _canUndo(): boolean {
    return !!this.#past.length || (!!this.#open.size && this.#limit > 0);
  }

  get _canRedo(): boolean {
    return !!this.#future.length && !this.#open.size;
  }

  _add(place: RecordedPlace, edit: Edit): void {
    addEdit(this.#open, place, edit);
  }

  /** Ends the open step. `written` is its property, if it is a single write. */
  _close(turn: object | undefined, written: RecordedPlace | undefined): void {
    const step = this.#open;
    if (!step.size) return;
    this.#open = new Map();
    this.#future = [];
    const isSameTurn = turn !== undefined && turn === this.#lastTurn;
    const last = isSameTurn || (written && written === this.#lastWritten) ? this.#past.at(-1) : undefined;
    if (last) step.forEach((edit, place) => addEdit(last, place, edit));
    else if (this.#past.push(step) > this.#limit) this.#past.shift();
    this.#lastTurn = turn;
    if (!isSameTurn) this.#lastWritten = written;
    // The property is back where the step began.
    if (last && !last.size) this.#take(this.#past);
  }

  #take(steps: Step[]): Step | undefined {
    this.#lastTurn = this.#lastWritten = undefined;
    return steps.pop();
  }

  /** Takes the latest step back in its places' known values, and returns those places. */
  _undo(): RecordedPlace[] {
    const step = this.#take(this.#past);
    if (!step) return [];
    this.#future.push(step);
    step.forEach((edit) => edit._undo());
    return [...step.keys()];
  }

  _redo(): RecordedPlace[] {
    const step = this.#take(this.#future);
    if (!step) return [];
    this.#past.push(step);
    step.forEach((edit) => edit._redo());
    return [...step.keys()];
  }
}
