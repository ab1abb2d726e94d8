// A control's value as its form has it, and back.
import {
  convertValue,
  valueTypeOf,
  type BindableObject,
  type BindableProperty,
  type ValueType,
} from '@bindable-props/runtime';
import { classOf } from '../core/native.js';
import { isCollection, isList, toText } from '../core/values.js';

export type FormValue = string | File | FormData | null;

function toEntry(value: unknown): string | File {
  return classOf(value) === 'File' ? (value as File) : value instanceof Date ? (value.toJSON() ?? '') : toText(value);
}

/** A list's entries carry the name themselves. */
export function toFormValue(value: unknown, name: string | null): FormValue {
  // As with a check box, false is left out.
  if (!isList(value)) return value === false ? null : value === true ? 'on' : toEntry(value);
  const entries = new FormData();
  for (const item of name ? value : []) entries.append(name!, toEntry(item));
  return entries;
}

/** Gives the control what the browser has kept for it. Text that cannot say what the value was changes nothing. */
export function restoreFormValue(control: BindableObject, property: BindableProperty, state: FormValue): void {
  const type = valueTypeOf(control, property);
  const present: unknown = control.getValue(property);
  const convert = (given: unknown, wanted: ValueType, sample: unknown): unknown => {
    // The type may not tell, and text must not take the place of an object or a number.
    if (
      typeof given === 'string' &&
      (given.startsWith('[object ') ||
        (sample != null && typeof sample !== 'string' && (wanted.kind ?? 'any') === 'any'))
    )
      throw given;
    return wanted.kind === 'boolean' ? !!given : convertValue(wanted, given);
  };
  let value: unknown;
  try {
    if (classOf(state) === 'FormData') {
      const [sample] = isList(present) ? present : [];
      const items = Array.from((state as FormData).values(), (item) =>
        convert(item, type.item ?? { kind: 'any' }, sample),
      );
      if (isCollection(present)) return void present.replaceAll(items);
      value = present instanceof Set ? new Set(items) : items;
    } else value = convert(state, type, present);
  } catch {
    return;
  }
  if (state !== toFormValue(present, null)) control.setValue(property, value);
}
