import { DEV } from '../dev.js';
import { ONE_TIME, ONE_WAY, TWO_WAY } from '../core/binding-mode.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import type { JobQueue } from '../core/job-queue.js';
import { COMBINE, defer } from '../core/propagation.js';
import { NO_VALUE, type Source, type Subscription } from '../core/subscriptions.js';
import { isSame } from '../core/values.js';
import type { Member } from '../properties/members.js';
import type { State } from '../properties/state.js';
import type { BindingBase } from './binding-base.js';
import { IS_PART, MODE } from './flags.js';
import type { Audience } from './link.js';
import { DO_NOTHING, isMarker, UNSET } from './markers.js';
import { PropertyLink } from './property-link.js';
import { NEW_ROOT, Trail, type PathBinding, type PutBack } from './trail.js';

/** A `MultiBinding`, as its link sees it. */
interface Combination extends BindingBase {
  readonly bindings: readonly BindingBase[];
}

/** One child at work. A child that combines others has branches of its own, and any other a trail. */
interface Branch {
  readonly _binding: BindingBase;
  readonly _branches?: Branch[];
  readonly _trail?: PartTrail;
  /** What it last gave, which it keeps when its converter answers `DoNothing`. */
  _last: unknown;
}

class PartTrail extends Trail {
  /** As last read. A child that does not follow its source is read only when that is new. */
  _value: unknown;
  _isUnread: boolean = true;
  readonly _whole: PropertyLink;

  constructor(whole: PropertyLink, binding: PathBinding, flags: number) {
    super(binding, flags);
    this._whole = whole;
  }

  _context(): unknown {
    return this._whole._context();
  }

  _owner(): object {
    return this._whole._owner();
  }

  _subscribe(last: Subscription | undefined, list: Source, at: number): Subscription {
    return this._whole._subscribe(last, list, at, this);
  }

  /** Its values come from a converter. */
  override _isForPeople(): boolean {
    return false;
  }

  /** A part that is refused does not keep the others from being written. */
  override _write(value: unknown): boolean {
    return this._guard(() => super._write(value), this._end, this._path._steps[0]!) === true;
  }

  _report(cause: unknown): void {
    this._whole._report(cause, 'all', this._binding.path, this._root ?? null);
  }
}

/** It reads all its paths whichever wakes it, so it never mixes old values with new. */
export class MultiLink extends PropertyLink<Combination> {
  readonly _trails: PartTrail[] = [];
  readonly _top: Branch;
  _isScheduled: boolean = false;

  constructor(state: State, member: Member, binding: Combination) {
    super(state, member, binding);
    const grow = (child: BindingBase, mode: number): Branch => {
      const { bindings } = child as Partial<Combination>;
      if (!bindings) {
        const trail = new PartTrail(this, child as PathBinding, mode | IS_PART);
        this._trails.push(trail);
        return { _binding: child, _trail: trail, _last: UNSET };
      }
      // A child may follow less than the whole does, but not more.
      const branches = bindings.map((each) => grow(each, mode <= ONE_WAY && each.mode > TWO_WAY ? each.mode : mode));
      return { _binding: child, _branches: branches, _last: UNSET };
    };
    this._top = grow(binding, this._flags & MODE);
  }

  override _usesContext(): boolean {
    return this._trails.some((trail) => trail._binding.source == null);
  }

  /** A path with a source of its own may lead to something that a new context is yet to reach, so that spreads first. */
  override _schedule(): void {
    if (this._trails.length < 2 || this._trails.every((trail) => trail._binding.source == null))
      return this._update(NO_VALUE);
    if (this._isScheduled) return;
    this._isScheduled = true;
    defer(COMBINE, (): void => {
      this._isScheduled = false;
      this._update(NO_VALUE);
    });
  }

  override _walk(isFresh: boolean): number {
    let found = 0;
    for (const trail of this._trails) {
      const news = trail._walk(isFresh);
      trail._isUnread ||= !!(news & NEW_ROOT);
      found |= news;
    }
    return found;
  }

  override _read(): void {
    for (const trail of this._trails) {
      if (trail._isUnread || (trail._flags & MODE) <= ONE_WAY) trail._value = trail._read();
      trail._isUnread = false;
    }
  }

  override _present(): unknown {
    return present(this._top);
  }

  override _write(value: unknown): boolean {
    for (const trail of this._trails) trail._pushed = trail._value;
    return this._trails.some((trail) => trail._end != null) && distribute(this._top, value);
  }

  override _remember(): PutBack {
    const parts = this._trails.map((trail) => [trail, trail._read(), trail._remember()] as const);
    // Only those that have been written, since the others may be read-only.
    return (onlyIfLeft) =>
      parts.forEach(([trail, value, putBack]) => isSame(trail._read(), value) || putBack?.(onlyIfLeft));
  }

  override _isAsPushed(): boolean {
    return this._trails.every((trail) => isSame(trail._value, trail._pushed));
  }

  override _hasPushedNumbers(): boolean {
    return this._trails.every((trail) => typeof trail._pushed === 'number');
  }

  override _forgetPush(): void {
    super._forgetPush();
    for (const trail of this._trails) trail._pushed = DO_NOTHING;
  }

  override _queue(): JobQueue | undefined {
    return this._trails.map((trail) => trail._queue()).findLast(Boolean);
  }

  override _unwatch(): void {
    super._unwatch();
    for (const trail of this._trails) trail._unwatch();
  }

  override _report(
    cause: unknown,
    audience?: Audience,
    path: string = this._trails.map((trail) => trail._binding.path).join(', '),
    root: unknown = this._trails[0]!._root,
  ): void {
    super._report(cause, audience, path, root);
  }
}

function present({ _binding: binding, _branches: branches, _trail: trail }: Branch): unknown {
  if (!branches) return binding._forward(trail!._value);
  const given = branches.map((branch): unknown => {
    const value = present(branch);
    return value === DO_NOTHING ? branch._last : (branch._last = value);
  });
  if (given.every((value) => value === UNSET)) return binding._forward(UNSET);
  const values = given.map((value) => (value === UNSET ? undefined : value));
  return binding.converter ? binding._forward(values) : binding._format!(values);
}

/** Takes a target's value apart, and writes the parts. Returns whether it has written any. */
function distribute({ _binding: binding, _branches: branches, _trail: trail }: Branch, value: unknown): boolean {
  if (!branches) return trail!._write(value);
  const parts = binding.converter ? binding._backward(value) : null;
  if (parts == null || isMarker(parts)) return false;
  if (!Array.isArray(parts)) {
    throw new BindableError(
      'conversion-failed',
      'convertBack',
      DEV && `It returned ${show(parts)}. Return an array with one value for each child.`,
    );
  }
  const written = branches.filter((branch, index): boolean => {
    const isWritable = branch._binding.mode !== ONE_WAY && branch._binding.mode !== ONE_TIME;
    return isWritable && index < parts.length && !isMarker(parts[index]) && distribute(branch, parts[index]);
  });
  return written.length > 0;
}
