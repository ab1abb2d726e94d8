import type { ValueConverter } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { domError, show } from '../core/errors.js';
import type { Refuse } from './grammar.js';

const converters: Map<string, ValueConverter> = new Map();

/** Grows with each change, so that markup which was read before it is read again. */
export let convertersVersion: number = 0;

/**
 * Makes a converter available to markup as `Converter=name`, in place of any that had the name.
 * Register it before the markup is bound. Returns a function that withdraws it.
 */
export function registerConverter(name: string, converter: ValueConverter): () => void {
  if (typeof name !== 'string' || !name.trim()) {
    throw domError(
      'invalid-argument',
      'registerConverter',
      DEV && `The name is ${show(name)}. Pass the name for markup.`,
    );
  }
  if (typeof converter?.convert !== 'function') {
    throw domError(
      'invalid-argument',
      `registerConverter(${name})`,
      DEV && `The converter is ${show(converter)}. Pass an object with a convert method.`,
    );
  }
  converters.set(name, converter);
  convertersVersion++;
  return (): void => {
    if (converters.get(name) === converter) converters.delete(name);
    convertersVersion++;
  };
}

export function findConverter(name: string, refuse: Refuse): ValueConverter {
  const converter = converters.get(name);
  if (converter) return converter;
  const known = DEV && (converters.size ? ` Registered are: ${[...converters.keys()].join(', ')}.` : '');
  return refuse(
    'unknown-converter',
    undefined,
    DEV &&
      `No converter is named ${show(name)}.${known} Call registerConverter(${show(name)}, …) before the markup is bound.`,
  );
}
