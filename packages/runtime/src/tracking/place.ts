import type { Follower, News, Subscription } from '../core/subscriptions.js';
import type { Revertible } from '../undoing/put-back.js';

/** A bindable object, a collection, an array or a plain object that the tracked object holds, or has held. */
export interface Part {
  readonly _object: object;
  readonly _places: Place[];
  /** How often each place holds it. A zero stays until the step in which it was let go has ended. */
  readonly _holders: Map<Place, number>;
  /** Whether it belongs to the accepted state. */
  readonly _isAccepted: boolean;
  /** The graph's epoch in which it was last found to be held. */
  _heldIn: number;
}

/** What a place needs of the graph that it is in. */
export interface Surroundings {
  _hold(place: Place, value: unknown): void;
  _release(place: Place, value: unknown): void;
  /** The model has changed at this place. `news` is whatever the place needs to catch up. */
  _hear(place: Place, news: unknown): void;
}

/**
 * Where a part has values: a member, or the items of a collection. A place keeps its own copy of them, which is said to
 * be _known_. To go back, the known values are changed first, and then the model is made to agree with them.
 */
export abstract class Place implements Follower {
  declare readonly _part: Part;
  declare readonly _graph: Surroundings;
  declare _watches: Subscription | undefined;

  constructor(part: Part, graph: Surroundings) {
    this._part = part;
    this._graph = graph;
    this._watches = undefined;
  }

  abstract _knownValues(): Iterable<unknown>;
  /** Makes the model's present values the known ones. Without `news`, any of them may have changed. */
  abstract _catchUp(news?: unknown): Edit | undefined;

  _mark(_news: News): boolean {
    return false;
  }

  _wake(_through: Subscription, _value: unknown): void {}

  /** Tells the graph that values have gone and come. */
  _exchange(gone: Iterable<unknown>, come: Iterable<unknown>): void {
    for (const value of come) this._graph._hold(this, value);
    for (const value of gone) this._graph._release(this, value);
  }
}

/** A place whose edits are recorded. The others only lead to further parts. */
export abstract class RecordedPlace extends Place implements Revertible {
  /** Whether the known values differ from the accepted ones. */
  abstract _differs(): boolean;
  /** Makes the known values the accepted ones. */
  abstract _accept(): void;
  /** Makes the accepted values the known ones. */
  abstract _reject(): void;
  abstract _isBack(): boolean;
  abstract _putBack(callsHooks: boolean): void;
}

/** What has happened to the known values of one place in one step. */
export interface Edit {
  /** Whether it leaves everything as it was. */
  _isEmpty(): boolean;
  /** Takes in a later edit of the same place. */
  _absorb(later: this): void;
  _undo(): void;
  _redo(): void;
}
