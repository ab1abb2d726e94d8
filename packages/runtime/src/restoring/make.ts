// How one piece of data becomes one value: by a conversion, or by a maker.
import { isPlain } from '../core/values.js';
import { DEV } from '../dev.js';
import { attempt } from '../core/errors.js';
import { show } from '../core/explain.js';
import { convertValue } from '../bindings/conversion.js';
import { kindOf, type ValueType } from '../bindings/value-type.js';
import { isBindable } from '../properties/snapshot.js';
import { isObject } from '../undoing/shapes.js';
import { copyOf, refuse } from './data.js';
import type { Samples } from './samples.js';

export type AnyMaker = ((data: unknown) => unknown) & (new (data?: unknown) => object);

/** Whether converting back gives the data again. ISO text names one moment however it is written, so a date always does. */
function losesNothing(data: unknown, converted: unknown): boolean {
  if (isObject(converted) || typeof converted === typeof data) return true;
  let back: unknown;
  attempt(() => (back = convertValue({ kind: kindOf(data) }, converted)), undefined);
  return back === data;
}

/**
 * It is strict even if the type is only inferred, and gives null only to a type that allows it. An inferred type may
 * be one of several that the member takes, so nothing is lost for its sake.
 */
export function convert(type: ValueType, data: unknown, samples?: Samples): unknown {
  const { kind = 'any', blanks, isInferred, item } = type;
  if (data == null) {
    if (!blanks || blanks.includes(data) || isInferred || kind === 'any') return data;
    return blanks.length
      ? blanks[0]
      : refuse('conversion-failed', DEV && `The data has ${data}, which its type does not allow. Correct the data.`);
  }
  // One item does not show the type of all.
  const strict: ValueType = { ...type, isInferred: false, item: item?.isInferred ? undefined : item };
  const converted = convertValue(strict, samples ? samples._copy(data, false) : copyOf(data));
  if (!isInferred || losesNothing(data, converted)) return converted;
  return refuse(
    'conversion-failed',
    DEV &&
      `${show(data)} would become ${show(converted)}, and only the present value suggests that type. Pass a maker: ` +
        '(data) => data keeps it as it is, and a class such as Number converts it.',
  );
}

/** The language fixes the prototype of a class, and of a built-in. One that was compiled to a function has methods. */
export function isClass(maker: AnyMaker): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(maker, 'prototype');
  const prototype: object | undefined = descriptor?.value;
  return !!prototype && (!descriptor!.writable || isBindable(prototype) || Reflect.ownKeys(prototype).length > 1);
}

/** JSON writes a typed array as an object whose names are the indexes. Undefined for any other class. */
export function makeTypedArray(maker: AnyMaker, data: unknown): object | undefined {
  if (!('BYTES_PER_ELEMENT' in maker)) return undefined;
  const entries = isPlain(data) || Array.isArray(data) ? Object.entries(data) : undefined;
  const made = entries && (new maker(entries.map(([, value]) => value)) as ArrayLike<unknown>);
  if (made && entries.every(([index, value]) => made[index as never] === value)) return made;
  return refuse('conversion-failed', DEV && `A ${maker.name} cannot hold this data as it is. Correct the data.`);
}
