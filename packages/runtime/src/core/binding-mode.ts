/** The direction in which a binding carries values. */
export const BindingMode = {
  /** Whatever the target property names as its `defaultBindingMode`. */
  Default: 0,
  /** Source to target, and target to source. */
  TwoWay: 1,
  /** Source to target. */
  OneWay: 2,
  /** Target to source. */
  OneWayToSource: 3,
  /** Source to target, when the binding is set and when the context changes. */
  OneTime: 4,
} as const;

export type BindingMode = (typeof BindingMode)[keyof typeof BindingMode];

// Plain constants for the runtime's own use: a minifier inlines these, but not the members above.
export const TWO_WAY = 1;
export const ONE_WAY = 2;
export const ONE_WAY_TO_SOURCE = 3;
export const ONE_TIME = 4;

export function isBindingMode(mode: unknown): mode is BindingMode {
  return [0, 1, 2, 3, 4].includes(mode as number);
}
