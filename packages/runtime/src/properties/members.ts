// What is the same for all objects of a class, worked out once.
import type { Failure } from '../core/errors.js';
import type { Listener, Source } from '../core/subscriptions.js';
import type { Field } from './backing-field.js';
import { findProperty, REACTIONS, type BindableProperty } from './bindable-property.js';
import type { Callback } from './delegates.js';

/** What a class does when one name changes, as its `@propertyChangedFor`, `@dependsOn` and `@relayCommand` ask. */
export interface Reaction {
  /** By the method's name. */
  readonly _calls: Map<unknown, Callback>;
  /** Announces the dependent getters, and refreshes the commands. */
  _announce(owner: object, failure: Failure): Failure;
  /** The same for bindings and commands alone: a default raises no event. */
  _initialize(owner: object): void;
}

/** A name that is announced but is no stored property: a `@computedProp`, or a `@dependsOn` getter. */
export interface Derived {
  _observe(state: Source, listener: Listener): () => void;
  /** Follows it for a `propertyChanged` listener, and returns what stops that. */
  _follow?(state: Source): () => void;
  /** Readies it for a binding, and returns where its list is. */
  _open?(state: Source): number;
  /** Returns where its list is, if its bindings are to run. */
  _onAnnounced?(state: Source, isByName: boolean): number | undefined;
}

export const DERIVED: unique symbol = Symbol();

export function addDerived(prototype: Owner, name: string, derived: Derived): void {
  if (!Object.hasOwn(prototype, DERIVED))
    Object.defineProperty(prototype, DERIVED, { value: new Map(prototype[DERIVED]) });
  prototype[DERIVED]!.set(name, derived);
}

/** The members through which the runtime calls back into an object. */
export interface Owner {
  [REACTIONS]: Map<string, Reaction> | null;
  [DERIVED]?: Map<string, Derived>;
  [hook: string]: unknown;
  onPropertyChanging(name: string): void;
  onPropertyChanged(name: string): void;
}

function levelWith(prototype: object | null, name: string): object | null {
  return !prototype || Object.hasOwn(prototype, name) ? prototype : levelWith(Object.getPrototypeOf(prototype), name);
}

/** One property, as one class has it. */
export class Member {
  declare readonly _members: Members;
  /** The class's own declaration, which is a subclass's if that redeclares the property. */
  declare readonly _property: BindableProperty;
  /** Undefined also if the descriptor is another class's. */
  declare readonly _field: Field | undefined;
  /** Where its three slots begin in an object's state. */
  declare readonly _at: number;
  /** Where three more begin, for a value that is not in a field or a default of the object's own. Zero until needed. */
  declare _storeAt: number;
  /** Whether a path finds this property by its name. An attached one may have the name of another member. */
  declare readonly _ownsName: boolean;
  /** The generated setter, if the name leads to that and not to an override, which might change values on their way. */
  declare readonly _setter: ((value: unknown) => void) | undefined;
  declare _isBound: boolean;
  declare readonly _reaction: Reaction | undefined;
  /** The `@propertyChangedFor` methods. */
  declare readonly _handlers: Callback[];

  constructor(members: Members, root: BindableProperty, given: BindableProperty) {
    const prototype = members._prototype;
    const own = findProperty(prototype, root);
    const property = own ?? given;
    const reaction = property._isAttached ? undefined : prototype[REACTIONS]?.get(property.propertyName);
    this._members = members;
    this._property = property;
    this._field = own?._field;
    this._at = members._reserve();
    this._storeAt = 0;
    this._ownsName = findProperty(prototype, property.propertyName) === property;
    const level = this._field && levelWith(prototype, property.propertyName);
    this._setter =
      level === property._prototype ? Object.getOwnPropertyDescriptor(level, property.propertyName)!.set : undefined;
    this._isBound = false;
    this._reaction = reaction;
    // A hook is called by its name, and once is enough.
    this._handlers = [...(reaction?._calls ?? [])].flatMap(([name, call]) =>
      name === property._changedHook ? [] : call,
    );
  }
}

/** The properties that objects of one class have used. Only those take room in an object's state. */
export class Members {
  declare readonly _prototype: Owner;
  readonly _byProperty: WeakMap<BindableProperty, Member> = new WeakMap();
  /** Every binding looks both its ends up here, and a map takes longer. */
  readonly _byName: Record<string, Member | undefined> = Object.create(null);
  /** Where the subscriptions are to names that are no properties, as a plain field's is. */
  readonly _plainNames: Map<string, number> = new Map();
  /** Those that have had a binding. */
  readonly _bound: Member[] = [];
  /** Every binding looks this one up. */
  _context: Member | undefined;
  /** The number of slots that are given out. */
  _size: number = 0;
  /** Whether an object has been seen to have no field that hides an accessor. */
  _isChecked: boolean = false;

  constructor(prototype: Owner) {
    this._prototype = prototype;
  }

  /** Gives out three slots, and returns the index of the first. */
  _reserve(): number {
    return (this._size += 3) - 3;
  }

  _of(property: BindableProperty): Member {
    const last = property._lastMember as Member | undefined;
    return last?._members === this ? last : (property._lastMember = this._lookUp(property));
  }

  _lookUp(property: BindableProperty): Member {
    const root = property._root;
    let member = this._byProperty.get(root);
    if (!member) this._byProperty.set(root, (member = new Member(this, root, property)));
    return member;
  }

  _named(name: string): Member | undefined {
    const member = this._byName[name];
    const property = member ? undefined : findProperty(this._prototype, name);
    return property ? (this._byName[name] = this._of(property)) : member;
  }
}

const classes: WeakMap<object, Members> = new WeakMap();

export function membersOf(owner: object): Members {
  const prototype = Object.getPrototypeOf(owner) as Owner;
  let members = classes.get(prototype);
  if (!members) classes.set(prototype, (members = new Members(prototype)));
  return members;
}
