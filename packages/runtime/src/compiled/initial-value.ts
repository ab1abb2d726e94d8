// A base constructor can read, write and bind a subclass's property before that has its field. The value waits in the
// object's state until then.
import { INITIALIZED } from '../core/subscriptions.js';
import { inTurn } from '../core/turn.js';
import { isSame } from '../core/values.js';
import { endQuiet } from '../properties/backing-field.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { IS_SET, IS_STORED } from '../properties/flags.js';
import { membersOf, type Member } from '../properties/members.js';
import { findState, writeBaseFields, type State } from '../properties/state.js';

/** Makes `initial` the object's default. Bindings that have read the stand-in for it read again; no event is raised. */
export function adoptDefault(state: State, member: Member, initial: unknown): void {
  const oldValue = state._read(member);
  state._setDefault(member, initial);
  if (state._flags(member) & IS_SET) return;
  state._store(member, state._flags(member), initial);
  if (isSame(oldValue, initial)) return;
  const update = (): void => {
    state._mark(member._at, INITIALIZED);
    state._link(member)?._onInitialized();
    state._wake(member._at);
    member._reaction?._initialize(state._owner);
  };
  inTurn(update, state._owner, member._property.propertyName);
}

function reconcile(owner: object, property: BindableProperty, initial: unknown): unknown {
  const state = findState(owner);
  const member = (state?._members ?? membersOf(owner))._of(property);
  let value = initial;
  if (state && state._flags(member) & IS_STORED) {
    // Otherwise a subclass redeclares the property, and its initializer is still to come.
    const isFinal = member._property === property;
    if (isFinal || member._property._hasInitializer) adoptDefault(state, member, initial);
    if (isFinal || state._flags(member) & IS_SET) value = state._slots[member._storeAt];
    if (isFinal) {
      state._setFlags(member, 0, IS_STORED);
      state._keep(member, 0, undefined);
      endQuiet(member._field!, owner);
    }
  }
  writeBaseFields(owner, property, value);
  return value;
}

/** For the plugin's output: a backing field's first value. One that was written before the field existed is kept. */
export function initialValue<Value>(owner: object, property: BindableProperty, initial: Value): Value {
  const needsCare = property._isUsedEarly || property._isRedeclared || property._base;
  return needsCare ? (reconcile(owner, property, initial) as Value) : initial;
}
