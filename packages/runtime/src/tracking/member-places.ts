// The places that hold one value each, or that are only looked through.
import { INITIALIZED, type News } from '../core/subscriptions.js';
import { isSame } from '../core/values.js';
import type { Member } from '../properties/members.js';
import { isData } from '../properties/snapshot.js';
import type { State } from '../properties/state.js';
import { applyMemento, holdsMemento, mementoOf, type Memento } from '../undoing/memento.js';
import { hasSameContent } from '../undoing/shapes.js';
import { Place, RecordedPlace, type Edit, type Part, type Surroundings } from './place.js';

class PropertyEdit implements Edit {
  readonly #place: PropertyPlace;
  readonly #before: Memento;
  #after: Memento;

  constructor(place: PropertyPlace, before: Memento, after: Memento) {
    this.#place = place;
    this.#before = before;
    this.#after = after;
  }

  _isEmpty(): boolean {
    return isSame(this.#before._value, this.#after._value);
  }

  _absorb(later: PropertyEdit): void {
    this.#after = later.#after;
  }

  _undo(): void {
    this.#place._know(this.#before);
  }

  _redo(): void {
    this.#place._know(this.#after);
  }
}

/** A writable bindable property. */
export class PropertyPlace extends RecordedPlace {
  declare readonly _state: State;
  declare readonly _member: Member;
  #accepted: Memento;
  #known: Memento;

  constructor(part: Part, graph: Surroundings, state: State, member: Member) {
    super(part, graph);
    this._state = state;
    this._member = member;
    this.#accepted = this.#known = mementoOf(state, member);
  }

  override _mark(news: News): boolean {
    this._graph._hear(this, news);
    return false;
  }

  _knownValues(): unknown[] {
    return [this.#known._value];
  }

  _know(memento: Memento): void {
    this._graph._hold(this, memento._value);
    this._graph._release(this, this.#known._value);
    this.#known = memento;
  }

  _catchUp(news?: unknown): Edit | undefined {
    const [before, after] = [this.#known, mementoOf(this._state, this._member)];
    this._know(after);
    // An initializer that runs late is no edit, and neither is a command that comes or goes.
    if (news === INITIALIZED || !isData(before._value) || !isData(after._value)) this.#accepted = after;
    else if (!isSame(before._value, after._value)) return new PropertyEdit(this, before, after);
    return undefined;
  }

  _differs(): boolean {
    const [accepted, known] = [this.#accepted._value, this.#known._value];
    return !this._member._property._isSame(accepted, known) && !hasSameContent(accepted, known);
  }

  _accept(): void {
    this.#accepted = this.#known;
  }

  _reject(): void {
    this._know(this.#accepted);
  }

  _isBack(): boolean {
    return holdsMemento(this._state, this._member, this.#known);
  }

  _putBack(callsHooks: boolean): void {
    applyMemento(this._state, this._member, this.#known, callsHooks);
  }
}

/** A plain field, a read-only property, or the contents of an array or a plain object. */
export class PassingPlace extends Place {
  readonly #read: () => unknown[];
  #known: unknown[];

  constructor(part: Part, graph: Surroundings, read: () => unknown[]) {
    super(part, graph);
    this.#read = read;
    this.#known = read();
  }

  override _mark(news: News): boolean {
    this._graph._hear(this, news);
    return false;
  }

  _knownValues(): unknown[] {
    return this.#known;
  }

  _catchUp(): undefined {
    this._exchange(this.#known, (this.#known = this.#read()));
  }
}
