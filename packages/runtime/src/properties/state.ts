// All that an object needs beyond its backing fields. It is made on first need, so plain use costs nothing.
//
//   state._slots   … │ subscriptions │ flags │ link │ …   from member._at
//                  … │ value │ default │ requested │ …    from member._storeAt
import { JobQueue } from '../core/job-queue.js';
import { Source, type Follower, type Subscription } from '../core/subscriptions.js';
import { inTurn } from '../core/turn.js';
import { WeakHolder } from '../core/weak-holder.js';
import { endQuiet, hasField } from './backing-field.js';
import type { BindableProperty } from './bindable-property.js';
import { HAS_DEFAULT, IS_NOTIFYING, IS_OPEN, IS_PREPARED, IS_SET, IS_STORED } from './flags.js';
import { membersOf, type Member, type Members, type Owner } from './members.js';

export const FLAGS = 1;
export const LINK = 2;
export const DEFAULT = 1;
/** The value last asked for, before coercion. */
export const REQUESTED = 2;

/** A binding, as the property that it is set on sees it. */
export interface AttachedLink extends Follower {
  /** Grows with each binding that is set. */
  readonly _serial: number;
  /** Whether it writes its source. */
  _pushes(): boolean;
  /** The target has been written. */
  _push(value: unknown): void;
  /** `clearValue` was called. */
  _clear(): void;
  _onContextChanged(): void;
  /** The target's initializer has replaced the default that stood in for it. */
  _onInitialized(): void;
  _detach(): void;
}

/** Lists of subscriptions to names that are no properties. */
export interface NamedLists {
  /** Visits the list of one name; without a name, all. */
  _visit(name: string, visit: (source: Source, at: number) => void): void;
}

/** What few objects need. */
export class Extras {
  _changing: Source | undefined;
  _changed: Source | undefined;
  _contextChanged: Source | undefined;
  _children: Source | undefined;
  /** The object's place among its parent's children. */
  _childhood: Subscription | undefined;
  _names: NamedLists | undefined;
  _queues: Map<Member, JobQueue> | undefined;

  _hasEventListeners(): boolean {
    return !!(this._changed?._first(0) ?? this._changing?._first(0));
  }
}

/** The value of a property that nothing has written but its setter. */
export function readFields(owner: object, property: BindableProperty, field: Member['_field']): unknown {
  if (hasField(field, owner)) return field!._get(owner);
  // Until a redeclaration's initializer has run, the base's default holds.
  const base = field && property._hasInitializer && property._base;
  return base ? readFields(owner, base, base._field) : property.defaultValue;
}

export class State extends Source {
  declare readonly _owner: Owner;
  declare readonly _members: Members;
  declare _holder: WeakHolder<State> | undefined;
  declare _extras: Extras | undefined;

  constructor(owner: object) {
    const members = membersOf(owner);
    super(owner, members._size);
    this._members = members;
    this._holder = this._extras = undefined;
  }

  override _onEnded({ _at: at }: Subscription): void {
    // A computed property sits where a property has its binding.
    if (this._slots[at] === undefined)
      (this._slots[at + LINK] as { _onUnfollowed?(): void } | undefined)?._onUnfollowed?.();
  }

  _weakly(): WeakHolder<State> {
    return (this._holder ??= new WeakHolder(this));
  }

  _more(): Extras {
    return (this._extras ??= new Extras());
  }

  _link(member: Member): AttachedLink | undefined {
    return this._slots[member._at + LINK] as AttachedLink | undefined;
  }

  _flags(member: Member): number {
    return (this._slots[member._at + FLAGS] as number | undefined) ?? 0;
  }

  _setFlags(member: Member, on: number, off: number = 0): number {
    return (this._slots[member._at + FLAGS] = (this._flags(member) & ~off) | on);
  }

  /** Takes a property over from its setter, as anything must that listens to it or writes it. Returns its flags. */
  _open(member: Member): number {
    const flags = this._flags(member);
    return flags & IS_OPEN ? flags : this._takeOver(member);
  }

  _takeOver(member: Member): number {
    const { _field: field, _property: property } = member;
    const owner = this._owner;
    this._reach(member._at);
    if (!hasField(field, owner)) {
      if (field) property._isUsedEarly = true;
      this._keep(member, 0, readFields(owner, property, field));
      return this._setFlags(member, IS_OPEN | IS_STORED);
    }
    if (property._hasInitializer && !(this._flags(member) & HAS_DEFAULT)) this._setDefault(member, field!._get(owner));
    // A write was quiet only if it had nothing to do.
    return this._setFlags(member, endQuiet(field!, owner) ? IS_OPEN | IS_SET | IS_PREPARED : IS_OPEN);
  }

  _keep(member: Member, offset: number, value: unknown): void {
    this._reach((member._storeAt ||= this._members._reserve()));
    this._slots[member._storeAt + offset] = value;
  }

  /** Where the subscriptions are to a name that is no property, as a plain field's is. */
  _listFor(name: string): number {
    const members = this._members;
    let at = members._plainNames.get(name);
    if (at === undefined) members._plainNames.set(name, (at = members._reserve()));
    this._reach(at);
    return at;
  }

  /** Makes room for the three slots from `at`. A store past an array's end would slow all later stores down. */
  _reach(at: number): void {
    while (this._slots.length < at + 3) this._slots.push(undefined);
  }

  _read(member: Member): unknown {
    if (member._property._createDefault) this._default(member);
    return this._load(member, this._open(member));
  }

  /** This takes the flags of an open property. So does `_store`, which also stores them, and tells nobody. */
  _load(member: Member, flags: number): unknown {
    return flags & IS_STORED ? this._slots[member._storeAt] : member._field!._get(this._owner);
  }

  _store(member: Member, flags: number, value: unknown): void {
    this._slots[member._at + FLAGS] = flags;
    if (flags & IS_STORED) this._slots[member._storeAt] = value;
    else member._field!._set(this._owner, value);
    if (member._property._base !== undefined) writeBaseFields(this._owner, member._property, value);
  }

  /** This object's default. */
  _default(member: Member): unknown {
    if (this._open(member) & HAS_DEFAULT) return this._slots[member._storeAt + DEFAULT];
    const { _createDefault: create, defaultValue, propertyName } = member._property;
    if (!create) return defaultValue;
    // First, so that a creator which leads back to its own property does not run again.
    this._setDefault(member, defaultValue);
    inTurn(
      (): void => {
        try {
          this._setDefault(member, create(this._owner));
        } catch (error) {
          this._setFlags(member, 0, HAS_DEFAULT);
          throw error;
        }
        if (!(this._flags(member) & IS_SET)) this._store(member, this._flags(member), this._default(member));
      },
      this._owner,
      propertyName,
    );
    return this._default(member);
  }

  _setDefault(member: Member, value: unknown): void {
    this._keep(member, DEFAULT, value);
    this._setFlags(member, HAS_DEFAULT);
  }

  /** Runs `job` now, or after the property's notification in progress. */
  _whenIdle(member: Member, job: () => void): void {
    if (!(this._flags(member) & IS_NOTIFYING)) return job();
    const queues = (this._more()._queues ??= new Map<Member, JobQueue>());
    if (!queues.has(member)) queues.set(member, new JobQueue());
    queues.get(member)!._add(job);
  }
}

/** A base class's getter reads its own field, and `super.size` reaches it, so a redeclaration keeps it current. */
export function writeBaseFields(owner: object, property: BindableProperty, value: unknown): void {
  for (let base = property._base; base; base = base._base) {
    if (hasField(base._field, owner)) base._field!._set(owner, value);
  }
}

/** Its constructor answers with the object that it is given, so a subclass's fields are added to that. */
class Passing {
  constructor(owner: object) {
    return owner;
  }
}

/** For objects that an engine lets take no private field, as some do not once an object is frozen. */
let sealedStates: WeakMap<object, State> | undefined;

/** A private field shows in no key or spread. On the base class it would slow every construction down. */
class Stamp extends Passing {
  #state: State;

  constructor(state: State) {
    super(state._owner);
    this.#state = state;
  }

  static _find(this: void, owner: object): State | undefined {
    return #state in owner ? owner.#state : sealedStates?.get(owner);
  }
}

/**
 * Finding a private field is slow among objects of many classes, and most work goes back and forth between two objects,
 * a source and its target. They are forgotten when the job ends, so that nothing is kept alive.
 */
let latest: State | undefined;
let previous: State | undefined;

function forget(): void {
  latest = previous = undefined;
}

export function findState(owner: object): State | undefined {
  if (latest?._owner === owner) return latest;
  if (previous?._owner === owner) return previous;
  const state = Stamp._find(owner);
  if (state === undefined) return undefined;
  if ((previous = latest) === undefined) void Promise.resolve().then(forget);
  return (latest = state);
}

export function stateOf(owner: object): State {
  return findState(owner) ?? addState(owner);
}

function addState(owner: object): State {
  const state = new State(owner);
  try {
    new Stamp(state);
  } catch {
    (sealedStates ??= new WeakMap()).set(owner, state);
  }
  return state;
}
