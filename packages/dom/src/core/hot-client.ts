// For development builds only. A dev server's client replaces markup in a live page, and must be told what only this
// package knows. Without such a client, nothing is recorded.

/** One stamping of a control's template. */
export interface HotStamp {
  readonly root: ShadowRoot;
  /** The markup that the control is to show now. It is undefined if that cannot be told. */
  source(): DocumentFragment | undefined;
  /** Call it after the class has been renewed, and the shadow root has been made to match `source`. */
  finish(): void;
}

export interface HotClient {
  /** `bind` has been called on the node. */
  onBound(root: Node): void;
  /**
   * Runs `read`, which takes a class's `template` and `styles`. `renew` takes them again. It throws if they are wrong,
   * and returns false if the controls that exist cannot follow.
   */
  readClass<Result>(type: object, read: () => Result, renew: () => boolean): Result;
  onStamped(control: Element, stamp: HotStamp): void;
  /** The control's own code is about to set it up, in `connectedCallback`. */
  onConnected(control: Element): void;
  /** Code has asked for an element of the control's template by its `x:Name`. */
  onLookUp(control: Element): void;
}

export function hotClient(): HotClient | undefined {
  return (globalThis as Record<symbol, HotClient | undefined>)[Symbol.for('bindable-props-hot')];
}
