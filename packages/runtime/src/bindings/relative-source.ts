import { DEV } from '../dev.js';
import type { BindableObject } from '../properties/bindable-object.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import type { ClassOf } from '../core/values.js';
import { FIND_SOURCE, type FindSource } from './trail.js';

type Watch = Parameters<FindSource>[1];

function checkSearch(method: string, type: ClassOf, level: number): void {
  if (typeof type !== 'function' || !Number.isInteger(level) || level < 1) {
    throw new BindableError(
      'invalid-argument',
      `RelativeSource.${method}`,
      DEV && `Pass a class and a level of 1 or more, not ${show(type)} and ${show(level)}.`,
    );
  }
}

/** Walks up from `target` until `select` has given `level` distinct instances of `type`. */
function searchAncestors(
  type: ClassOf,
  level: number,
  select: (ancestor: BindableObject, watch: Watch) => unknown,
): FindSource {
  return (target, watch): unknown => {
    let remaining = level;
    let previous: unknown;
    for (let node: BindableObject | null = target as BindableObject; ;) {
      watch(node, 'bindingParent');
      node = node.bindingParent;
      if (!node) return null;
      const candidate = select(node, watch);
      if (candidate !== previous && candidate instanceof (type as new () => object) && !--remaining) return candidate;
      previous = candidate;
    }
  };
}

/** A source that is found from the binding's target, and found again when the tree changes. */
export class RelativeSource {
  /** The target itself. */
  static readonly Self: RelativeSource = /* @__PURE__ */ new RelativeSource((target: object): object => target);

  /** The nearest `bindingParent` that is a `type`; with `level` 2 the one above that, and so on. */
  static Ancestor(type: ClassOf, level: number = 1): RelativeSource {
    checkSearch('Ancestor', type, level);
    return new RelativeSource(searchAncestors(type, level, (ancestor) => ancestor));
  }

  /** The nearest ancestor's context that is a `type`. A context that several ancestors inherit counts once. */
  static AncestorContext(type: ClassOf, level: number = 1): RelativeSource {
    checkSearch('AncestorContext', type, level);
    return new RelativeSource(
      searchAncestors(type, level, (ancestor, watch): unknown => {
        watch(ancestor, 'bindingContext');
        return ancestor.bindingContext;
      }),
    );
  }

  private constructor(find: unknown) {
    Object.assign(this, { [FIND_SOURCE]: find });
  }
}
