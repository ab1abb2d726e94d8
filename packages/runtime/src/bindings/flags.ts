// All flags in the `_flags` of a trail or a link.

// Of every trail.
/** The lowest three bits hold the `BindingMode`. */
export const MODE: number = 0b111;
export const IS_DETACHED: number = 1 << 3;
/** The trail is one of several paths of a binding. */
export const IS_PART: number = 1 << 4;
/** Every step is a generated property that the trail follows, so nothing along the path can change unannounced. */
export const IS_WATCHED: number = 1 << 5;

// Of every link.
/** A source has changed, and the target is yet to follow. */
export const IS_STALE: number = 1 << 6;
/** The path may lead somewhere else by now. */
export const MUST_WALK: number = 1 << 7;
/** The next reading is the first of this source. */
export const IS_FRESH: number = 1 << 8;
export const IS_PUSHING: number = 1 << 9;
/** The last push has reached the source. While the source still has that value, the target keeps its own spelling. */
export const HAS_PUSHED: number = 1 << 10;
/** The source has queued the last push, so its value is out of date. */
export const IS_AWAITING: number = 1 << 11;
/** All of the above. */
export const SHARED_FLAGS: number = (1 << 12) - 1;

// Of a link to a bindable property.
/** The target has heard that its value was refused, and is yet to hear that this is over. */
export const IS_REFUSED: number = 1 << 12;
/** The target has an `ON_SOURCE_WRITE` method. Looking for one that is not there is slow. */
export const HEARS_WRITES: number = 1 << 13;

// Of a link to any other target. No link is of both kinds, so these use the same bits.
/** The origin is a bindable object, and the path begins at its context. */
export const READS_CONTEXT: number = 1 << 12;
/** The target is showing a value. */
export const IS_SHOWING: number = 1 << 13;
