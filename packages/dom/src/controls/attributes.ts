// Attributes as a way to set bindable properties.
import {
  bindablePropertiesOf,
  type BindableObject,
  type BindableProperty,
  type ClassOf,
} from '@bindable-props/runtime';
import { describe, domError, messageOf, report } from '../errors.js';
import { kebabCase } from '../names.js';

const tables: WeakMap<ClassOf, Map<string, BindableProperty>> = new WeakMap();

/** A class's writable properties, by the names of their attributes. */
export function attributesOf(type: ClassOf): Map<string, BindableProperty> {
  if (!tables.has(type)) {
    const writable = bindablePropertiesOf(type).filter((property) => !property.isReadOnly);
    tables.set(type, new Map(writable.map((property) => [kebabCase(property.propertyName), property])));
  }
  return tables.get(type)!;
}

function parse(type: ClassOf, text: string, refuse: (explanation: string) => never): unknown {
  const parseJson = (): unknown => {
    try {
      return JSON.parse(text);
    } catch (error) {
      return refuse(`It is not valid JSON: ${messageOf(error)}. Correct it.`);
    }
  };
  switch (type) {
    case String:
      return text;
    case Number:
      // As strict as a binding: Number() alone would also take '', '0x10' and 'Infinity'.
      return /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) && isFinite(+text)
        ? +text
        : refuse('It is not a number. Write one such as 25 or 0.5.');
    case BigInt:
      return /^\s*[+-]?\d+\s*$/.test(text) ? BigInt(text) : refuse('It is not a whole number. Write one such as 25.');
    case Array:
      return /^\s*\[/.test(text) ? parseJson() : refuse('It is not an array. Write it in JSON, such as [1, 2].');
    case Object:
      // Also the type of a property whose annotation is a name, which often stands for a union of strings.
      return /^\s*[[{]/.test(text) ? parseJson() : text;
    default:
      return refuse(`An attribute cannot hold a ${type.name}. Set the property, or bind it.`);
  }
}

/** Gives a property what its attribute says. A failure is reported, and leaves the value alone. */
export function applyAttribute(control: Element & BindableObject, name: string, text: string | null): void {
  const property = attributesOf(control.constructor).get(name);
  if (!property) return;
  const refuse = (explanation: string): never => {
    throw domError('invalid-attribute', describe(control, name), `The attribute was ignored. ${explanation}`);
  };
  try {
    if (property.returnType === Boolean) control.setValue(property, text !== null);
    else if (text === null) control.clearValue(property);
    else control.setValue(property, parse(property.returnType, text, refuse));
  } catch (error) {
    report(control, property.propertyName, error);
  }
}
