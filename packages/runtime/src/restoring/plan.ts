// The first half of `restore`: data becomes values. The object itself is not touched yet.
import { isPlain } from '../core/values.js';
import { DEV } from '../dev.js';
import { attempt } from '../core/errors.js';
import { show } from '../core/explain.js';
import { BindableObject } from '../properties/bindable-object.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { isBindable, isData } from '../properties/snapshot.js';
import { stateOf } from '../properties/state.js';
import { ANYTHING, CLASS_KINDS, declaredType, kindOf, propertyType, type ValueType } from '../bindings/value-type.js';
import { isCollection, propertiesOf, type Collection, type Data } from '../undoing/shapes.js';
import { Assignment, Changes, Filling, InPlace } from './changes.js';
import { at, copyOf, entriesOf, isContainer, readMember, refuse } from './data.js';
import { convert, isClass, makeTypedArray, type AnyMaker } from './make.js';
import { isInstance, isUnsaved, needMaker, Samples } from './samples.js';

/** A new object of a class that has the data's names as its members. */
function makeInstance(maker: AnyMaker, data: unknown): object {
  const changes = planObject(new maker(), data, undefined);
  const { _owner: made, _assignments: assignments } = changes;
  if (!assignments.length && !isBindable(made) && Object.keys(data as Data).length)
    refuse(
      'invalid-argument',
      DEV && `A new ${maker.name} has no field for any of the data. Pass a function that makes it as its maker.`,
    );
  changes._store();
  return made;
}

function make(maker: AnyMaker, data: unknown): unknown {
  if (typeof maker !== 'function')
    refuse(
      'invalid-argument',
      DEV &&
        (isPlain(maker)
          ? 'There is no bindable object to restore in place. Pass a class or a function. For a collection or a map, add its class to the makers as "into".'
          : `Its maker is ${show(maker)}. Pass a class or a function.`),
    );
  if (data == null) return data;
  const kind = CLASS_KINDS.get(maker);
  if (kind) return convert({ kind }, data);
  if (!isClass(maker)) return maker(copyOf(data));
  // A class such as `URL` is written as text, and made of that.
  const isMadeOfData = !isBindable(maker.prototype) && !isPlain(data);
  return makeTypedArray(maker, data) ?? (isMadeOfData ? new maker(data) : makeInstance(maker, data));
}

/** What makes each item of a list, or each key or value of a map. Without a maker, the present ones show the type. */
function itemMaker(present: unknown[], type: ValueType | undefined, maker: unknown): (item: unknown) => unknown {
  if (maker) return (item) => make(maker as AnyMaker, item);
  const samples = new Samples(present, true);
  if (type?.kind && !type.isInferred) return (item) => convert(type, item, samples);
  const shown: ValueType = { kind: samples._kind ?? type?.kind, isInferred: true };
  // A number or a boolean has kept its type in JSON, and the list may well hold several types.
  return (item) => convert(keepsItsType(item) && !isObjectKind(shown) ? ANYTHING : shown, item, samples);
}

function keepsItsType(data: unknown): boolean {
  return typeof data === 'number' || typeof data === 'boolean';
}

function isObjectKind({ kind }: ValueType): boolean {
  return kind === 'object' || kind === 'list' || kind === 'date';
}

function refuseShape(data: unknown, expected: string): never {
  return refuse('conversion-failed', DEV && `The data has ${show(data)} in place of ${expected}. Correct the data.`);
}

/** An empty map is written as an object, so an empty array is no map's data. */
function isPairs(data: unknown): data is [unknown, unknown][] {
  return Array.isArray(data) && !!data.length && data.every((entry) => Array.isArray(entry) && entry.length === 2);
}

/** The class of the collection that a member is to get if it has none. */
function intoOf(maker: unknown): AnyMaker | undefined {
  const into = isPlain(maker) ? maker.into : undefined;
  return typeof into === 'function' && isCollection(into.prototype) ? (into as AnyMaker) : undefined;
}

function needCollection(example: string | undefined): never {
  return refuse(
    'invalid-argument',
    DEV && `It has no collection to fill. Give it an empty one first, or name its class in the maker: ${example}.`,
  );
}

/** For a member that is declared as a map, and holds none. Only a function can be meant to make the whole map. */
function makeMap(maker: AnyMaker | undefined, data: unknown): unknown {
  const made = typeof maker === 'function' && !isClass(maker) && maker(copyOf(data));
  return made instanceof Map ? made : needCollection(DEV && '{ into: ObservableMap }');
}

function entriesFor(present: Map<unknown, unknown>, type: ValueType, data: unknown, maker: unknown): unknown[] {
  const { keys, values, into: _into, ...others }: Data = isPlain(maker) ? maker : { values: maker };
  const [stray] = Object.keys(others);
  if (stray) refuse('invalid-argument', DEV && `A map has no maker ${show(stray)}. Pass { keys, values }.`);
  // In a pair, JSON keeps the type of a key that is no object.
  const samples = [...present.keys()].filter((key) => isPlain(data) || typeof key === 'object');
  const makeKey = itemMaker(samples, undefined, keys);
  const makeValue = itemMaker([...present.values()], type.item, values);
  const entries = isPlain(data) ? Object.entries(data) : isPairs(data) ? data : refuseShape(data, 'an object');
  return entries.map(([key, value], index) =>
    at([typeof key === 'object' ? index : `${key}`], () => [makeKey(key), makeValue(value)]),
  );
}

function itemsFor(present: unknown, type: ValueType, data: unknown, maker: unknown): unknown[] {
  if (present instanceof Map) return entriesFor(present, type, data, maker);
  if (!Array.isArray(data)) return refuseShape(data, 'an array');
  const samples = kindOf(present) === 'list' ? [...(present as Iterable<unknown>)] : [];
  const makeItem = itemMaker(samples, type.item, intoOf(maker) ? (maker as Data).values : maker);
  return Array.from(data, (item, index) => at([index], () => makeItem(item)));
}

export function planCollection(collection: Collection, type: ValueType, data: unknown, maker: unknown): unknown[] {
  return itemsFor(
    collection,
    type,
    isCollection(data) ? (data as Collection & { toJSON(): unknown }).toJSON() : data,
    maker,
  );
}

/** The new value of a member that is assigned. A plain field has no `property`. */
function valueFor(
  present: unknown,
  type: ValueType,
  property: BindableProperty | undefined,
  data: unknown,
  maker: AnyMaker | undefined,
): unknown {
  const declared: unknown = property?.returnType;
  if (data == null && present == null && !type.blanks?.length) return data;
  // A declaration that names a class shows no kind, but it does show that null is not among its values.
  if (data == null) return convert(isBindable(present) ? { ...type, isInferred: false } : type, data);
  const isNative = present instanceof Set || present instanceof Map;
  if (isUnsaved(present) && isPlain(data) && !Object.keys(data).length) return present;
  if (isNative) return new (present.constructor as AnyMaker)(itemsFor(present, type, data, maker));
  if (type.declaredAs === Map) return makeMap(maker, data);
  if (maker && ArrayBuffer.isView(present)) return make(maker, data);
  if (Array.isArray(data) && (type.kind === 'list' || (type.kind ?? 'any') === 'any')) {
    if (!maker && !type.refusesArrays && isInstance(present)) needMaker([present], !ArrayBuffer.isView(present));
    const items = itemsFor(present, type, data, maker);
    if (!type.refusesArrays) return items;
    const isKnown = typeof declared === 'function' && declared !== Array && Symbol.iterator in declared.prototype;
    return isKnown ? new (declared as AnyMaker)(items) : needCollection(DEV && '{ into: ObservableCollection }');
  }
  if (maker) return make(maker, data);
  // Such as a service, which is saved only because it stands in a field.
  if (isInstance(present) && JSON.stringify(present) === JSON.stringify(data)) return present;
  if (isPlain(data) && typeof declared === 'function' && !CLASS_KINDS.has(declared)) needMaker([declared.prototype]);
  return convert(type, data, isContainer(data) || isInstance(present) ? new Samples([present], false) : undefined);
}

/** JSON writes null for NaN and the infinities. */
function lostNumber(type: ValueType, ...candidates: unknown[]): unknown {
  return type.blanks?.length ? undefined : candidates.find((each) => typeof each === 'number' && !isFinite(each));
}

/** What a `toJSON` of the class's own writes. Undefined if it has none, or if that gives no names. */
function savedNamesOf(owner: { toJSON?: () => unknown }): Set<string> | undefined {
  let saved: unknown;
  // One that cannot write an empty object must not keep that from being filled.
  if (owner.toJSON !== BindableObject.prototype.toJSON) attempt(() => (saved = owner.toJSON?.()), undefined);
  return isPlain(saved) ? new Set(Object.keys(saved)) : undefined;
}

function typeFor(owner: object, property: BindableProperty): ValueType {
  const declared = declaredType(property);
  // Most declarations say enough, and an object then needs no state.
  if (declared.kind && declared.kind !== 'list') return declared;
  const state = stateOf(owner);
  return propertyType(state, state._members._of(property));
}

/** It goes through the object's members and not the data's, so no name in the data can reach anything else. */
export function planObject(owner: object, given: unknown, makers: unknown): Changes {
  const data = isBindable(given) ? (given as { toJSON(): unknown }).toJSON() : given;
  if (!isPlain(data)) return refuseShape(data, 'an object');
  if (makers !== undefined && !isPlain(makers))
    refuse('invalid-argument', DEV && `The makers are ${show(makers)}. Pass an object, such as { lines: Line }.`);
  const stray = makers && entriesOf(makers as Data).find(([name]) => !(name in owner));
  if (stray)
    refuse('invalid-argument', DEV && `There is a maker for ${show(stray[0])}, which is no member. Correct the name.`);

  const planMember = (name: string, property: BindableProperty | undefined, present: unknown): Assignment => {
    const value = data[name];
    const maker = makers && Object.hasOwn(makers, name) ? (makers as Data)[name] : undefined;
    const type = property ? typeFor(owner, property) : { kind: kindOf(present), isInferred: true };
    const mayBeCleared = value == null && (!isCollection(present) || type.blanks?.length || intoOf(maker));
    const Into = intoOf(maker);
    const collection = isCollection(present) || !Into ? present : new Into();
    if (isCollection(collection) && !mayBeCleared)
      return new Filling(owner, name, property, collection, value, planCollection(collection, type, value, maker));
    if (isBindable(present) && value != null && !isBindable(value) && typeof maker !== 'function')
      return new InPlace(owner, name, property, present, value, (inner) => planObject(inner, value, maker));
    const lost = value === null ? lostNumber(type, present, property?.defaultValue) : undefined;
    const made = lost ?? valueFor(present, type, property, value, maker as AnyMaker | undefined);
    return new Assignment(owner, name, property, made);
  };
  const saved = savedNamesOf(owner);
  const plan = (name: string, property?: BindableProperty): Assignment[] => {
    const isGiven = name !== '__proto__' && Object.hasOwn(data, name) && typeof data[name] !== 'function';
    if (!isGiven || saved?.has(name) === false) return [];
    const present = readMember(owner, name, property);
    if (typeof present === 'function' || !isData(present)) return [];
    return [at(name, () => planMember(name, property, present))];
  };
  const fields = Object.keys(owner).flatMap((name) =>
    Object.getOwnPropertyDescriptor(owner, name)!.writable ? plan(name) : [],
  );
  const properties = propertiesOf(owner).flatMap((each) => (each.isReadOnly ? [] : plan(each.propertyName, each)));
  // A property's hook may look an item up, so the lists come before the other properties.
  const lists = properties.filter((each) => each instanceof Filling);
  return new Changes(owner, [...fields, ...lists, ...properties.filter((each) => !(each instanceof Filling))]);
}
