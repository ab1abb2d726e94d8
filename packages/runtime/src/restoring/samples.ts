// Data for a member that has no maker. What the member holds now shows what JSON has lost.
import { isPlain } from '../core/values.js';
import { DEV } from '../dev.js';
import { convertValue } from '../bindings/conversion.js';
import { kindOf, type ValueKind } from '../bindings/value-type.js';
import { isBindable } from '../properties/snapshot.js';
import { isCollection, type Data } from '../undoing/shapes.js';
import { copyOf, entriesOf, isContainer, refuse } from './data.js';

/** The class by itself is advised only where it is sure to work: for bindable objects, or typed arrays, of one class. */
export function needMaker(samples: object[], isInside?: boolean): never {
  const classes = [...new Set(samples.map((each) => each.constructor))];
  const [first] = samples;
  const isClassEnough =
    !isInside && classes.length === 1 && (ArrayBuffer.isView(first) || (isBindable(first) && !isCollection(first)));
  return refuse(
    'invalid-argument',
    DEV &&
      `It holds objects of class ${classes.map(({ name }) => name).join(' and ')}, and the data is plain. ` +
        `Pass ${isClassEnough ? classes[0]!.name : 'a function that makes it'} as its maker.`,
  );
}

/** Whether plain data in its place would lack what it has. */
export function isInstance(value: unknown): value is object {
  return typeof value === 'object' && !!value && kindOf(value) !== 'date' && !isPlain(value) && !Array.isArray(value);
}

/** JSON leaves a function out, and writes a plain set or map as `{}`, whatever it holds. */
export function isUnsaved(value: unknown): boolean {
  return typeof value === 'function' || ((value instanceof Set || value instanceof Map) && !('toJSON' in value));
}

/** The values that stand in one place now: that of a member, or of all items of a list. Each is looked at once. */
export class Samples {
  /** Their kind, if they agree. */
  readonly _kind: ValueKind | undefined;
  readonly #values: unknown[];
  readonly #isOfList: boolean;
  readonly #instances: object[];
  readonly #dates: Set<string>;
  readonly #objects: Data[];
  /** The instances that JSON writes as text or a number, such as a `URL`, by what it writes. */
  #written: Map<unknown, object> | undefined;
  /** By the data, which may hold one part at many places. */
  readonly #copies: Map<unknown, unknown> = new Map();
  #items: Samples | undefined;
  #members: Map<string, Samples> | undefined;
  /** For a name that none of the objects has. */
  #others: Samples | undefined;
  #unsaved: Map<string, Data[]> | undefined;

  constructor(values: unknown[], isOfList: boolean) {
    this.#values = [...new Set(values)].filter((value) => value != null);
    const [kind, other] = new Set(this.#values.map(kindOf));
    this._kind = other ? 'any' : kind;
    this.#isOfList = isOfList;
    this.#instances = this.#values.filter(isInstance);
    this.#dates = new Set(this.#values.flatMap((value) => (kindOf(value) === 'date' ? (value as Date).toJSON() : [])));
    this.#objects = values.filter(isPlain);
  }

  #member(name: string): Samples {
    if (!this.#members) {
      const entries = this.#values.filter(isPlain).flatMap(entriesOf);
      const byName: Map<string, unknown[]> = new Map(entries.map(([each]) => [each, []]));
      for (const [each, value] of entries) byName.get(each)!.push(value);
      this.#members = new Map([...byName].map(([each, values]) => [each, new Samples(values, this.#isOfList)]));
      // An object whose values are all of a class is a table of those.
      const all = entries.map(([, value]) => value);
      this.#others = new Samples(all.every((value) => isInstance(value) && !isUnsaved(value)) ? all : [], true);
    }
    return this.#members.get(name) ?? this.#others!;
  }

  /** The members that JSON has not saved of the object that `data` stands for. In a list, only equal data shows which. */
  #unsavedOf(data: Data): [string, unknown][] {
    const unsavedIn = (object: Data): [string, unknown][] => entriesOf(object).filter(([, value]) => isUnsaved(value));
    if (!this.#isOfList) return this.#objects.flatMap(unsavedIn);
    if (!this.#unsaved) {
      const objects = this.#objects.some((object) => unsavedIn(object).length) ? this.#objects : [];
      const texts = objects.map((object) => JSON.stringify(object));
      this.#unsaved = new Map(texts.map((text) => [text, []]));
      for (let index = objects.length; index--;) this.#unsaved.get(texts[index]!)!.push(objects[index]!);
    }
    if (!this.#unsaved.size) return [];
    const same = this.#unsaved.get(JSON.stringify(data))?.pop();
    const explanation =
      DEV && 'Its items have functions, sets or maps, which JSON does not save. Pass a maker for them.';
    return same ? unsavedIn(same) : refuse('invalid-argument', explanation);
  }

  /** The sample that was saved as this text or number. Other data of that type may stand for another such instance. */
  #instanceFor(data: unknown): unknown {
    if (!this.#written) {
      const others = this.#instances.filter((each) => !isBindable(each) && !isCollection(each));
      const pairs = others.map((each): [unknown, object] => [(each as { toJSON?(): unknown }).toJSON?.(), each]);
      this.#written = new Map(pairs.filter(([written]) => written != null && Object(written) !== written));
    }
    if (this.#written.has(data)) return this.#written.get(data);
    const [written] = this.#written.keys();
    return typeof written === typeof data ? needMaker([...this.#written.values()], true) : data;
  }

  /** A copy of the data, with dates and methods where the samples have them. `isInside` is false for a member or an item. */
  _copy(data: unknown, isInside: boolean): unknown {
    const isDate = typeof data === 'string' && ((isInside && this._kind === 'date') || this.#dates.has(data));
    if (isDate) return convertValue({ kind: 'date' }, data);
    if (!isContainer(data)) return data != null && this.#instances.length ? this.#instanceFor(data) : data;
    if (!isInside || !this.#copies.has(data)) this.#copies.set(data, this.#copyContainer(data, isInside));
    return this.#copies.get(data);
  }

  #copyContainer(data: Data | unknown[], isInside: boolean): unknown {
    if (this.#instances.length) needMaker(this.#instances, isInside);
    if (!this.#values.length) return copyOf(data);
    if (Array.isArray(data)) {
      const items = (this.#items ??= new Samples(this.#values.filter(Array.isArray).flat(), true));
      return data.map((item) => items._copy(item, true));
    }
    const unsaved = new Map(this.#unsavedOf(data));
    const copies = entriesOf(data).map(([name, value]) => [
      name,
      unsaved.get(name) ?? this.#member(name)._copy(value, true),
    ]);
    return Object.fromEntries([...copies, ...unsaved]);
  }
}
