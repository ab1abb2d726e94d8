// How sources reach the bindings on them without keeping their targets alive.
import type { BindableEvent } from '../properties/listeners.js';

/** Anything that announces its changes. */
export interface NotifiesPropertyChanged {
  readonly propertyChanged: BindableEvent<[sender: unknown, propertyName?: string | null]>;
}

export interface Watcher {
  _onSourceChanged(): void;
}

/** One subscription to a source, shared by all bindings on it, and sorted by name so that each hears only its own. */
interface Hub {
  readonly _relays: Map<string, Set<Relay>>;
  readonly _stop: () => void;
  readonly _source: object;
  _reference?: WeakRef<Hub>;
}

const hubs: WeakMap<object, Hub> = /* @__PURE__ */ new WeakMap();

/** Counts announcements, so that one never runs a binding twice. */
let clock: number = 0;

/** How many announcements are on their way to bindings. */
export let announcing: number = 0;

function createHub(source: NotifiesPropertyChanged): Hub {
  const relays: Map<string, Set<Relay>> = new Map();
  const stop = source.propertyChanged.subscribe((_, name): void => {
    const now: number = ++clock;
    // An indexer announces `Item[key]`, or `Item[]` for all entries.
    const key = name?.endsWith(']') ? name.slice(name.indexOf('[') + 1, -1) : name;
    announcing++;
    try {
      if (key) wake(relays.get(key), now);
      else for (const group of [...relays.values()]) wake(group, now);
    } finally {
      announcing--;
    }
  });
  const hub: Hub = { _relays: relays, _stop: stop, _source: source };
  hub._reference = new WeakRef(hub);
  hubs.set(source, hub);
  return hub;
}

function wake(relays: Set<Relay> | undefined, now: number): void {
  if (!relays) return;
  for (const relay of relays) {
    if (relay._lastRun < now) relay._wake();
  }
}

/** The registry holds relays strongly, which is why a relay holds everything weakly. */
const collected: FinalizationRegistry<Relay> = /* @__PURE__ */ new FinalizationRegistry((relay) => relay._truncate(0));

/** What sources hold in place of a binding. */
export class Relay {
  readonly _watcher: WeakRef<Watcher>;
  /** One entry for each watch. A source that does not announce, or is watched twice, has none. */
  readonly _hubs: (WeakRef<Hub> | undefined)[] = [];
  readonly _names: string[] = [];
  _lastRun: number = clock;

  constructor(watcher: Watcher) {
    this._watcher = new WeakRef(watcher);
    collected.register(watcher, this);
  }

  _wake(): void {
    this._lastRun = clock;
    const watcher: Watcher | undefined = this._watcher.deref();
    if (watcher) watcher._onSourceChanged();
    else this._truncate(0);
  }

  _add(source: unknown, name: string): void {
    let hub: Hub | undefined = hubs.get(source as object);
    if (!hub && typeof (source as NotifiesPropertyChanged).propertyChanged?.subscribe === 'function') {
      hub = createHub(source as NotifiesPropertyChanged);
    }
    let relays: Set<Relay> | undefined = hub?._relays.get(name);
    if (hub && !relays) hub._relays.set(name, (relays = new Set()));
    this._hubs.push(relays?.has(this) ? undefined : hub?._reference);
    this._names.push(name);
    this._lastRun = clock;
    relays?.add(this);
  }

  /** Ends all watches but the first `count`. */
  _truncate(count: number): void {
    while (this._names.length > count) {
      const name: string = this._names.pop()!;
      const hub: Hub | undefined = this._hubs.pop()?.deref();
      const relays: Set<Relay> | undefined = hub?._relays.get(name);
      if (relays?.delete(this) && !relays.size && hub!._relays.delete(name) && !hub!._relays.size) {
        hubs.delete(hub!._source);
        hub!._stop?.();
      }
    }
  }
}
