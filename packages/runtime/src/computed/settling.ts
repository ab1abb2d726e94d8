// What computations have to tell waits until the outermost write or batch ends, when all their inputs agree.
import type { Failure } from '../core/errors.js';
import { cycleError } from '../core/job-queue.js';
import { turns } from '../core/turn.js';
import { reportBindingError } from '../bindings/reporting.js';
import { BindableProperty } from '../properties/bindable-property.js';
import { Computation } from './computation.js';
import { AWAITS_ANNOUNCEMENT, AWAITS_DELIVERY, HAS_FAILED, IS_IN_LINE, IS_REPORTED } from './flags.js';

/** Announcements that keep causing others for this long are a cycle. */
const GENERATION_LIMIT = 10_000;

/** Stands for the last announced value while there has been none. */
const NONE: unique symbol = /* @__PURE__ */ Symbol();

// Bindings go first, since their targets may be inputs of other computations.
let deliveries: Announcer[] = [];
/** The line for announcements is linked, since an array for each change of a large graph keeps the collector busy. */
const line: { _first: Announcer | undefined; _last: Announcer | undefined; _joined: number } = {
  _first: undefined,
  _last: undefined,
  _joined: 0,
};
/** The followers that have been looked at for deliveries that must come first. */
let visited: Set<unknown> | undefined;

/** A computation that listeners or bindings may follow. */
export abstract class Announcer extends Computation {
  declare _announced: unknown;
  declare _behind: Announcer | undefined;

  constructor(owner: object, name: string, getter: () => unknown, followerAt: number) {
    super(owner, name, getter, followerAt);
    this._announced = NONE;
    // Set here so that all announcers have one shape, which keeps the line fast.
    this._behind = undefined;
  }

  /** Updates the bindings that follow it. */
  abstract _deliver(visited: Set<unknown> | undefined): void;
  /** Tells the listeners of a new value. */
  abstract _tell(value: unknown, oldValue: unknown): Failure;

  _awaitDelivery(): void {
    if (!(this._flags & AWAITS_DELIVERY)) deliveries.push(this);
    this._flags |= AWAITS_DELIVERY;
    turns._settle = settle;
  }

  _awaitAnnouncement(): void {
    if (!(this._flags & IS_IN_LINE)) {
      if (line._first === undefined) line._first = this;
      else line._last!._behind = this;
      line._last = this;
      line._joined++;
    }
    this._flags |= AWAITS_ANNOUNCEMENT | IS_IN_LINE;
    turns._settle = settle;
  }

  /** A new listener hears of changes from the present value, unless older ones are yet to hear of that. */
  _start(): void {
    if (this._flags & AWAITS_ANNOUNCEMENT) this._refresh();
    else this._takeAsAnnounced();
  }

  _takeAsAnnounced(): void {
    this._refresh();
    if (!(this._flags & HAS_FAILED)) this._announced = this._result;
  }

  _announce(): Failure {
    this._refresh();
    if (this._flags & HAS_FAILED) return void this._report();
    const { _result: value, _announced: oldValue } = this;
    if (oldValue !== NONE && this._isSame(oldValue, value)) return undefined;
    this._announced = value;
    return this._tell(value, oldValue === NONE ? undefined : oldValue);
  }

  /** A listener takes values only, so a failure goes where those of bindings do. */
  _report(): void {
    if ((this._flags & (HAS_FAILED | IS_REPORTED)) !== HAS_FAILED) return;
    this._flags |= IS_REPORTED;
    const standIn = BindableProperty.CreateAttached(this._name, Object, this._owner.constructor);
    reportBindingError(this._owner as never, standIn, this._result);
  }

  override _release(): void {
    super._release();
    this._flags &= ~(AWAITS_DELIVERY | AWAITS_ANNOUNCEMENT);
    this._announced = NONE;
  }
}

function takeFromLine(): Announcer {
  const first = line._first!;
  line._first = first._behind;
  first._behind = undefined;
  first._flags &= ~IS_IN_LINE;
  return first;
}

function settle(failure: Failure): Failure {
  let delivered = 0;
  let steps = 0;
  let generation = 0;
  let generationEnd = 0;
  try {
    while (delivered < deliveries.length || line._first !== undefined) {
      const isDelivery = delivered < deliveries.length;
      const next = isDelivery ? deliveries[delivered++]! : takeFromLine();
      if (++steps > generationEnd) {
        generationEnd = deliveries.length + line._joined;
        if (++generation > GENERATION_LIMIT) return abandon(next, failure ?? [cycleError(next._owner, next._name)]);
      }
      try {
        if (isDelivery) next._deliver(delivered < deliveries.length ? (visited ??= new Set()) : undefined);
        else if (next._flags & AWAITS_ANNOUNCEMENT) {
          next._flags &= ~AWAITS_ANNOUNCEMENT;
          visited = undefined;
          const own = next._announce();
          failure ??= own;
        }
      } catch (error) {
        failure ??= [error];
      }
    }
    return failure;
  } finally {
    if (delivered) deliveries = [];
    line._joined = 0;
    turns._settle = visited = line._first = line._last = undefined;
  }
}

/** Those that still wait are brought up to date in silence, so that their next change is heard. */
function abandon(next: Announcer, failure: Failure): Failure {
  const all = new Set([...deliveries, next]);
  while (line._first) all.add(takeFromLine());
  for (const waiting of all) {
    if (waiting._flags & (AWAITS_DELIVERY | AWAITS_ANNOUNCEMENT)) waiting._refresh();
    waiting._flags &= ~(AWAITS_DELIVERY | AWAITS_ANNOUNCEMENT);
  }
  while (line._first) takeFromLine()._flags &= ~AWAITS_ANNOUNCEMENT;
  return failure;
}
