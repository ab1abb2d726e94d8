// All flags that an object's state has for one property.

// What the property holds.
/** The flags tell the truth, and the setter calls the runtime. Otherwise the field's quiet bit may be set. */
export const IS_OPEN: number = 1 << 0;
export const IS_SET: number = 1 << 1;
/** The value is in the state, for want of a field. */
export const IS_STORED: number = 1 << 2;
export const HAS_DEFAULT: number = 1 << 3;
export const IS_NOTIFYING: number = 1 << 4;
/** The object's hooks have been looked up, so the flags below are known. */
export const IS_PREPARED: number = 1 << 5;

// What a write has to do for this object.
/** The property has a validator, a coercer, a comparer or a creator, or redeclares another. */
export const IS_SPECIAL: number = 1 << 6;
export const HAS_CHANGING_DELEGATES: number = 1 << 7;
export const HAS_CHANGED_DELEGATES: number = 1 << 8;
export const HAS_CHANGING_HOOK: number = 1 << 9;
export const HAS_CHANGED_HOOK: number = 1 << 10;
export const CALLS_ON_CHANGING: number = 1 << 11;
export const CALLS_ON_CHANGED: number = 1 << 12;

/** The bits from this one up count how often validating or coercing has led back to the property. */
export const REENTRY: number = 1 << 13;

export const IS_READY: number = IS_OPEN | IS_PREPARED;
export const WORK_BEFORE: number =
  IS_SPECIAL | IS_NOTIFYING | HAS_CHANGING_DELEGATES | HAS_CHANGING_HOOK | CALLS_ON_CHANGING;
export const WORK: number = WORK_BEFORE | HAS_CHANGED_DELEGATES | HAS_CHANGED_HOOK | CALLS_ON_CHANGED;
