import { ONE_TIME, ONE_WAY, ONE_WAY_TO_SOURCE, TWO_WAY } from '../core/binding-mode.js';
import { unwatchAfter, type Chain } from '../core/following.js';
import type { JobQueue } from '../core/job-queue.js';
import type { Source, Subscription } from '../core/subscriptions.js';
import { hasOwn, isSame } from '../core/values.js';
import { REACTIONS } from '../properties/bindable-property.js';
import { IS_NOTIFYING, IS_STORED } from '../properties/flags.js';
import { DERIVED, type Member } from '../properties/members.js';
import { findState, type State } from '../properties/state.js';
import { watchedState } from '../properties/watching.js';
import { DIRECT, PUSHES, SETS } from '../properties/write-flags.js';
import { write } from '../properties/write.js';
import type { BindingBase } from './binding-base.js';
import { convertEdit, isNumeric, translate } from './conversion.js';
import { IS_DETACHED, IS_PART, IS_WATCHED, MODE } from './flags.js';
import { unformat } from './format.js';
import { DO_NOTHING, isMarker, UNSET } from './markers.js';
import { ENTRIES, foreignTableOf, NameTable } from './named-lists.js';
import type { Step } from './path.js';
import { checkWritable, isIndexer, peekStep, readStep, writeStep } from './steps.js';
import { learnType, propertyType, type ValueType } from './value-type.js';

/** Finds where a path begins. `watch` has the search repeated when `source` announces `name`. */
export type FindSource = (target: object, watch: (source: object, name: string) => void) => unknown;

/** Restores a source's earlier value. With `onlyIfLeft`, it does so only if the path now ends at another object. */
export type PutBack = (onlyIfLeft?: boolean) => void;

/** Marks a `RelativeSource`, which `Binding` does not import: a program that uses none should not bundle it. */
export const FIND_SOURCE: unique symbol = /* @__PURE__ */ Symbol();

/** A `Binding`, as its trails see it. */
export interface PathBinding extends BindingBase {
  readonly path: string;
  readonly source: unknown;
  readonly _steps: Step[];
  /** The path, if it is a single name in the context. */
  readonly _onlyName: string | undefined;
  readonly _findSource: FindSource | undefined;
}

// What a walk has found. These two are no flags of the trail, but what `_walk` returns.
export const NEW_ROOT = 1;
export const NEW_END = 2;

/** The state of a bindable object; undefined for all else. */
function stateIfBindable(source: unknown): State | undefined {
  const state = typeof source === 'object' ? findState(source!) : undefined;
  if (state?._members._isChecked) return state;
  return (source as { [REACTIONS]?: null })[REACTIONS] === undefined ? undefined : watchedState(source as object);
}

/** Whether the member's name leads to its generated accessor. A test's spy may stand in front of that. */
function isGenerated(owner: object, member: Member | undefined): boolean {
  return member?._setter !== undefined && !hasOwn(owner, member._property.propertyName);
}

/** A generated getter would give the same, but a call by name is slow where objects are of many classes. */
function readWatched({ _source: state, _subject: member }: Subscription): unknown {
  return (state as State)._read(member as Member);
}

/** One path at work for one target: where it begins and ends at present, and the subscriptions along it. */
export abstract class Trail<Binding extends BindingBase = PathBinding> {
  declare readonly _binding: Binding;
  declare _flags: number;
  declare _root: unknown;
  /** The object that has the last step, if the path gets that far. */
  declare _end: unknown;
  /** What the last push wrote, for as long as that matters. */
  declare _pushed: unknown;
  declare _watches: Subscription | undefined;
  /** Set once a link has shown or read something in the present culture. */
  declare _culture: Subscription | undefined;

  constructor(binding: Binding, flags: number) {
    this._binding = binding;
    this._flags = flags;
    this._root = this._end = this._watches = this._culture = undefined;
    this._pushed = DO_NOTHING;
  }

  /** Where a path begins that names no source. */
  abstract _context(): unknown;
  /** What a `RelativeSource` is relative to. */
  abstract _owner(): object;
  /** Makes a list the next source after `last` in a chain, by default its own, and returns that subscription. */
  abstract _subscribe(last: Subscription | undefined, list: Source, at: number, chain?: Chain): Subscription;
  abstract _report(cause: unknown): void;

  /** Subscribes to the context, unless the target tells of a new one by itself. */
  _watchContext(): Subscription | undefined {
    return undefined;
  }

  /** Whether the target's text follows the culture. */
  _isForPeople(): boolean {
    return true;
  }

  /** Whether a source that cannot be written is a mistake. */
  _expectsWrites(): boolean {
    return (this._flags & (MODE | IS_PART)) === TWO_WAY;
  }

  _pushes(): boolean {
    const mode = this._flags & MODE;
    return mode === TWO_WAY || mode === ONE_WAY_TO_SOURCE;
  }

  get _path(): PathBinding {
    return this._binding as BindingBase as PathBinding;
  }

  /** Follows the path from its source, and moves the subscriptions along. Returns what is new. */
  _walk(isFresh: boolean): number {
    const { _steps: steps, _findSource: findSource, source } = this._path;
    let last: Subscription | undefined;
    let value: unknown = source;
    this._flags &= ~IS_WATCHED;
    if (findSource) [value, last] = this._search(findSource);
    else if (value == null) {
      last = this._watchContext();
      value = this._context();
    }
    let found = isFresh || !isSame(value, this._root) ? NEW_ROOT : 0;
    this._root = value;

    let end: unknown;
    let watched = findSource ? 0 : IS_WATCHED;
    for (let index = 0; index < steps.length && value != null && value !== UNSET; index++) {
      const step = steps[index]!;
      const before = last;
      last = this._watch(last, value, step);
      if (last === before || !isGenerated(value as object, last!._subject as Member | undefined)) watched = 0;
      if (index === steps.length - 1) end = value;
      else value = watched ? readWatched(last!) : this._readStep(value, step);
    }
    unwatchAfter(this, last);
    if (end != null && last?._source) this._flags |= watched;
    if (end !== this._end) {
      found |= NEW_END;
      this._end = end;
      // Said now, not when a user's first edit is lost.
      const mayBeFixed = !watched || (last?._subject as Member | undefined)?._property.isReadOnly;
      if (end != null && mayBeFixed && this._expectsWrites()) this._guard(checkWritable, end, steps.at(-1)!);
    }
    return found;
  }

  /** A fresh walk of the commonest path, a bindable property of the context. For any other it returns false. */
  _walkOneStep(): boolean {
    const name = this._path._onlyName;
    if (name === undefined) return false;
    const context = this._context();
    if (typeof context !== 'object' || context === null) return false;
    try {
      const state = stateIfBindable(context);
      const member = state?._members._named(name);
      if (member === undefined) return false;
      state!._open(member);
      const watch = this._subscribe(this._watchContext(), state!, member._at);
      watch._subject = member;
      unwatchAfter(this, watch);
      this._flags = isGenerated(context, member) ? this._flags | IS_WATCHED : this._flags & ~IS_WATCHED;
    } catch {
      // The general walk meets the same fault, and reports it.
      return false;
    }
    this._root = this._end = context;
    return true;
  }

  _search(findSource: FindSource): [root: unknown, last: Subscription | undefined] {
    let last: Subscription | undefined;
    const root = findSource(this._owner(), (source, name): void => {
      last = this._watch(last, source, { _key: name, _isIndex: false }, true);
    });
    return [root, last];
  }

  /** Subscribes to one step, if the mode calls for that and the source announces anything. Returns the last watch. */
  _watch(last: Subscription | undefined, source: unknown, step: Step, isAlways?: boolean): Subscription | undefined {
    const mode = this._flags & MODE;
    const follows = isAlways || mode <= ONE_WAY;
    // A getter along the path may have removed the binding, or made it walk again.
    if (this._flags & IS_DETACHED || (last && !last._source) || !(follows || mode === ONE_TIME)) return last;
    try {
      const state = stateIfBindable(source);
      const member = state === undefined || isIndexer(source, step) ? undefined : state._members._named(step._key);
      if (member === undefined) return follows ? this._watchName(last, source, step, state) : last;
      const isStored = state!._open(member) & IS_STORED;
      // A one-time binding waits for the initializer of a property that it has met before its field was there.
      if (!follows && !(isStored && member._field)) return last;
      const watch = this._subscribe(last, state!, member._at);
      watch._subject = member;
      return watch;
    } catch (error) {
      this._report(error);
      return last;
    }
  }

  /** The same for a step that is no stored property. */
  _watchName(
    last: Subscription | undefined,
    source: unknown,
    { _key: key, _isIndex: isIndex }: Step,
    state: State | undefined,
  ): Subscription | undefined {
    const at = state?._owner[DERIVED]?.get(key)?._open?.(state);
    if (at !== undefined) return this._subscribe(last, state!, at);
    // A program has few names, but may have any number of keys, which is why those go into a table.
    if (state && !isIndex) return this._subscribe(last, state, state._listFor(key));
    const entries = isIndex ? (source as { [ENTRIES]?: NameTable })[ENTRIES] : undefined;
    const names = state && ((state._more()._names ??= new NameTable(state._owner)) as NameTable);
    const list = (entries ?? names ?? foreignTableOf(source as object))?._listOf(key);
    return list ? this._subscribe(last, list, 0) : last;
  }

  /** The value at the end of the path, or `UNSET`. */
  _read(): unknown {
    const steps = this._path._steps;
    const watch = this._endWatch();
    if (watch !== undefined) return readWatched(watch);
    if (this._end != null) return this._readStep(this._end, steps[steps.length - 1]!);
    return steps.length ? UNSET : this._root;
  }

  /** The subscription to the last step, which knows that step's state and member. Undefined unless `IS_WATCHED`. */
  _endWatch(): Subscription | undefined {
    let watch = this._flags & IS_WATCHED ? this._watches : undefined;
    while (watch?._sibling !== undefined) watch = watch._sibling;
    return watch;
  }

  /** The bindable property at the end of the path, if it is one. */
  _endMember(): Member | undefined {
    const known = this._endWatch()?._subject as Member | undefined;
    if (known !== undefined) return known;
    const step = this._path._steps.at(-1)!;
    return isIndexer(this._end, step) ? undefined : stateIfBindable(this._end)?._members._named(step._key);
  }

  /** That of the object which has the last step. */
  _endState(): State | undefined {
    return (this._endWatch()?._source as State | undefined) ?? findState(Object(this._end) as object);
  }

  /** The type at the end of the path, which must have one. Each call adds the present value to what shows the type. */
  _endType(present: unknown = UNSET, member: Member | undefined = this._endMember()): ValueType {
    if (member) return propertyType(this._endState()!, member);
    const step = this._path._steps.at(-1)!;
    return learnType(this._end, step._key, present === UNSET ? peekStep(this._end, step) : present);
  }

  _readStep(object: unknown, step: Step): unknown {
    return this._guard(readStep, object, step);
  }

  _guard(job: (object: unknown, step: Step) => unknown, object: unknown, step: Step): unknown {
    try {
      return job(object, step);
    } catch (error) {
      this._report(error);
      return UNSET;
    }
  }

  /** Converts a target's value, and writes it to the end of the path. Returns whether it has, or throws why not. */
  _write(value: unknown): boolean {
    const { _end: end, _binding: binding } = this;
    // Without an end to write there is nothing to convert, and nothing to report.
    if (end == null) return false;
    const given = binding._backward(value);
    if (typeof given === 'symbol' && isMarker(given)) return false;
    const member = this._endMember();
    const type = this._endType(UNSET, member);
    // Most often a number or a boolean meets its own type.
    const converted =
      typeof given !== 'string' && typeof given === type.kind ? given : this._convertBack(given, type, member);
    this._store(end, member, converted, DIRECT, this._endState());
    this._pushed = converted;
    return true;
  }

  _store(end: unknown, member: Member | undefined, value: unknown, kind: number, state?: State): void {
    if (member?._setter && !member._property.isReadOnly)
      write(end as object, member._property, value, kind, value, state);
    else writeStep(end, this._path._steps.at(-1)!, value);
  }

  /** Returns what gives the end of the path its present value again, also if a validator would not take that. */
  _remember(): PutBack | undefined {
    const { _end: end } = this;
    if (end == null) return undefined;
    const [member, value] = [this._endMember(), peekStep(end, this._path._steps.at(-1)!)];
    return (onlyIfLeft) => (onlyIfLeft && this._end === end) || this._store(end, member, value, SETS | PUSHES);
  }

  _convertBack(given: unknown, type: ValueType, member: Member | undefined): unknown {
    const { converter, stringFormat } = this._binding;
    if (converter || type.kind === 'any') return convertEdit(type, given);
    if (stringFormat && typeof given === 'string')
      return convertEdit(type, unformat(stringFormat, given, isNumeric(type), !this._isForPeople()));
    // Plain data is for machines, so a number stays as it is on its way into that.
    const isTranslated = (member || typeof given === 'string') && this._isForPeople();
    return convertEdit(type, isTranslated ? translate(type, given) : given);
  }

  /** The queue in which the last push waits, if it came while its source was notifying. */
  _queue(): JobQueue | undefined {
    const state = this._endState();
    const queues = state?._extras?._queues;
    if (!queues) return undefined;
    const written = state._members._named(this._path._steps.at(-1)!._key);
    // A plain setter may have written any of its object's properties.
    const busy = (written ? [written] : [...queues.keys()]).findLast((member) => state._flags(member) & IS_NOTIFYING);
    return busy && queues.get(busy);
  }

  _unwatch(): void {
    this._flags = (this._flags & ~IS_WATCHED) | IS_DETACHED;
    unwatchAfter(this);
    this._culture?._end();
    this._culture = undefined;
  }
}
