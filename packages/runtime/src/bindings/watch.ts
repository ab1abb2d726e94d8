// How a source reaches a binding without keeping its target alive.
import { announcements, hubOf, type Group, type Hub } from './hub.js';
import type { Link } from './link.js';

/** `deref` is slow, and keeps its target until the current job ends. Pinning for as long costs nothing more. */
let pinned: Watch[] = [];

function unpin(): void {
  for (const watch of pinned) watch._pinned = undefined;
  pinned = [];
}

/** It holds watches weakly too: a watch leads to its source, and a source may hold the target. */
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<Watch>>((watch) => watch.deref()?._move());

/** A binding's interest in one name of one source. It is moved, not made again, when the path changes. */
export class Watch {
  _pinned: Link | undefined;
  _group: Group | undefined;
  /** Whether it is at the last step of its binding's only path. */
  _isEnd: boolean = false;
  /** Its place in the group. */
  _index: number = 0;
  _hub: Hub | undefined;
  _source: unknown;
  _name: string | undefined;

  declare readonly _link: WeakRef<Link>;

  constructor(link: Link) {
    this._link = new WeakRef(link);
    collected.register(link, new WeakRef(this));
  }

  _wake(now: number, isEverything: boolean, hasValue: boolean, value: unknown): void {
    const link = this._pinned ?? this._pin();
    if (!link) return this._move();
    const isOnlyEnd = this._isEnd && !isEverything;
    if (isOnlyEnd && hasValue && link._copy(value)) return;
    if (link._lastWalk >= now) return;
    if (!isOnlyEnd) link._lastWalk = announcements._count;
    link._onSourceChanged(isOnlyEnd);
  }

  _pin(): Link | undefined {
    if (pinned.push(this) === 1) void Promise.resolve().then(unpin);
    return (this._pinned = this._link.deref());
  }

  /** Without a source, it stops watching. */
  _move(source?: unknown, name?: string, isEnd: boolean = false): void {
    this._isEnd = isEnd;
    if (source === this._source && name === this._name) return;
    this._group?._remove(this);
    this._hub?._release();
    this._source = this._hub = this._group = undefined;

    const hub = hubOf(source);
    hub?._retain();
    this._source = source;
    this._name = name;
    this._hub = hub;
    (this._group = hub?._groupOf(name!))?._add(this);
  }
}
