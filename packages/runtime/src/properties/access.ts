// The ways from an object and a property to its value. They make a state only when a field is not enough.
import { DEV } from '../dev.js';
import { memberError } from '../core/errors.js';
import { show, nearestName, offer } from '../core/explain.js';
import { reads } from '../core/turn.js';
import { isQuiet } from './backing-field.js';
import { BindableProperty, listProperties, type BindablePropertyKey } from './bindable-property.js';
import { IS_SET } from './flags.js';
import { membersOf, type Member, type Owner } from './members.js';
import { findState, readFields, stateOf, type State } from './state.js';
import { FROM_ACCESSOR, FROM_SETTER } from './write-flags.js';
import { isUnwatched, readOnlyError, write } from './write.js';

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
  const nearest =
    DEV && isName
      ? nearestName(
          reference,
          listProperties(members._prototype).map((known) => known.propertyName),
        )
      : undefined;
  const error = memberError(
    'unknown-property',
    owner,
    isName ? reference : typeof reference,
    DEV &&
      (isName
        ? `There is no such bindable property.${offer(nearest)} Declare it with @bindableProp, or pass its descriptor. To observe a getter, give it @computedProp.`
        : `Pass a BindableProperty, its key or its name, not ${show(reference)}.`),
  );
  if (DEV) error.suggestion = nearest;
  throw error;
}

export function resolveWritable(owner: object, reference: PropertyReference): Member {
  const member = resolve(owner, reference);
  if (member._property.isReadOnly && (reference as BindablePropertyKey).bindableProperty?._key !== reference) {
    throw readOnlyError(owner, member._property);
  }
  return member;
}

/** For the plugin's output: the computation that is running follows the property from now on. Returns `value`. */
export function trackRead<Value>(owner: object, property: BindableProperty, value: Value): Value {
  if (!reads.current!._readsAgain(owner, property)) depend(stateOf(owner), property);
  return value;
}

function depend(state: State, property: BindableProperty): void {
  const member = state._members._of(property);
  state._open(member);
  reads.current!._depend(state, member._at, property);
}

/** For the plugin's output: a read of a property that has no field, or not yet. */
export function readProperty<Value>(owner: object, property: BindableProperty<Value>): Value {
  if (reads.current !== undefined) trackRead(owner, property, undefined);
  const state = findState(owner);
  const member = (state?._members ?? membersOf(owner))._of(property);
  const needsState = state || member._property._createDefault;
  return (
    needsState ? (state ?? stateOf(owner))._read(member) : readFields(owner, member._property, member._field)
  ) as Value;
}

export function isMemberSet(owner: object, member: Member): boolean {
  if (reads.current !== undefined) trackRead(owner, member._property, undefined);
  const state = findState(owner);
  return state ? !!(state._open(member) & IS_SET) : isQuiet(member._field, owner);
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
  return (
    (isPlain && (bits > 0 || isUnwatched(owner as Owner, property))) ||
    write(owner, property, value, FROM_SETTER, oldValue)
  );
}
