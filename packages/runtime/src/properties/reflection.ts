import type { BindableProperty } from './bindable-property.js';
import { listProperties } from './class-table.js';
import type { ClassOf } from './property-options.js';
import { isData } from './tree.js';

/** The properties that a class declares or inherits, base classes first, without the context and the parent. */
export function bindablePropertiesOf(type: ClassOf): BindableProperty[] {
  const declared = listProperties(Object.create(type.prototype as object)).filter(isData);
  return [...new Map(declared.map((property) => [property.propertyName, property])).values()];
}
