import { DEV } from '../dev.js';
import { ONE_WAY_TO_SOURCE, TWO_WAY, type BindingMode } from '../core/binding-mode.js';
import { memberError, type Failure } from '../core/errors.js';
import { watchNext, type Chain } from '../core/following.js';
import { NO_VALUE, type Source, type Subscription } from '../core/subscriptions.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { IS_NOTIFYING } from '../properties/flags.js';
import type { Member } from '../properties/members.js';
import { LINK, type AttachedLink, type State } from '../properties/state.js';
import { contextProperty } from '../properties/tree.js';
import { FROM_BINDING } from '../properties/write-flags.js';
import { reset, write } from '../properties/write.js';
import type { BindingBase } from './binding-base.js';
import { blankOf, convertValue, isScalar, translate } from './conversion.js';
import { HEARS_WRITES, IS_FRESH, IS_REFUSED, MODE } from './flags.js';
import { Link, type Audience, type SourceWrite } from './link.js';
import { UNSET } from './markers.js';
import { report } from './reporting.js';
import { type PutBack } from './trail.js';
import { declaredType, propertyType, type ValueType } from './value-type.js';

/** The name of a method through which a bindable object hears what came of its bindings' writes to their sources. */
export const ON_SOURCE_WRITE: unique symbol = /* @__PURE__ */ Symbol();

interface HearsWrites {
  [ON_SOURCE_WRITE](property: BindableProperty, write: SourceWrite): Audience;
}

let serials: number = 0;

function modeFor({ _owner: owner }: State, { _property: property }: Member, binding: BindingBase): BindingMode {
  const mode = binding.mode || property.defaultBindingMode;
  if (!property.isReadOnly) return mode;
  if (mode === TWO_WAY || mode === ONE_WAY_TO_SOURCE) return ONE_WAY_TO_SOURCE;
  throw memberError(
    'read-only',
    owner,
    property.propertyName,
    DEV && 'A binding cannot write a read-only property. Use BindingMode.OneWayToSource.',
  );
}

/** A link whose target is a bindable property. */
export class PropertyLink<Binding extends BindingBase = BindingBase> extends Link<Binding> implements AttachedLink {
  declare readonly _state: State;
  declare readonly _member: Member;
  declare readonly _serial: number;

  constructor(state: State, member: Member, binding: Binding) {
    super(binding, modeFor(state, member, binding) | IS_FRESH);
    this._state = state;
    this._member = member;
    this._serial = ++serials;
  }

  /** Takes the place of the property's binding. */
  _attach(): void {
    const { _state: state, _member: member } = this;
    state._link(member)?._detach();
    state._reach(member._at);
    if (this._pushes()) {
      state._open(member);
      if (ON_SOURCE_WRITE in state._owner) this._flags |= HEARS_WRITES;
    }
    // What the property holds before the binding may be all that shows its type.
    if (declaredType(member._property).kind === undefined && member._property.defaultValue == null) this._noteValue();
    state._slots[member._at + LINK] = this;
    member._isBound ||= !!state._members._bound.push(member);
    this._run(false, member._property.propertyName);
  }

  _noteValue(): void {
    const { _state: state, _member: member } = this;
    if (!member._property._createDefault && state._read(member) != null) propertyType(state, member);
  }

  _detach(): void {
    this._state._slots[this._member._at + LINK] = undefined;
    this._unwatch();
    if (this._flags & IS_REFUSED) this._onPushed(true, undefined);
  }

  _owner(): object {
    return this._state._owner;
  }

  /** A binding of the context itself reads the one that the target would inherit. */
  _context(): unknown {
    const state = this._state;
    const context = (state._members._context ??= state._members._of(contextProperty));
    return context === this._member ? state._default(context) : state._read(context);
  }

  _subscribe(last: Subscription | undefined, list: Source, at: number, chain: Chain = this): Subscription {
    return watchNext(chain, last, list, at, this._state._weakly(), this._member._at + LINK);
  }

  _usesContext(): boolean {
    return this._path.source == null;
  }

  _onContextChanged(): void {
    if (this._usesContext()) this._startOver();
  }

  _onInitialized(): void {
    if ((this._flags & MODE) === ONE_WAY_TO_SOURCE) this._push();
  }

  _clear(): void {
    const { _state: state, _member: member } = this;
    if (!this._pushes()) return this._startOver();
    // A change pushes by itself; the source must get the default without one too.
    const isChange = !member._property._isSame(state._read(member), state._default(member));
    reset(state, member, true);
    if (!isChange) this._push();
  }

  _postpones(): boolean {
    const { _state: state, _member: member } = this;
    if (!(state._flags(member) & IS_NOTIFYING)) return false;
    state._whenIdle(member, this._update.bind(this, NO_VALUE));
    return true;
  }

  _deliver(value: unknown): void {
    const { _state: state, _member: member } = this;
    const { _setter: setter, _property: property } = member;
    if (this._flags & IS_REFUSED) this._onPushed(true, undefined);
    if (typeof value === 'symbol' && value === UNSET) {
      // A context that its own binding cannot find is null, not the parent's.
      if (property._root !== contextProperty) return reset(state, member, false);
      value = null;
    }
    const { kind, choices } = property._type as ValueType;
    if (kind !== 'any' && (kind !== typeof value || choices !== undefined)) value = this._convert(value, kind);
    // A binding that never writes its source can use the ordinary setter, which is the fastest way.
    if (setter === undefined || this._pushes()) write(state._owner, property, value, FROM_BINDING, undefined, state);
    else setter.call(state._owner, value);
  }

  _convert(value: unknown, kind: ValueType['kind']): unknown {
    // A type that the declaration does not show would let an object pass, so there is no need to find it out.
    if (value == null || (!kind && typeof value === 'object' && !Array.isArray(value))) return value;
    const type = propertyType(this._state, this._member, true);
    const { _format: format, fallbackValue, targetNullValue } = this._binding;
    // Text is for people if a format has made it or a bindable property holds it. Plain data and markup are for machines.
    const isForPeople = typeof value !== 'string' || format || (this._end != null && this._endMember());
    const isOwn = value === fallbackValue || value === targetNullValue;
    return convertValue(type, isForPeople && !isOwn && this._translates() ? translate(type, value) : value);
  }

  _targetValue(known: unknown): unknown {
    const value = known === NO_VALUE ? this._state._read(this._member) : known;
    // Such an owner is a control, whose null is that of an emptied field.
    if (value != null || !(this._flags & HEARS_WRITES)) return value;
    const type = this._sourceType();
    return isScalar(type) ? blankOf(type) : value;
  }

  /** Returns who is to hear of a failure. */
  _tellTarget(write: SourceWrite): Audience {
    return (this._state._owner as unknown as HearsWrites)[ON_SOURCE_WRITE](this._member._property, write);
  }

  override _onNewSource(): void {
    if (this._flags & HEARS_WRITES) this._tellTarget({ ...this._outcome(true, undefined), isNewSource: true });
  }

  _tellsTarget(): boolean {
    return !!(this._flags & HEARS_WRITES);
  }

  _onPushed(isAccepted: boolean, failure?: Failure, putBack?: PutBack): void {
    this._flags = isAccepted ? this._flags & ~IS_REFUSED : this._flags | IS_REFUSED;
    const audience = this._tellsTarget() ? this._tellTarget(this._outcome(isAccepted, failure, putBack)) : undefined;
    if (failure) this._report(failure[0], audience);
  }

  _report(cause: unknown, audience?: Audience, path: string = this._path.path, root: unknown = this._root): void {
    report(this._state._owner, this._member._property, this._binding, path, root, cause, audience);
  }
}
