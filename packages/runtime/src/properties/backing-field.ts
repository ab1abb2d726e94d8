// The contract between compiled classes and the runtime. Compiled code outlives the runtime that it was compiled
// for, so the `Backing…` types may gain members, but never lose one or change its meaning.

/** What a generated setter sees of a property that needs more than its field. */
export interface BackingSlot {
  /** Whether nothing has to run before the store, so that the setter may store the value itself. */
  readonly direct: boolean;
  /** Does all that follows the store. */
  notify(oldValue: unknown, newValue: unknown): void;

  /** Whether the setter may validate and coerce by itself. It then calls the delegates, and ends with `accept`. */
  begin(): boolean;
  validateValue(owner: object, value: unknown): boolean;
  coerceValue<Value>(owner: object, value: Value): Value;
  /** Throws the error for an invalid value. */
  refuse(value: unknown): never;
  /** Whether the setter may still store the value. If not, this has done the write. */
  accept(requested: unknown, coerced: unknown): boolean;
}

/** The two private fields that up to 30 properties of one class share. */
export interface BackingStorage<Owner> {
  has(owner: Owner): boolean;
  /** One bit for each property: set when it has been written, and nothing would notice another write. */
  getQuiet(owner: Owner): number;
  setQuiet(owner: Owner, bits: number): unknown;
  getSlots(owner: Owner): BackingSlot[];
}

/** The private field that holds a generated property's value. */
export interface BackingField<Value, Owner> {
  /** Shared with the fields that the class declares next, which take the following quiet bits and slots. */
  storage?: BackingStorage<Owner>;
  /** Whether an initializer gives each object a default of its own. */
  hasInitializer?: boolean;
  /** Given when code can run between the creation of the storage and that of this field. */
  has?(owner: Owner): boolean;
  get(owner: Owner): Value;
  set(owner: Owner, value: Value): unknown;
}

/** A backing field, complete. All have one shape, whatever the plugin left out. */
export interface Field {
  readonly _index: number;
  readonly _storage: BackingStorage<object>;
  _has(owner: object): boolean;
  _get(owner: object): unknown;
  _set(owner: object, value: unknown): unknown;
}

export function completeField(
  { storage, has, get, set }: BackingField<unknown, object>,
  previous: Field | undefined,
): Field {
  const shared = storage ?? previous!._storage;
  return {
    _index: storage ? 0 : previous!._index + 1,
    _storage: shared,
    _has: has ?? shared.has,
    _get: get,
    _set: set,
  };
}
