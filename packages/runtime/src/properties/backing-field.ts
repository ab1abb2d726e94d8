// How a compiled class lets the runtime at its private fields. Compiled code outlives the runtime that it was compiled
// for, so none of these shapes may lose a part or change its meaning.

/** `has` is given when code can run before the field exists. */
export type FieldAccess<Value, Owner> = readonly [
  get: (owner: Owner) => Value,
  set: (owner: Owner, value: Value) => unknown,
  has?: (owner: Owner) => boolean,
];

/** The same in format 1, whose setters leave every write to `setValue` as long as the runtime ignores their `storage`. */
export interface FormatOneFieldAccess<Value, Owner> {
  hasInitializer?: boolean;
  get(owner: Owner): Value;
  set(owner: Owner, value: Value): unknown;
  has?(owner: Owner): boolean;
}

/** The options of `BindableProperty.Create` that only the plugin's output uses. */
export interface CompiledOptions<Value, Owner> {
  /** For the plugin's output: where the value is kept. */
  field?: FieldAccess<Value, Owner> | FormatOneFieldAccess<Value, Owner>;
  /** For the plugin's output: whether an initializer gives each object a default of its own. */
  hasInitializer?: boolean;
  /**
   * For the plugin's output: flips bits in the word that this field and the next 29 share, and returns the word.
   * A field's bit is set once it has been written, for as long as nobody would notice another write.
   * The word is negative once the runtime has taken any of its fields over.
   */
  quiet?: (owner: Owner, bits: number) => number;
}

export interface Field {
  readonly _get: (owner: object) => unknown;
  readonly _set: (owner: object, value: unknown) => unknown;
  readonly _has: ((owner: object) => boolean) | undefined;
  readonly _flipQuiet: ((owner: object, bits: number) => number) | undefined;
  readonly _bit: number;
}

/** `previous` is the field that the class declared last. */
export function readField({ field, quiet }: CompiledOptions<unknown, object>, previous: Field | undefined): Field {
  const [get, set, has] = 'get' in field! ? [field.get, field.set, field.has] : field!;
  return {
    _get: get,
    _set: set,
    _has: has,
    _flipQuiet: quiet ?? previous?._flipQuiet,
    _bit: quiet || !previous ? 1 : previous._bit * 2,
  };
}

/** A base constructor runs before a subclass's fields exist. */
export function hasField(field: Field | undefined, owner: object): boolean {
  return !!field && (!field._has || field._has(owner));
}

export function isQuiet(field: Field | undefined, owner: object): boolean {
  return hasField(field, owner) && !!((field!._flipQuiet?.(owner, 0) ?? 0) & field!._bit);
}

/** The sign of a small integer, which has 31 bits where pointers are compressed. */
const TAKEN_OVER = -0x40000000;

/** Makes the setter call the runtime from now on. Returns whether it has stored a value quietly. */
export function endQuiet({ _flipQuiet: flip, _bit: bit }: Field, owner: object): boolean {
  if (flip === undefined) return false;
  // Most often the bit is set and another field has been taken over before, so one flip is enough.
  const bits = flip(owner, bit);
  const wrong = (bits & bit) | (bits < 0 ? 0 : TAKEN_OVER);
  if (wrong) flip(owner, wrong);
  return !(bits & bit);
}
