// The first half of `restore`: data becomes values. The object itself is not touched yet.
import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import { readProperty } from '../properties/access.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { IS_COMMAND } from '../properties/snapshot.js';
import { stateOf } from '../properties/state.js';
import { dataProperties } from '../properties/tree.js';
import { convertValue } from '../bindings/conversion.js';
import { ANYTHING, CLASS_KINDS, declaredType, kindOf, propertyType, type ValueType } from '../bindings/value-type.js';
import { Changes } from './changes.js';
import { at, copyOf, entriesOf, isBindable, isCollection, isPlain, type Collection, type Data } from './data.js';

type AnyMaker = ((data: unknown) => unknown) & (new (data?: unknown) => object);

/** Listing them is slow, and a long list has many objects of one class. */
const declarations: WeakMap<object, BindableProperty[]> = /* @__PURE__ */ new WeakMap();

function refuse(code: 'conversion-failed' | 'invalid-argument', explanation?: string | false): never {
  throw new BindableError(code, 'restore', explanation);
}

function needMaker(sample: unknown): never {
  const { name } = typeof sample === 'function' ? sample : (sample as object).constructor;
  return refuse(
    'invalid-argument',
    DEV && `It holds objects of class ${name}, and the data is plain. Pass ${name} as its maker.`,
  );
}

/** Whether plain data in its place would lack what it has. */
function isInstance(value: unknown): boolean {
  return kindOf(value) === 'object' && !isPlain(value);
}

/** The type that some values show, if they agree. */
function commonType(samples: unknown[]): ValueType {
  const [kind, other] = new Set(samples.filter((sample) => sample != null).map(kindOf));
  return other ? ANYTHING : { kind };
}

/** It is strict even if the type is only inferred, and gives null only to a type that allows it. */
function convert(type: ValueType, data: unknown): unknown {
  const { kind = 'any', blanks, isInferred } = type;
  if (data != null) return convertValue({ ...type, isInferred: false }, copyOf(data));
  if (!blanks || blanks.includes(data) || isInferred || kind === 'any') return data;
  return blanks.length
    ? blanks[0]
    : refuse('conversion-failed', DEV && `The data has ${data}, which its type does not allow. Correct the data.`);
}

function make(maker: AnyMaker, data: unknown): unknown {
  if (typeof maker !== 'function')
    refuse('invalid-argument', DEV && `Its maker is ${show(maker)}. Pass a class or a function.`);
  if (data == null) return data;
  const kind = CLASS_KINDS.get(maker);
  if (kind) return convert({ kind }, data);
  const prototype: object | undefined = maker.prototype;
  const isClass =
    prototype && (isBindable(prototype) || Reflect.ownKeys(prototype).length > 1 || /^class\b/.test(`${maker}`));
  if (!isClass) return maker(copyOf(data));
  // A class such as `URL` is written as text, and made of that.
  if (!isBindable(prototype) && !isPlain(data)) return new maker(data);
  const changes = planObject(new maker(), data, undefined);
  changes._storeValues();
  changes._storeCollections();
  return changes._owner;
}

/** What makes each item of a list, or each key or value of a map. Without a maker, the present ones show the type. */
function itemMaker(present: unknown[], type: ValueType | undefined, maker: unknown): (item: unknown) => unknown {
  const held = present.find(isInstance);
  const shown = commonType(present);
  const itemType = type?.kind && !(type.isInferred && shown.kind) ? type : shown;
  return (item) =>
    maker ? make(maker as AnyMaker, item) : held && isPlain(item) ? needMaker(held) : convert(itemType, item);
}

function refuseShape(data: unknown, expected: string): never {
  return refuse('conversion-failed', DEV && `The data has ${show(data)} in place of ${expected}. Correct the data.`);
}

/** An empty map is written as an object, so an empty array is no map's data. */
function isPairs(data: unknown): data is [unknown, unknown][] {
  return Array.isArray(data) && !!data.length && data.every((entry) => Array.isArray(entry) && entry.length === 2);
}

function entriesFor(present: Map<unknown, unknown>, type: ValueType, data: unknown, maker: unknown): unknown[] {
  const { keys, values, ...others }: Data = isPlain(maker) ? maker : { values: maker };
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
  const makeItem = itemMaker(kindOf(present) === 'list' ? [...(present as Iterable<unknown>)] : [], type.item, maker);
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

/** The new value of a member that is assigned. `declared` is the class that its declaration names, if any. */
function valueFor(
  present: unknown,
  type: ValueType,
  declared: unknown,
  data: unknown,
  maker: AnyMaker | undefined,
): unknown {
  if (data == null) return present == null && !type.blanks?.length ? data : convert(type, data);
  const isNative = present instanceof Set || present instanceof Map;
  // JSON writes a plain set or map as `{}`, whatever it holds.
  if (isNative && isPlain(data) && !Object.keys(data).length) return present;
  if (isNative) return new (present.constructor as AnyMaker)(itemsFor(present, type, data, maker));
  if (Array.isArray(data) && (type.kind === 'list' || (type.kind ?? 'any') === 'any')) {
    const items = itemsFor(present, type, data, maker);
    if (!type.refusesArrays) return items;
    const isKnown = typeof declared === 'function' && declared !== Array && Symbol.iterator in declared.prototype;
    return isKnown
      ? new (declared as AnyMaker)(items)
      : refuse('invalid-argument', DEV && 'It has no collection to fill. Give it an empty one first.');
  }
  if (maker) return make(maker, data);
  if (isPlain(data) && isInstance(present)) needMaker(present);
  if (isPlain(data) && isBindable((declared as AnyMaker | undefined)?.prototype)) needMaker(declared);
  return convert(type, data);
}

function isWritableField(owner: object, name: string): boolean {
  const { writable, value } = Object.getOwnPropertyDescriptor(owner, name)!;
  return !!writable && typeof value !== 'function' && !value?.[IS_COMMAND];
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
  const prototype: object = Object.getPrototypeOf(owner);
  if (!declarations.has(prototype)) declarations.set(prototype, dataProperties(prototype));
  const changes = new Changes(owner, declarations.get(prototype)!);

  const planMember = (name: string, property?: BindableProperty): void => {
    const value = data[name];
    const maker = makers && Object.hasOwn(makers, name) ? (makers as Data)[name] : undefined;
    const present = property ? readProperty(owner, property) : (owner as Data)[name];
    const type = property ? typeFor(owner, property) : commonType([present]);
    const mayBeCleared = value == null && (!isCollection(present) || type.blanks?.length);
    if (isCollection(present) && !mayBeCleared) {
      changes._collections.push([name, present, planCollection(present, type, value, maker)]);
    } else if (isBindable(present) && value != null && !isBindable(value) && typeof maker !== 'function') {
      changes._inner.push([name, planObject(present, value, maker)]);
    } else {
      const made = valueFor(present, type, property?.returnType, value, maker as AnyMaker | undefined);
      if (property) changes._properties.push([property, made]);
      else changes._fields.push([name, made]);
    }
  };
  const isGiven = (name: string): boolean =>
    name !== '__proto__' && Object.hasOwn(data, name) && typeof data[name] !== 'function';
  for (const name of Object.keys(owner))
    if (isGiven(name) && isWritableField(owner, name)) at(name, () => planMember(name));
  for (const property of changes._declared) {
    const { propertyName: name, isReadOnly } = property;
    if (!isGiven(name) || isReadOnly) continue;
    const present = readProperty(owner, property) as { [IS_COMMAND]?: unknown } | undefined;
    if (typeof present !== 'function' && !present?.[IS_COMMAND]) at(name, () => planMember(name, property));
  }
  return changes;
}
