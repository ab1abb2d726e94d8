/** `deref` is slow, and keeps its target until the current job ends. Pinning for as long costs nothing more. */
let pinned: WeakHolder<object>[] = [];

function unpin(): void {
  for (const holder of pinned) {
    // A weak reference keeps the collector from dropping a young object, so one that is done with by now gets none.
    if (holder._uses > 0) holder._reference ??= new WeakRef(holder._pinned!);
    if (holder._reference !== undefined) holder._pinned = undefined;
  }
  pinned = [];
}

function unpinLater(holder: WeakHolder<object>): void {
  if (pinned.push(holder) === 1) void Promise.resolve().then(unpin);
}

/** How sources refer to a target without keeping it alive. A target has one, however many bindings it has. */
export class WeakHolder<Target extends object> {
  declare _pinned: Target | undefined;
  /** Undefined until a subscription has outlasted a job. Without one, only the target itself leads here. */
  declare _reference: WeakRef<Target> | undefined;
  declare _uses: number;

  constructor(target: Target) {
    this._pinned = target;
    this._reference = undefined;
    this._uses = 0;
  }

  _count(change: number): void {
    if (this._uses === 0 && this._reference === undefined) unpinLater(this);
    this._uses += change;
  }

  _deref(): Target | undefined {
    return this._pinned ?? this._pin();
  }

  _pin(): Target | undefined {
    unpinLater(this);
    return (this._pinned = this._reference!.deref());
  }
}
