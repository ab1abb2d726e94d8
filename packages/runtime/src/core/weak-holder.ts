/** `deref` is slow, and keeps its target until the current job ends. Pinning for as long costs nothing more. */
let pinned: WeakHolder<object>[] = [];

function unpin(): void {
  for (const holder of pinned) holder._pinned = undefined;
  pinned = [];
}

/** How sources refer to a target without keeping it alive. A target has one, however many bindings it has. */
export class WeakHolder<Target extends object> {
  declare _pinned: Target | undefined;
  declare readonly _reference: WeakRef<Target>;

  constructor(target: Target) {
    this._pinned = undefined;
    this._reference = new WeakRef(target);
  }

  _deref(): Target | undefined {
    return this._pinned ?? this._pin();
  }

  _pin(): Target | undefined {
    if (pinned.push(this) === 1) void Promise.resolve().then(unpin);
    return (this._pinned = this._reference.deref());
  }
}
