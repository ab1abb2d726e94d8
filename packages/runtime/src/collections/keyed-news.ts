// Who follows what of a map or a set, and how they hear of a change.
import { attempt, rethrow, type Failure } from '../core/errors.js';
import { cycleError, JobQueue } from '../core/job-queue.js';
import { CHANGED, Source, type BindableEvent } from '../core/subscriptions.js';
import { inTurn, reads } from '../core/turn.js';
import { NameTable } from '../bindings/named-lists.js';
import type { CollectionChange } from './change.js';
import { AFTER_EDIT, BEFORE_EDIT, type KeyedEdit } from './edits.js';

/** Computations that have read which keys there are, or all of the values. */
export const KEYS = 0;
export const VALUES = 1;
const COLLECTION_CHANGED = 2;
const PROPERTY_CHANGED = 3;

export class KeyedNews<Item> extends Source {
  declare readonly _owner: object;
  /** The computations that have read one key, by that key; and the bindings to an entry, by its text in their path. */
  readonly _readers: NameTable;
  readonly _paths: NameTable;
  #edits: Source | undefined;
  /** Changes that wait to be announced, so that all listeners hear of them in one order. */
  #queue: JobQueue | undefined;

  constructor(owner: object) {
    super(owner, 4);
    this._readers = new NameTable(owner);
    this._paths = new NameTable(owner);
    reads.current?._onMade?.(owner);
  }

  get _edits(): Source {
    return (this.#edits ??= new Source(this._owner, 2));
  }

  get _hasListeners(): boolean {
    return !!this._first(COLLECTION_CHANGED);
  }

  _collectionChanged<Sender>(): BindableEvent<[sender: Sender, change: CollectionChange<Item>]> {
    return { subscribe: (listener) => this._listen(COLLECTION_CHANGED, listener) };
  }

  _propertyChanged<Sender>(): BindableEvent<[sender: Sender, propertyName: string]> {
    return { subscribe: (listener) => this._listen(PROPERTY_CHANGED, listener) };
  }

  _trackAll(what: typeof KEYS | typeof VALUES): void {
    reads.current?._depend(this, what);
  }

  _trackKey(key: unknown): void {
    reads.current?._depend(this._readers._listOf(key as string), 0);
  }

  /** Call it before a change. One that would carry a cycle on is refused, so that every change is announced too. */
  _beginEdit(): void {
    if (this.#queue?._refuses()) throw cycleError(this._owner, 'collectionChanged');
    this.#edits?._wake(BEFORE_EDIT);
  }

  /** `keys` are those whose entry has come, gone or changed. `change` is needed only if `_hasListeners`. */
  _announce(keys: unknown[], hasOtherKeys: boolean, change: CollectionChange<Item> | false): void {
    const owner = this._owner;
    const paths: Source[] = [];
    // At once, since the announcement may have to wait, and a direct read must not.
    for (const key of keys) {
      this._readers._lists.get(key as string)?._mark(0, CHANGED);
      const list = Object(key) === key ? undefined : this._paths._lists.get(String(key));
      list?._mark(0, CHANGED);
      if (list) paths.push(list);
    }
    if (hasOtherKeys) this._mark(KEYS, CHANGED);
    this._mark(VALUES, CHANGED);
    this.#edits?._wake(AFTER_EDIT, (change && change.action === 'reset' ? 'all' : [keys[0]]) satisfies KeyedEdit);

    const running = this.#queue;
    const queue = (this.#queue ??= new JobQueue());
    queue._jobs.push((): void => {
      let failure = attempt(() => paths.forEach((list) => list._wake(0)), undefined);
      if (hasOtherKeys) failure = this._emit(PROPERTY_CHANGED, owner, 'size', failure);
      rethrow(change ? this._emit(COLLECTION_CHANGED, owner, change, failure) : failure);
    });
    const run = (): Failure => {
      try {
        return queue._run(owner, 'collectionChanged', undefined);
      } finally {
        this.#queue = undefined;
      }
    };
    if (!running) inTurn(run, owner, 'collectionChanged');
  }
}

/** A change at one place in the order of iteration. */
export function changeAt<Item>(index: number, oldItems: Item[], newItems: Item[]): CollectionChange<Item> {
  const action = oldItems.length ? (newItems.length ? 'replace' : 'remove') : 'add';
  return { action, oldIndex: index, oldItems, newIndex: index, newItems };
}

export function indexOf(keys: Iterable<unknown>, wanted: unknown): number {
  let index = 0;
  for (const key of keys) {
    if ([key].includes(wanted)) break;
    index++;
  }
  return index;
}
