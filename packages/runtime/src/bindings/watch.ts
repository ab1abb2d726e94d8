// How sources reach the bindings on them without keeping their targets alive.
import { Listeners, type BindableEvent } from '../properties/listeners.js';

/** Anything that announces its changes. */
export interface NotifiesPropertyChanged {
  readonly propertyChanged: BindableEvent<[sender: unknown, propertyName?: string | null]>;
}

export interface Watcher {
  /** With `isOnlyEnd`, the path still leads where it did. */
  _onSourceChanged(isOnlyEnd?: boolean): void;
}

/** One subscription to a source, shared by all bindings on it, and sorted by name so that each hears only its own. */
interface Hub {
  readonly _byName: Map<unknown, Listeners<number, boolean>>;
  _count: number;
  _stop: (() => void) | undefined;
}

const hubs: WeakMap<object, Hub> = /* @__PURE__ */ new WeakMap();

/** Counts announcements, so that one never runs a binding twice. */
let clock: number = 0;

/** How many announcements are on their way to bindings. */
export let announcing: number = 0;

function dispatch(byName: Hub['_byName'], name: string | null | undefined): void {
  announcing++;
  // An indexer announces `Item[key]`, or `Item[]` for all entries.
  const key = byName.get(name) ?? (name?.endsWith(']') ? name.slice(name.indexOf('[') + 1, -1) : name);
  const now: number = ++clock;
  try {
    if (key) (typeof key === 'string' ? byName.get(key) : key)?._emit(now, false);
    else for (const watches of [...byName.values()]) watches._emit(now, true);
  } finally {
    announcing--;
  }
}

/** What a binding's watches share. It leads to the binding alone, and weakly. */
export interface Relay {
  readonly _reference: WeakRef<Watcher>;
  _pinned: Watcher | undefined;
  _lastRun: number;
}

/** `deref` is slow, and keeps its target until the current job ends. Pinning for as long costs nothing more. */
let pinned: Relay[] = [];

function unpin(): void {
  for (const relay of pinned) relay._pinned = undefined;
  pinned = [];
}

function pin(relay: Relay): Watcher | undefined {
  if (pinned.push(relay) === 1) void Promise.resolve().then(unpin);
  return (relay._pinned = relay._reference.deref());
}

/** It holds watches weakly too: a watch leads to its source, and a source may hold the target. */
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<Watch>>((watch) => watch.deref()?._move());

/** A binding's interest in one name of one source. It is moved, not made again, when the path changes. */
export class Watch {
  _source: unknown;
  _name: string | undefined;
  /** Whether it is at the last step of its path. */
  _isEnd: boolean = false;
  _hub: Hub | undefined;
  _stop: (() => void) | undefined;

  declare readonly _relay: Relay;
  declare readonly _listener: (now: number, isEverything: boolean) => void;

  constructor(relay: Relay, watcher: Watcher) {
    this._relay = relay;
    // Bound, because a closure made here could keep `watcher`.
    this._listener = this._wake.bind(this);
    collected.register(watcher, new WeakRef(this));
  }

  _wake(now: number, isEverything: boolean): void {
    const relay: Relay = this._relay;
    const isOnlyEnd: boolean = this._isEnd && !isEverything;
    if (relay._lastRun >= now) return;
    if (!isOnlyEnd) relay._lastRun = clock;
    const watcher: Watcher | undefined = relay._pinned ?? pin(relay);
    if (watcher) watcher._onSourceChanged(isOnlyEnd);
    else this._move();
  }

  /** Without a source, it stops watching. */
  _move(source?: unknown, name?: string, isEnd: boolean = false): void {
    this._isEnd = isEnd;
    if (source === this._source && name === this._name) return;
    let hub: Hub | undefined = this._hub;
    this._stop?.();
    if (hub && !--hub._count) hub._stop?.();
    this._source = this._hub = this._stop = undefined;

    hub = hubs.get(source as object);
    const event = hub?._count ? undefined : (source as NotifiesPropertyChanged | undefined)?.propertyChanged;
    if (typeof event?.subscribe === 'function') {
      if (!hub) hubs.set(source as object, (hub = { _byName: new Map(), _count: 0, _stop: undefined }));
      const byName: Hub['_byName'] = hub._byName;
      hub._stop = event.subscribe((_, announced) => dispatch(byName, announced));
    }
    this._source = source;
    this._name = name;
    if (!hub) return;
    let watches: Listeners<number, boolean> | undefined = hub._byName.get(name);
    if (!watches) hub._byName.set(name, (watches = new Listeners()));
    hub._count++;
    this._hub = hub;
    this._stop = watches._add(this._listener);
  }
}
