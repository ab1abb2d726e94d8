// The contract between compiled classes and the runtime. Compiled code outlives the runtime that it was compiled
// for, so nothing here may be renamed or change its meaning.

/** What a generated setter sees of a property that has listeners. */
export interface BackingSlot {
  /** Whether nothing has to run before the store, so that the setter may store the value itself. */
  readonly direct: boolean;
  /** Does all that follows the store. */
  notify(oldValue: unknown, newValue: unknown): void;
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
  /** The property's place among the quiet bits and the slots. */
  index: number;
  /** Given with index 0, and shared by the fields that follow. */
  storage?: BackingStorage<Owner>;
  /** Whether an initializer gives each object a default of its own. */
  hasInitializer?: boolean;
  /** Given when code can run between the creation of the storage and that of this field. */
  has?(owner: Owner): boolean;
  get(owner: Owner): Value;
  set(owner: Owner, value: Value): unknown;
}

/** A backing field, complete. */
export interface Field extends BackingStorage<object> {
  index: number;
  get(owner: object): unknown;
  set(owner: object, value: unknown): unknown;
}
