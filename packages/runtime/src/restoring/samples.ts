// Data for a member that has no maker. What the member holds now shows what JSON has lost.
import { DEV } from '../dev.js';
import { convertValue } from '../bindings/conversion.js';
import { kindOf, type ValueKind } from '../bindings/value-type.js';
import { entriesOf, isPlain, refuse, type Data } from './data.js';

/** `isInside` is whether the sample is a part of what a maker would have to make. */
export function needMaker(sample: unknown, isInside?: boolean): never {
  const { name } = typeof sample === 'function' ? sample : (sample as object).constructor;
  return refuse(
    'invalid-argument',
    DEV &&
      `It holds objects of class ${name}, and the data is plain. Pass ${isInside ? 'a function that makes it' : name} as its maker.`,
  );
}

/** Whether plain data in its place would lack what it has. */
export function isInstance(value: unknown): boolean {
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
  readonly #instance: unknown;
  readonly #dates: Set<string>;
  readonly #objects: Data[];
  #items: Samples | undefined;
  #members: Map<string, Samples> | undefined;
  /** For a name that none of the objects has. */
  #others: Samples | undefined;
  #unsaved: Map<string, Data[]> | undefined;

  constructor(values: unknown[], isOfList: boolean) {
    this.#values = values.filter((value) => value != null);
    const [kind, other] = new Set(this.#values.map(kindOf));
    this._kind = other ? 'any' : kind;
    this.#isOfList = isOfList;
    this.#instance = this.#values.find(isInstance);
    this.#dates = new Set(this.#values.flatMap((value) => (kindOf(value) === 'date' ? (value as Date).toJSON() : [])));
    this.#objects = this.#values.filter(isPlain);
  }

  #member(name: string): Samples {
    if (!this.#members) {
      const entries = this.#objects.flatMap(entriesOf);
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

  /** A copy of the data, with dates and methods where the samples have them. `isInside` is false for a member or an item. */
  _copy(data: unknown, isInside: boolean): unknown {
    const isDate = typeof data === 'string' && ((isInside && this._kind === 'date') || this.#dates.has(data));
    if (isDate) return convertValue({ kind: 'date' }, data);
    if (!Array.isArray(data) && !isPlain(data)) return data;
    if (this.#instance) needMaker(this.#instance, isInside);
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
