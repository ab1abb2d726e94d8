import { rethrow, type Failure } from '../core/errors.js';
import { JobQueue } from '../core/job-queue.js';
import { CHANGED, Source } from '../core/subscriptions.js';
import { inBatch, reads, turns } from '../core/turn.js';
import { BindableObject } from '../properties/bindable-object.js';
import { IS_NO_DATA, isBindable } from '../properties/snapshot.js';
import { declareComputed } from '../computed/declare.js';
import { Command } from '../commands/command.js';
import { hasRefusedText } from '../undoing/show-model.js';
import { followCanExecute } from '../compiled/follow-can-execute.js';
import type { Skip } from './graph.js';
import { Journal } from './journal.js';
import type { RecordedPlace } from './place.js';

/** The tracked object keeps its trackers alive. What it holds does not. */
const trackers: WeakMap<object, Set<ChangeTracker>> = /* @__PURE__ */ new WeakMap();

let isDeclared: boolean = false;

/** Not when the module loads, or a bundler could not leave it out. */
function declareMembers(): void {
  if (!isDeclared) declareComputed(ChangeTracker, [['isChanged'], ['canUndo'], ['canRedo']]);
  isDeclared = true;
}

/** What `trackChanges` returns. Its three answers are computed properties, so bindings and watches follow them. */
export class ChangeTracker extends BindableObject {
  /** Each does what its method does, and can execute while that has something to do. */
  readonly undoCommand: Command<unknown>;
  readonly redoCommand: Command<unknown>;
  readonly rejectCommand: Command<unknown>;

  readonly #root: object;
  readonly #skip: Skip | undefined;
  readonly #limit: number;
  readonly #onStop: () => void;
  /** Whoever has read one of the answers. */
  readonly #readers: Source = new Source(this);
  /** Undefined once it has been stopped. */
  #journal: Journal | undefined;

  /** @internal */
  constructor(root: object, skip: Skip | undefined, limit: number, onStop: () => void) {
    super();
    declareMembers();
    this.#root = root;
    this.#skip = skip;
    this.#limit = limit;
    this.#onStop = onStop;
    this.undoCommand = this.#commandFor('undo', 'canUndo');
    this.redoCommand = this.#commandFor('redo', 'canRedo');
    this.rejectCommand = this.#commandFor('reject', 'isChanged');
    inBatch(() => this.#startAnew(), this, 'trackChanges');
    trackers.set(root, (trackers.get(root) ?? new Set<ChangeTracker>()).add(this));
    if (isBindable(root)) this.#awaitFields();
  }

  /** @internal */
  get [IS_NO_DATA](): boolean {
    return true;
  }

  /** Whether anything differs from the accepted state. Dates, arrays and plain objects compare by content. */
  get isChanged(): boolean {
    return !!this.#read()?._isChanged();
  }

  get canUndo(): boolean {
    return !!this.#read()?._history._canUndo;
  }

  get canRedo(): boolean {
    return !!this.#read()?._history._canRedo;
  }

  /** Makes the present state the accepted one, and empties the history. */
  accept(): void {
    this.#run('accept', () => this.#startAnew());
  }

  /** Goes back to the accepted state, and empties the history. */
  reject(): void {
    this.#run('reject', (journal, isOutermost): Failure => {
      const failure = journal._showModel(journal._goBack(() => journal._rejectAll(), isOutermost));
      this.#startAnew();
      return failure;
    });
  }

  /** Takes the latest step back: an outermost write or a batch, with all that its hooks did. */
  undo(): void {
    this.#step('undo', (journal) => journal._history._undo());
  }

  /** Makes the step again that was undone last. */
  redo(): void {
    this.#step('redo', (journal) => journal._history._redo());
  }

  /** Ends the tracking for good. The model stays as it is, and all three answers become false. */
  stop(): void {
    this.#run('stop', (journal): void => {
      journal._stop();
      this.#journal = undefined;
      trackers.get(this.#root)!.delete(this);
      this.#onStop();
    });
  }

  #commandFor(method: 'undo' | 'redo' | 'reject', condition: 'canUndo' | 'canRedo' | 'isChanged'): Command<unknown> {
    const command = new Command<unknown>(
      () => this[method](),
      () => this[condition],
    );
    return followCanExecute(this, method, condition, command);
  }

  #read(): Journal | undefined {
    reads.current?._depend(this.#readers, 0);
    return this.#journal;
  }

  #startAnew(): void {
    const journal = new Journal(this.#root, this.#skip, this.#limit, () => this.#readers._mark(0, CHANGED));
    this.#journal?._stop();
    this.#journal = journal;
  }

  /** The tracked object's own constructor may have made the tracker, before the rest of its fields. */
  #awaitFields(): void {
    const [journal, known] = [this.#journal!, Object.keys(this.#root)];
    void Promise.resolve().then((): void => {
      if (journal === this.#journal) journal._addFields(Object.keys(this.#root).filter((key) => !known.includes(key)));
    });
  }

  #step(name: string, revise: (journal: Journal) => RecordedPlace[]): void {
    this.#run(name, (journal, isOutermost): Failure => {
      const failure = journal._goBack(() => revise(journal), isOutermost);
      return hasRefusedText() ? journal._showModel(failure) : failure;
    });
  }

  /** Runs a method as one batch. One that a hook or a watch calls while the model is going back waits for that to end. */
  #run(name: string, job: (journal: Journal, isOutermost: boolean) => Failure | void): void {
    const journal = this.#journal;
    if (!journal) return;
    if (journal._isGoingBack) return void (turns._jobs ??= new JobQueue())._add(() => this.#run(name, job));
    const isOutermost = !turns._depth;
    const run = (): void => {
      const earlier = journal._closeStep();
      this.#readers._mark(0, CHANGED);
      const failure = job(journal, isOutermost) as Failure;
      this.#readers._mark(0, CHANGED);
      rethrow(earlier ?? failure);
    };
    inBatch(run, this, name);
  }
}
