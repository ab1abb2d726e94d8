// A field that has other people's decorators too becomes an `accessor`, which they can decorate as they expect to.
// Babel cannot tell which dialect a later tool will compile them in, so these answer to both.
import { readProperty, resolve, writeProperty } from '../properties/access.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { stateOf } from '../properties/state.js';
import { adoptDefault } from './initial-value.js';

type Decorator = (target: unknown, context: unknown, descriptor?: unknown) => never;

/** For the plugin's output: makes `initial` this object's default. */
export function instanceDefault<Value>(owner: object, property: BindableProperty, initial: Value): Value {
  const member = resolve(owner, property);
  if (member._property === property && !property._createDefault) adoptDefault(stateOf(owner), member, initial);
  return initial;
}

/** For the plugin's output: the innermost decorator, which leads the accessor to the property of its name. */
export function bindAccessor(_target: unknown, context: { name: unknown } | string, _descriptor?: unknown): never {
  const name = (typeof context === 'string' ? context : context.name) as never;
  const accessors = {
    get(this: object): unknown {
      return readProperty(this, resolve(this, name)._property);
    },
    set(this: object, value: unknown): void {
      writeProperty(this, resolve(this, name)._property, value);
    },
  };
  function init(this: object, initial: unknown): unknown {
    return instanceDefault(this, resolve(this, name)._property, initial);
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
