// All flags in the `_flags` of a computation.

// Of every computation.
/** An input has changed. */
export const IS_DIRTY: number = 1 << 0;
/** An input that is itself computed may have changed. */
export const IS_DOUBTFUL: number = 1 << 1;
/** The computation has told its own followers that it may have changed. */
export const HAS_SPREAD: number = 1 << 2;
export const IS_RUNNING: number = 1 << 3;
export const HAS_RESULT: number = 1 << 4;
/** The result is what the function threw. */
export const HAS_FAILED: number = 1 << 5;
/** That failure has been reported, and is not to be reported again. */
export const IS_REPORTED: number = 1 << 6;
/** The last follower left while the function was running. */
export const IS_FORSAKEN: number = 1 << 7;

// Of an announcer, which is a computation that tells others of its result when the outermost turn ends.
/** The bindings that follow the computation are yet to be woken. */
export const AWAITS_DELIVERY: number = 1 << 8;
/** The listeners are yet to be told. */
export const AWAITS_ANNOUNCEMENT: number = 1 << 9;
/** The computation is in the line for announcements, even if it has been released since. */
export const IS_IN_LINE: number = 1 << 10;

// Of a computed property.
/** The runtime is passing the property's name to `onPropertyChanged`. */
export const IS_ANNOUNCING: number = 1 << 11;
/** The program has passed the property's name to `onPropertyChanged` since the last change. */
export const IS_TOLD: number = 1 << 12;
/** The property is followed for good, because its class listens or it is to be kept alive. */
export const IS_KEPT: number = 1 << 13;
/** A binding has followed the property. */
export const HAS_BINDINGS: number = 1 << 14;
/** The property's object may be half made, so a direct read does not trust the result. */
export const IS_EARLY: number = 1 << 15;
/** A constructor has followed the property, so the result may come of a field that another object had yet to assign. */
export const IS_SUSPECT: number = 1 << 16;

export const NEEDS_REFRESH: number = IS_DIRTY | IS_DOUBTFUL | IS_RUNNING;
