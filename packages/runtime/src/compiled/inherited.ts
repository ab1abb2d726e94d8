// Names that the plugin could not find in the file. They may be inherited, so they are checked here.
import { DEV } from '../dev.js';
import { findProperty, listProperties } from '../properties/bindable-property.js';
import { memberError } from '../core/errors.js';
import { memberNames, nearestName, offer } from '../core/explain.js';
import type { ClassOf } from '../core/values.js';

type Methods = Record<string, ((...values: unknown[]) => unknown) | undefined>;

/**
 * For the plugin's output: a delegate that calls the instance method or else the static method of that name.
 * It is looked up at each call, since a field may hold it.
 * With the role `hook`, convention calls the instance method already; with `static`, only a static will do.
 */
export function inheritedMethod(
  type: ClassOf,
  name: string,
  option: string,
  role?: 'hook' | 'static',
): (bindable: object, ...values: unknown[]) => never {
  return (bindable, ...values): never => {
    const instance = bindable as Methods;
    const statics = type as unknown as Methods;
    if (role !== 'static' && typeof instance[name] === 'function') {
      return (role === 'hook' || instance[name](...values.reverse())) as never;
    }
    if (typeof statics[name] === 'function') return statics[name](bindable, ...values) as never;
    const nearest = DEV ? nearestName(name, [...memberNames(bindable), ...memberNames(type)]) : undefined;
    const error = memberError(
      'missing-method',
      bindable,
      name,
      DEV &&
        `The ${option} option in ${type.name} names this method, but there is none.` +
          `${offer(nearest)} Correct the name, or add the method.`,
    );
    if (DEV) error.suggestion = nearest;
    throw error;
  };
}

/** The names that each class has been warned of. */
const doubts: WeakMap<object, Set<string>> = /* @__PURE__ */ new WeakMap();

/**
 * A field that has only a type leaves no trace until it is assigned, so a name that is not there may still be right.
 * It is refused only if it looks like a slip for a property's name.
 */
function doubt(owner: object, usedBy: string, name: string, properties: string[]): void {
  const warned = doubts.get(owner.constructor) ?? new Set();
  if (warned.has(name)) return;
  const property = nearestName(name, properties);
  const nearest = property ?? nearestName(name, memberNames(owner));
  const error = memberError(
    'missing-member',
    owner,
    name,
    `${usedBy} names it, but there is no such member.${offer(nearest)} Correct the name. ` +
      `If it is an inherited field without a value, write "declare ${name}: …" in the class.`,
  );
  error.suggestion = nearest;
  if (property) throw error;
  doubts.set(owner.constructor, warned.add(name));
  console.warn(error.message);
}

/** For the plugin's output: checks, as an object is made, that the members which a decorator names are there. */
export function requireInherited(owner: object, usedBy: string, names: string[], mustBeBindable?: boolean): void {
  const prototype: object = Object.getPrototypeOf(owner);
  const properties = (): string[] => listProperties(prototype).map((property) => property.propertyName);
  for (const name of names) {
    if (findProperty(prototype, name)) continue;
    if (mustBeBindable) {
      const nearest = DEV ? nearestName(name, properties()) : undefined;
      const error = memberError(
        'missing-member',
        owner,
        name,
        DEV &&
          `${usedBy} names it, but there is no such bindable property.${offer(nearest)} ` +
            'Correct the name, or declare it.',
      );
      if (DEV) error.suggestion = nearest;
      throw error;
    }
    if (DEV) {
      if (!(name in owner)) doubt(owner, usedBy, name, properties());
    }
  }
}
