// Which objects a tracker follows, and which of them the tracked object still holds.
import { isPlain } from '../core/values.js';
import type { Source } from '../core/subscriptions.js';
import { WeakHolder } from '../core/weak-holder.js';
import type { BindableObject } from '../properties/bindable-object.js';
import { isBindable, isData } from '../properties/snapshot.js';
import { watchedState } from '../properties/watching.js';
import { AFTER_EDIT, EDITS } from '../collections/edits.js';
import { contentsOf, isCollection, isObject, propertiesOf, type Data } from '../undoing/shapes.js';
import { KeyedPlace } from './keyed-place.js';
import { ListPlace } from './list-place.js';
import { PassingPlace, PropertyPlace } from './member-places.js';
import { RecordedPlace, type Part, type Place, type Surroundings } from './place.js';

export type Skip = (owner: BindableObject, name: string) => boolean;

/** The graph first looks for parts that it no longer needs when it has this many. */
const FIRST_SWEEP = 1000;

/** The objects in an array, a plain object, a `Map` or a `Set`. Any other object is not looked into. */
function objectsIn(value: object): unknown[] {
  const isList = Array.isArray(value) || value instanceof Map || value instanceof Set;
  return (isList ? contentsOf(value) : isPlain(value) ? Object.values(value) : []).filter(isObject);
}

export class Graph implements Surroundings {
  /** The places, where their subscriptions find them. */
  readonly _slots: (Place | undefined)[] = [];
  readonly _parts: Map<object, Part> = new Map();
  readonly _hear: Surroundings['_hear'];
  /** A shared object, such as a customer, must not keep alive each invoice that has held it. */
  readonly #holder: WeakHolder<Graph> = new WeakHolder<Graph>(this);
  readonly #root: object;
  readonly #skip: Skip | undefined;
  readonly #freeSlots: number[] = [];
  /** The parts that are yet to be entered. A list, and not recursion, so that a model's depth is no limit. */
  readonly #arrivals: Part[] = [];
  /** What has been let go in the present step. */
  #released: [Part, Place][] = [];
  /** It grows whenever a part is let go, which may leave others without a way to the root. */
  #epoch: number = 0;
  #sweepAt: number = FIRST_SWEEP;

  constructor(root: object, skip: Skip | undefined, hear: Surroundings['_hear']) {
    this.#root = root;
    this.#skip = skip;
    this._hear = hear;
    this.#add(root, true);
  }

  #add(object: object, isAccepted: boolean): Part {
    const part: Part = { _object: object, _places: [], _holders: new Map(), _isAccepted: isAccepted, _heldIn: -1 };
    this._parts.set(object, part);
    this.#arrivals.push(part);
    return part;
  }

  _hold(place: Place, value: unknown): void {
    if (!isObject(value)) return;
    let part = this._parts.get(value);
    if (!part) {
      if (!isData(value) || !(isBindable(value) || isCollection(value) || objectsIn(value).length)) return;
      // No edit stands for what arrives in a place that is not recorded, or with a part that is being entered.
      const isEdit = place instanceof RecordedPlace && place._watches !== undefined;
      part = this.#add(value, place._part._isAccepted && !isEdit);
    }
    part._holders.set(place, (part._holders.get(place) ?? 0) + 1);
  }

  _release(place: Place, value: unknown): void {
    const part = isObject(value) ? this._parts.get(value) : undefined;
    const count = part?._holders.get(place);
    if (!part || !count) return;
    part._holders.set(place, count - 1);
    if (count > 1) return;
    this.#released.push([part, place]);
    this.#epoch++;
  }

  /** Starts to follow the parts that have arrived, and all that they hold. */
  _enterArrivals(): void {
    for (let part = this.#arrivals.pop(); part; part = this.#arrivals.pop()) {
      const { _object: object } = part;
      if (isBindable(object)) this.#enterMembers(part);
      if (isCollection(object)) {
        const isKeyed = object instanceof Map || object instanceof Set;
        const place = isKeyed ? new KeyedPlace(part, this, object) : new ListPlace(part, this, object);
        this.#follow(place, object[EDITS], AFTER_EDIT);
      } else if (!isBindable(object)) this.#follow(new PassingPlace(part, this, () => objectsIn(object)));
    }
  }

  #enterMembers(part: Part): void {
    const owner = part._object as BindableObject;
    const state = watchedState(owner);
    for (const property of propertiesOf(owner)) {
      if (this.#skip?.(owner, property.propertyName)) continue;
      const member = state._members._of(property);
      const place = property.isReadOnly
        ? new PassingPlace(part, this, () => [state._read(member)])
        : new PropertyPlace(part, this, state, member);
      this.#follow(place, state, member._at);
    }
    this._enterFields(part, Object.keys(owner));
  }

  /** A plain field is followed by its name, which its class may announce. */
  _enterFields(part: Part, names: string[]): void {
    const owner = part._object as BindableObject;
    const state = watchedState(owner);
    for (const name of names) {
      if (this.#skip?.(owner, name)) continue;
      const place = new PassingPlace(part, this, () => [(owner as object as Data)[name]]);
      this.#follow(place, state, state._listFor(name));
    }
  }

  #follow(place: Place, source?: Source, at: number = 0): void {
    place._part._places.push(place);
    place._exchange([], place._knownValues());
    if (!source) return;
    const slot = this.#freeSlots.pop() ?? this._slots.length;
    this._slots[slot] = place;
    place._watches = source._follow(at, this.#holder, slot);
  }

  /**
   * Whether there is a way from the root to the part. With `countsReleased`, the way may lead through what the present
   * step has let go. The search goes up through the holders, so its time depends on the part's depth alone.
   */
  _isHeld(part: Part, countsReleased: boolean): boolean {
    const isKnown = (each: Part): boolean => each._heldIn === this.#epoch || each._object === this.#root;
    if (isKnown(part)) return true;
    const seen: Set<Part> = new Set([part]);
    const way: [Part, Iterator<[Place, number]>][] = [[part, part._holders.entries()]];
    while (way.length) {
      const next = way.at(-1)![1].next();
      if (next.done) {
        way.pop();
        continue;
      }
      const [{ _part: holder }, count] = next.value;
      if (seen.has(holder) || !(count || countsReleased)) continue;
      if (isKnown(holder)) {
        if (!countsReleased || !this.#released.length) for (const [each] of way) each._heldIn = this.#epoch;
        return true;
      }
      seen.add(holder);
      way.push([holder, holder._holders.entries()]);
    }
    return false;
  }

  /** `edited` are the places whose parts must stay, though they may no longer be held. */
  _endStep(edited: Iterable<Place>): void {
    for (const [part, place] of this.#released) if (!part._holders.get(place)) part._holders.delete(place);
    if (this.#released.length) this.#released = [];
    if (this._parts.size >= this.#sweepAt) this.#sweep(edited);
  }

  /** Drops the parts that have come and gone without an edit. If an undo brings one back, it is entered anew. */
  #sweep(edited: Iterable<Place>): void {
    const needed: Set<Part> = new Set([...this._parts.values()].filter((part) => part._isAccepted));
    for (const place of edited) needed.add(place._part);
    // The set grows while it is gone through.
    for (const part of needed) {
      for (const value of part._places.flatMap((place) => [...place._knownValues()])) {
        const held = this._parts.get(value as object);
        if (held) needed.add(held);
      }
    }
    for (const part of this._parts.values()) {
      if (!needed.has(part)) this.#drop(part);
      else for (const place of part._holders.keys()) if (!needed.has(place._part)) part._holders.delete(place);
    }
    this._postponeSweep();
  }

  _postponeSweep(): void {
    this.#sweepAt = FIRST_SWEEP + 2 * this._parts.size;
  }

  #drop(part: Part): void {
    this._parts.delete(part._object);
    for (const { _watches: subscription } of part._places) {
      if (!subscription) continue;
      subscription._end();
      this._slots[subscription._followerAt] = undefined;
      this.#freeSlots.push(subscription._followerAt);
    }
  }

  _stop(): void {
    for (const place of this._slots) place?._watches!._end();
  }
}
