// What is assigned to an element before its upgrade is a plain field, and would hide the class's accessor.
import type { BindableObject } from '@bindable-props/runtime';
import { report } from '../core/errors.js';
import { isDefined } from '../tree/regions.js';

const METHODS: string[] = ['getValue', 'setValue', 'clearValue', 'isSet', 'observe', 'setBinding', 'toJSON'];

function isAccessor(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  return descriptor ? !!descriptor.get : isAccessor(Object.getPrototypeOf(prototype), name);
}

export interface EarlyValues {
  readonly names: string[];
  apply(): void;
}

/**
 * Takes such fields off a control. They cannot be written yet, since validators and hooks need the subclass's fields,
 * and no callback follows the upgrade of an element outside the document. So they are written at the first use.
 */
export function takeEarlyValues(control: Element & BindableObject): EarlyValues | undefined {
  const prototype: object = Object.getPrototypeOf(control);
  const entries: [string, unknown][] = Object.entries(control).filter(([name]) => isAccessor(prototype, name));
  if (!entries.length) return undefined;
  const names = entries.map(([name]) => name);
  const trap: object = Object.create(prototype);

  const apply = (): void => {
    if (Object.getPrototypeOf(control) !== trap || !isDefined(control)) return;
    Object.setPrototypeOf(control, prototype);
    for (const [name, value] of entries) {
      try {
        (control as unknown as Record<string, unknown>)[name] = value;
      } catch (error) {
        report(control, name, error);
      }
    }
  };

  for (const name of [...names, ...METHODS]) {
    Reflect.deleteProperty(control, name);
    Object.defineProperty(trap, name, {
      get(): unknown {
        apply();
        return Reflect.get(prototype, name, control);
      },
      set(value: unknown): void {
        apply();
        Reflect.set(prototype, name, value, control);
      },
    });
  }
  Object.setPrototypeOf(control, trap);
  queueMicrotask(apply);
  return { names, apply };
}
