// Names that the plugin could not find in the file. They may be inherited, so they are checked here.
import { DEV } from '../dev.js';
import { findProperty, listProperties } from '../properties/class-table.js';
import { memberError } from '../properties/errors.js';
import { memberNames, suggest } from '../properties/explain.js';
import type { ClassOf } from '../properties/property-options.js';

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
    throw memberError(
      'missing-method',
      bindable,
      name,
      DEV &&
        `The ${option} option in ${type.name} names this method, but there is none.` +
          `${suggest(name, [...memberNames(bindable), ...memberNames(type)])} Correct the name, or add the method.`,
    );
  };
}

/** For the plugin's output: checks, as an object is made, that the members which a decorator names are there. */
export function requireInherited(owner: object, usedBy: string, names: string[], mustBeBindable?: boolean): void {
  for (const name of names) {
    if (mustBeBindable ? findProperty(owner, name) : name in owner || findProperty(owner, name)) continue;
    throw memberError(
      'missing-member',
      owner,
      name,
      DEV &&
        `${usedBy} names it, but there is no such ${mustBeBindable ? 'bindable property' : 'member'}.${suggest(
          name,
          mustBeBindable ? listProperties(owner).map((property) => property.propertyName) : memberNames(owner),
        )} Correct the name, or declare it.`,
    );
  }
}
