// Data for a member that has no maker. What the member holds now shows what JSON has lost.
import { DEV } from '../dev.js';
import { convertValue } from '../bindings/conversion.js';
import { ANYTHING, kindOf, type ValueType } from '../bindings/value-type.js';
import { entriesOf, isPlain, refuse } from './data.js';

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
  const kind = kindOf(value);
  return (
    (kind === 'object' || kind === 'list') && typeof value === 'object' && !isPlain(value) && !Array.isArray(value)
  );
}

/** The type that some values show, if they agree. */
export function commonType(samples: unknown[]): ValueType {
  const [kind, other] = new Set(samples.filter((sample) => sample != null).map(kindOf));
  return other ? ANYTHING : { kind };
}

/** The item that tells most about the others. */
export function sampleOf(items: unknown[]): unknown {
  return items.find(isInstance) ?? (commonType(items).kind === 'any' ? undefined : items.find((item) => item != null));
}

/** A copy of the data, with the dates and the methods that `sample` has in the same places. */
export function copyLike(sample: unknown, data: unknown, isInside?: boolean): unknown {
  if (typeof data === 'string' && isInside && kindOf(sample) === 'date') return convertValue({ kind: 'date' }, data);
  if (!Array.isArray(data) && !isPlain(data)) return data;
  if (isInstance(sample)) needMaker(sample, isInside);
  if (Array.isArray(data)) {
    const item = Array.isArray(sample) ? sampleOf(sample) : undefined;
    return data.map((each) => copyLike(item, each, true));
  }
  const samples = new Map(isPlain(sample) ? entriesOf(sample) : []);
  // An object whose values are all of a class is a table of those.
  const other = [...samples.values()].every(isInstance) ? samples.values().next().value : undefined;
  return Object.fromEntries([
    ...entriesOf(data).map(([name, value]) => [name, copyLike(samples.get(name) ?? other, value, true)]),
    ...[...samples].filter(([, value]) => typeof value === 'function'),
  ]);
}

/** It is strict even if the type is only inferred, and gives null only to a type that allows it. */
export function convert(type: ValueType, data: unknown, sample?: unknown): unknown {
  const { kind = 'any', blanks, isInferred, item } = type;
  // One item does not show the type of all.
  const strict: ValueType = { ...type, isInferred: false, item: item?.isInferred ? undefined : item };
  if (data != null) return convertValue(strict, copyLike(sample, data));
  if (!blanks || blanks.includes(data) || isInferred || kind === 'any') return data;
  return blanks.length
    ? blanks[0]
    : refuse('conversion-failed', DEV && `The data has ${data}, which its type does not allow. Correct the data.`);
}
