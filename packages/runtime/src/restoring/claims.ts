// Two members may hold one object, as a billing address that is the shipping address. It can take only one's data.
import { isPlain } from '../core/values.js';
import { DEV } from '../dev.js';
import { hasSameContent } from '../undoing/shapes.js';
import { refuse } from './data.js';

/** A member whose object or collection is being written into. */
export interface Claimant {
  readonly _owner: object;
  readonly _name: string;
  readonly _data: unknown;
  /** What the member held when it was last stored. A hook may put something else there. */
  readonly _value: unknown;
}

/** By the object that is written into. They last as long as the outermost call. */
export const claims: Map<unknown, Claimant> = /* @__PURE__ */ new Map();

/** A name that only one of two records has is no contradiction. */
function agree(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isPlain(first) || !isPlain(second)) return hasSameContent(first, second);
  return Object.keys(first).every((name) => !Object.hasOwn(second, name) || hasSameContent(first[name], second[name]));
}

/** Throws if another member has other data for the same object. Returns false if it has the very same data. */
export function claim(claimant: Claimant): boolean {
  const earlier = claims.get(claimant._value);
  const isSameMember = earlier?._owner === claimant._owner && earlier._name === claimant._name;
  if (!earlier || isSameMember || earlier._value !== claimant._value) {
    claims.set(claimant._value, claimant);
    return true;
  }
  if (agree(earlier._data, claimant._data)) return earlier._data !== claimant._data;
  return refuse(
    'invalid-argument',
    DEV &&
      `It holds the same object as "${earlier._name}", and the data for the two differs. Give each an object of its ` +
        'own first, or pass a maker for one of them. To cancel an edit, use trackChanges.',
  );
}
