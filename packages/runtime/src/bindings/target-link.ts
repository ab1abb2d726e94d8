import type { BindingMode } from '../core/binding-mode.js';
import type { Failure } from '../core/errors.js';
import { watchNext, type Chain } from '../core/following.js';
import { JobQueue } from '../core/job-queue.js';
import { INITIALIZED, NO_VALUE, type News, type Source, type Subscription } from '../core/subscriptions.js';
import { WeakHolder } from '../core/weak-holder.js';
import type { BindableObject } from '../properties/bindable-object.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { stateOf } from '../properties/state.js';
import { contextProperty } from '../properties/tree.js';
import type { BindingBase } from './binding-base.js';
import { blankOf } from './conversion.js';
import { localize } from './culture.js';
import { IS_FRESH, IS_SHOWING, READS_CONTEXT } from './flags.js';
import { Link, type Audience, type SourceWrite } from './link.js';
import { report } from './reporting.js';
import type { PutBack } from './trail.js';

/** What a link asks of a `BindingTarget`. */
export interface Sink {
  readonly expectsEdits: boolean;
  readonly isForPeople: boolean;
  show(value: unknown): void;
  read(): unknown;
  onSourceWrite(write: SourceWrite): Audience;
  identify(): [target: BindableObject, property: BindableProperty];
}

/** What a link asks of a `BindingGroup`. */
export interface Group {
  readonly _slots: unknown[];
  _holder: WeakHolder<Group> | undefined;
}

/** The updates that a target has caused to itself while it was showing a value. Few ever do. */
const queues: Map<TargetLink, JobQueue> = /* @__PURE__ */ new Map();

/** A link whose target is no bindable property, and so needs no state of its own. */
export class TargetLink extends Link {
  declare readonly _sink: Sink;
  declare readonly _group: Group;
  declare readonly _at: number;
  declare readonly _origin: unknown;

  constructor(
    sink: Sink,
    binding: BindingBase,
    mode: BindingMode,
    group: Group,
    origin: unknown,
    readsContext: boolean,
  ) {
    super(binding, mode | IS_FRESH | (readsContext ? READS_CONTEXT : 0));
    this._sink = sink;
    this._group = group;
    this._at = group._slots.push(this) - 1;
    this._origin = origin;
  }

  _detach(): void {
    this._group._slots[this._at] = undefined;
    this._unwatch();
  }

  _owner(): object {
    return this._sink.identify()[0];
  }

  _context(): unknown {
    if (!(this._flags & READS_CONTEXT)) return this._origin;
    const state = stateOf(this._origin as object);
    return state._read(state._members._of(contextProperty));
  }

  override _watchContext(): Subscription | undefined {
    if (!(this._flags & READS_CONTEXT)) return undefined;
    const state = stateOf(this._origin as object);
    const context = state._members._of(contextProperty);
    state._open(context);
    return this._subscribe(undefined, state, context._at);
  }

  /** A new context is a fresh start, in every mode. */
  override _mark(news: News, through: Subscription): boolean {
    return super._mark(this._flags & READS_CONTEXT && through === this._watches ? INITIALIZED : news, through);
  }

  _subscribe(last: Subscription | undefined, list: Source, at: number, chain: Chain = this): Subscription {
    return watchNext(chain, last, list, at, (this._group._holder ??= new WeakHolder(this._group)), this._at);
  }

  override _isForPeople(): boolean {
    return this._sink.isForPeople;
  }

  override _expectsWrites(): boolean {
    return super._expectsWrites() && this._sink.expectsEdits;
  }

  _postpones(): boolean {
    if (!(this._flags & IS_SHOWING)) return false;
    if (!queues.has(this)) queues.set(this, new JobQueue());
    queues.get(this)!._add(this._update.bind(this, NO_VALUE));
    return true;
  }

  _deliver(value: unknown): void {
    this._flags |= IS_SHOWING;
    try {
      this._sink.show(typeof value === 'number' && this._translates() ? localize(value) : value);
    } finally {
      this._flags &= ~IS_SHOWING;
      if (queues.size) this._catchUp();
    }
  }

  _catchUp(): void {
    const queue = queues.get(this);
    if (!queue || queue._generation) return;
    const [target, { propertyName }] = this._sink.identify();
    const failure = queue._run(target, propertyName, undefined);
    queues.delete(this);
    if (failure) this._report(failure[0]);
  }

  _targetValue(): unknown {
    return this._sink.read() ?? blankOf(this._sourceType());
  }

  _tellsTarget(): boolean {
    return true;
  }

  _onPushed(isAccepted: boolean, failure?: Failure, putBack?: PutBack): void {
    const audience = this._sink.onSourceWrite(this._outcome(isAccepted, failure, putBack));
    if (failure) this._report(failure[0], audience);
  }

  _report(cause: unknown, audience?: Audience): void {
    report(...this._sink.identify(), this._binding, this._path.path, this._root, cause, audience);
  }
}
