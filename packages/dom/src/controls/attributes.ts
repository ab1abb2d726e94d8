// Attributes as a way to set bindable properties.
import {
  bindablePropertiesOf,
  convertValue,
  valueTypeOf,
  type BindableObject,
  type BindableProperty,
  type ClassOf,
  type ValueType,
} from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { describe, domError, messageOf, report, show } from '../core/errors.js';
import { kebabCase } from '../core/names.js';
import { reportedAs } from '../targets/stand-in.js';
import { valuesOf } from './holders.js';

const tables: WeakMap<ClassOf, Map<string, BindableProperty>> = new WeakMap();

/** A class's writable properties, by the names of their attributes. */
export function attributesOf(type: ClassOf): Map<string, BindableProperty> {
  if (!tables.has(type)) {
    const writable = bindablePropertiesOf(type).filter((property) => !property.isReadOnly);
    tables.set(type, new Map(writable.map((property) => [kebabCase(property.propertyName), property])));
  }
  return tables.get(type)!;
}

const ADVICE: Record<string, string | undefined> = {
  number: 'It is not a number. Write one such as 25 or 0.5.',
  bigint: 'It is not a whole number. Write one such as 25.',
  date: 'It is not a date. Write one such as 2030-12-31 or 2030-12-31T23:59.',
  list: 'It is not an array. Write it in JSON, such as [1, 2].',
};

function explain({ kind, choices }: ValueType, error: unknown): string {
  if (error instanceof SyntaxError) return `It is not valid JSON: ${messageOf(error)}. Correct it.`;
  if (choices) return `It is none of ${choices.join(', ')}. Write one of those.`;
  return ADVICE[kind!] ?? 'It is not an object. Write a plain one in JSON; set or bind any other.';
}

/** As strict as a binding. JSON makes only arrays and plain objects, so it is not tried for a class. */
function parse(type: ValueType, { returnType }: BindableProperty, text: string): unknown {
  const { kind = 'any' } = type;
  const takesJson =
    (returnType === Object || returnType === Array) && (kind === 'any' || kind === 'object' || kind === 'list');
  const isJson = takesJson && (kind === 'list' ? /^\s*\[/ : /^\s*[[{]/).test(text);
  return convertValue(type, isJson ? JSON.parse(text) : text);
}

/** Converts the text of the attribute `name` for a property, and hands the value to `store`. A failure is reported. */
export function applyText(
  element: Element,
  property: BindableProperty,
  name: string,
  text: string | null,
  store: (value: unknown) => void,
): void {
  const convert = (type: ValueType, given: string): unknown => {
    try {
      return parse(type, property, given);
    } catch (error) {
      const explanation =
        DEV &&
        `${element.getAttribute(name) === given ? 'The attribute' : show(given)} was ignored. ${explain(type, error)}`;
      throw domError('invalid-attribute', describe(element, name), explanation);
    }
  };
  try {
    const type = valueTypeOf(element as Element & BindableObject, property);
    if (type.kind === 'boolean') store(text !== null);
    else if (text === null) valuesOf(element).clearValue(property);
    else store(convert(type, text));
  } catch (error) {
    report(reportedAs(element), property.propertyName, error);
  }
}

/** Gives a property what its attribute says. A failure is reported, and leaves the value alone. */
export function applyAttribute(control: Element & BindableObject, name: string, text: string | null): void {
  const property = attributesOf(control.constructor).get(name);
  if (property) applyText(control, property, name, text, (value) => control.setValue(property, value));
}
