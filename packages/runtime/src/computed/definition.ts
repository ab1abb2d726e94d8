// Finds the `Computed` that an object has for a getter.
import { watchAfter } from '../core/following.js';
import { reads } from '../core/turn.js';
import type { Members } from '../properties/members.js';
import { LINK, stateOf, type State } from '../properties/state.js';
import type { Computation } from './computation.js';
import { Computed, type Equals, type Getter, type Place, type Role } from './computed.js';

/** One getter. Each object keeps a `Computed` for it, in slots that the object's class gives out. */
export class Definition implements Getter {
  readonly _name: string;
  readonly _getter: (this: object) => unknown;
  readonly _equals: Equals | undefined;
  readonly _keepsAlive: boolean;
  readonly #places: WeakMap<Members, Place> = new WeakMap();
  #lastPlace: Place | undefined;

  constructor(name: string, getter: (this: object) => unknown, equals?: Equals, keepsAlive?: boolean) {
    this._keepsAlive = !!keepsAlive;
    this._name = name;
    this._getter = getter;
    this._equals = equals;
  }

  _placeIn(members: Members): Place {
    const last = this.#lastPlace;
    if (last !== undefined && last._members === members) return last;
    if (!this.#places.has(members)) {
      const role = this._roleIn(members);
      this.#places.set(members, {
        _members: members,
        _definition: this,
        _at: members._reserve(),
        ...role,
        _isKept: role._isAlwaysHeard || this._keepsAlive,
      });
    }
    return (this.#lastPlace = this.#places.get(members)!);
  }

  _roleIn(_members: Members): Role {
    return { _ownsName: false, _isAlwaysHeard: false };
  }

  /** For a read. A computation that runs again has most likely met the very same one at this point. */
  _toRead(owner: object): Computed {
    const reader = reads.current as Computation | undefined;
    const expected = reader && (watchAfter(reader, reader._lastRead)?._subject as Computed | undefined);
    return expected !== undefined && expected._owner === owner && expected._place._definition === this
      ? expected
      : this._of(stateOf(owner));
  }

  _of(state: State): Computed {
    const place = this._placeIn(state._members);
    return (state._slots[place._at + LINK] as Computed | undefined) ?? new Computed(state, place);
  }
}
