export const DO_NOTHING: unique symbol = /* @__PURE__ */ Symbol('DoNothing');

/** Also what a path gives that does not reach its end. */
export const UNSET: unique symbol = /* @__PURE__ */ Symbol('UnsetValue');

export function isMarker(value: unknown): boolean {
  return value === DO_NOTHING || value === UNSET;
}
