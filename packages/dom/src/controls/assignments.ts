// Frameworks assign what they have: Vue gives `step="2"` as text, and React gives undefined for a prop that has gone.
import { valueTypeOf, type BindableObject, type BindableProperty, type ValueType } from '@bindable-props/runtime';
import { kebabCase } from '../core/names.js';
import { applyText, attributesOf } from './attributes.js';

type Control = Element & BindableObject;
type Setter = (this: Control, value: unknown) => void;

const CONVERTED: readonly unknown[] = ['number', 'bigint', 'boolean', 'date'];

const wrappers: WeakSet<Setter> = new WeakSet();

/** The control that is being cleared. Its binding then reads its source again, which may give undefined too. */
let clearing: Control | undefined;

/** Only a declaration counts. Earlier values do not show what a type excludes. */
function excludesUndefined({ kind, blanks, isInferred }: ValueType): boolean {
  return !isInferred && !!kind && kind !== 'any' && blanks?.includes(undefined) === false;
}

function clear(control: Control, property: BindableProperty): void {
  const outer = clearing;
  clearing = control;
  try {
    control.clearValue(property);
  } finally {
    clearing = outer;
  }
}

function wrap(set: Setter, property: BindableProperty): Setter {
  let type: ValueType | undefined;
  return function (value): void {
    if (typeof value !== 'string' && value !== undefined) return set.call(this, value);
    type ??= valueTypeOf(this, property);
    if (value === undefined) {
      if (clearing !== this && excludesUndefined(type)) return clear(this, property);
    } else if (!type.isInferred && CONVERTED.includes(type.kind)) {
      const store = (converted: unknown): void => set.call(this, converted);
      return applyText(this, property, kebabCase(property.propertyName), value, store);
    }
    set.call(this, value);
  };
}

/** Has the setters of a class's bindable properties take such values. Call it before the first instance is used. */
export function convertAssignments(type: abstract new () => Control): void {
  for (const property of attributesOf(type).values()) {
    const name = property.propertyName;
    let level: object | null = type.prototype as object;
    while (level && !Object.hasOwn(level, name)) level = Object.getPrototypeOf(level) as object | null;
    const { set, configurable } = (level && Object.getOwnPropertyDescriptor(level, name)) ?? {};
    // A property that was made by hand may have no accessor, and the name may then lead to one of the browser's.
    if (!set || !configurable || wrappers.has(set) || !('setBinding' in level!)) continue;
    const wrapper = wrap(set, property);
    wrappers.add(wrapper);
    Object.defineProperty(level, name, { set: wrapper });
  }
}
