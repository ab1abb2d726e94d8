// The ways from an object and a property to its value. They make a state only when a field is not enough.
import { DEV } from '../dev.js';
import { memberError } from '../core/errors.js';
import { show, suggest } from '../core/explain.js';
import { reads } from '../core/turn.js';
import { isQuiet } from './backing-field.js';
import { BindableProperty, listProperties, type BindablePropertyKey } from './bindable-property.js';
import { membersOf, type Member } from './members.js';
import { findState, IS_SET, readFields, stateOf, type State } from './state.js';
import { FROM_ACCESSOR, FROM_PLAIN_SETTER, FROM_SETTER, readOnlyError, write } from './write.js';

export type PropertyReference = BindableProperty | BindablePropertyKey | string;

export function resolve(
  owner: object,
  reference: PropertyReference,
  state: State | undefined = findState(owner),
): Member {
  const members = state?._members ?? membersOf(owner);
  const isName = typeof reference === 'string';
  const property = isName ? undefined : ((reference as BindablePropertyKey | undefined)?.bindableProperty ?? reference);
  const member = isName ? members._named(reference) : property instanceof BindableProperty && members._of(property);
  if (member) return member;
  throw memberError(
    'unknown-property',
    owner,
    isName ? reference : typeof reference,
    DEV &&
      (isName
        ? `There is no such bindable property.${suggest(
            reference,
            listProperties(members._prototype).map((known) => known.propertyName),
          )} Declare it with @bindableProp, or pass its descriptor. To follow a computed getter, use propertyChanged.`
        : `Pass a BindableProperty, its key or its name, not ${show(reference)}.`),
  );
}

export function resolveWritable(owner: object, reference: PropertyReference): Member {
  const member = resolve(owner, reference);
  if (member._property.isReadOnly && (reference as BindablePropertyKey).bindableProperty?._key !== reference) {
    throw readOnlyError(owner, member._property);
  }
  return member;
}

/** The object's state if it has one or needs one. A computation that is running follows the property from now on. */
function stateToRead(owner: object, member: Member): State | undefined {
  const reader = reads.current;
  if (!reader) return member._property._createDefault ? stateOf(owner) : findState(owner);
  const state = stateOf(owner);
  state._open(member);
  reader._depend(state, member._at);
  return state;
}

export function readMember(owner: object, member: Member): unknown {
  const state = stateToRead(owner, member);
  return state ? state._read(member) : readFields(owner, member._property, member._field);
}

export function isMemberSet(owner: object, member: Member): boolean {
  const state = stateToRead(owner, member);
  return state ? !!(state._open(member) & IS_SET) : isQuiet(member._field, owner);
}

/** For the plugin's output: a read that the field alone cannot answer. */
export function readProperty<Value>(owner: object, property: BindableProperty<Value>): Value {
  return readMember(owner, (findState(owner)?._members ?? membersOf(owner))._of(property)) as Value;
}

/** For the plugin's output: a write to a property that has no field, or not yet. */
export function writeProperty<Value>(owner: object, property: BindableProperty<Value>, value: Value): void {
  write(owner, property, value, FROM_ACCESSOR);
}

/**
 * For the plugin's output: completes a write that a setter has stored while its quiet bit was not set. Returns true if
 * nobody has noticed, and the setter then sets the bit.
 * The setter sees one class, and so finds its quiet `bits` and either `hook` much faster than shared code could.
 */
export function completeWrite<Value>(
  owner: object,
  property: BindableProperty<Value>,
  value: Value,
  oldValue: Value,
  bits: number,
  hook: unknown,
): boolean {
  const isPlain = bits >= 0 && property._isPlain && !hook;
  // Another quiet field shows that nobody listens to the object as a whole.
  return (isPlain && bits > 0) || write(owner, property, value, isPlain ? FROM_PLAIN_SETTER : FROM_SETTER, oldValue);
}
