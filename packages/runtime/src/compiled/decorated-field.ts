// A field that has other people's decorators too becomes an `accessor`, which they can decorate as they expect to.
// Babel cannot tell which dialect a later tool will compile them in, so these answer to both.
import type { BindableObject } from '../properties/bindable-object.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { writeBaseFields } from '../properties/storage.js';
import { resolve, slotOf } from '../properties/values.js';
import { adoptDefault } from './initial-value.js';

type Decorator = (target: unknown, context: unknown, descriptor?: unknown) => never;

/** For the plugin's output: makes `initial` this object's default. */
export function instanceDefault<Value>(owner: object, property: BindableProperty, initial: Value): Value {
  if (resolve(owner, property) === property && !property._createDefault) {
    const slot = slotOf(owner, property);
    adoptDefault(slot, initial);
    writeBaseFields(owner, property, slot._value);
  }
  return initial;
}

/** For the plugin's output: the innermost decorator, which leads the accessor to the property of its name. */
export function bindAccessor(_target: unknown, context: { name: unknown } | string, _descriptor?: unknown): never {
  const name = (typeof context === 'string' ? context : context.name) as never;
  const accessors = {
    get(this: BindableObject): unknown {
      return this.getValue(name);
    },
    set(this: BindableObject, value: unknown): void {
      this.setValue(name, value);
    },
  };
  function init(this: object, initial: unknown): unknown {
    return instanceDefault(this, resolve(this, name), initial);
  }
  return { ...accessors, ...(typeof context === 'string' ? { configurable: true } : { init }) } as never;
}

/** For the plugin's output: applies a field decorator to the accessor that has taken the field's place. */
export function asFieldDecorator(decorator: (...values: never) => unknown): Decorator {
  const apply = decorator as (...values: unknown[]) => unknown;
  return (target, context, descriptor): never => {
    if (typeof context !== 'object') return apply(target, context, descriptor) as never;
    const init = apply(undefined, { ...context, kind: 'field' });
    return (init && { init }) as never;
  };
}
