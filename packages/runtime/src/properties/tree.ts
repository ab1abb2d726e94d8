// `bindingContext` and `bindingParent`. An inherited context is simply the default of the child's property.
import { DEV } from '../dev.js';
import { BindableProperty } from './bindable-property.js';
import { memberError, rethrow } from './errors.js';
import { show } from './explain.js';
import { stateOf, states } from './object-state.js';
import { defer, INHERIT, propagate, REPORT } from './propagation.js';
import type { ClassOf } from './property-options.js';
import { isSame } from './storage.js';
import { readValue, slotOf } from './values.js';

type Parent = object | null | undefined;

export let contextProperty: BindableProperty;
export let parentProperty: BindableProperty<Parent>;

/** Drops the references to collected children. It holds the set, which holds nothing strongly. */
const collectedChildren = new FinalizationRegistry<[Set<WeakRef<object>>, WeakRef<object>]>(([children, child]) =>
  children.delete(child),
);

function parentOf(child: object): Parent {
  return readValue(child, parentProperty) as Parent;
}

function inherit(child: object): void {
  const slot = slotOf(child, contextProperty);
  slot._whenIdle((): void => {
    const parent = parentOf(child);
    const inherited = parent ? readValue(parent, contextProperty) : null;
    if (isSame(slot._default, inherited)) return;
    slot._default = inherited;
    slot._link?._rebind(true);
    if (!slot._isSet) slot._reset(false);
  });
}

function onContextChanged(owner: object): void {
  const state = stateOf(owner);
  for (const slot of state._slots.values()) {
    if (slot._property._root !== contextProperty) slot._link?._rebind(true);
  }
  for (const reference of state._children ?? []) {
    const child = reference.deref();
    if (child) defer(INHERIT, () => inherit(child));
  }
  if (state._contextChanged) defer(REPORT, () => rethrow(state._contextChanged!._emit(owner)));
}

function checkParent(child: object, _oldParent: Parent, parent: Parent): void {
  if (parent != null && !Object(parent).setBinding) {
    throw memberError(
      'invalid-argument',
      child,
      'bindingParent',
      DEV && `Pass a bindable object or null, not ${show(parent)}.`,
    );
  }
  // An object without children is nobody's ancestor, which spares a growing tree the walk to its root.
  const hasChildren: unknown = states.get(child)?._children?.size;
  for (let ancestor = parent; ancestor; ancestor = hasChildren ? parentOf(ancestor) : null) {
    if (ancestor === child) {
      throw memberError(
        'parent-cycle',
        child,
        'bindingParent',
        DEV && 'The object would become its own ancestor. Detach the new parent from it first.',
      );
    }
  }
}

function onParentChanged(child: object, oldParent: Parent, parent: Parent): void {
  const reference = (stateOf(child)._reference ??= new WeakRef(child));
  if (oldParent) {
    stateOf(oldParent)._children!.delete(reference);
    collectedChildren.unregister(reference);
  }
  if (parent) {
    const children = (stateOf(parent)._children ??= new Set());
    collectedChildren.register(child, [children.add(reference), reference], reference);
  }
  inherit(child);
}

/** Whether a property holds the object's own data, and not its place in the tree. */
export function isData({ _root: root }: BindableProperty): boolean {
  return root !== contextProperty && root !== parentProperty;
}

/** Declares both properties, and returns the context's. */
export function declareTreeProperties(ownerType: ClassOf<object>): BindableProperty {
  parentProperty = BindableProperty.Create<Parent, object>('bindingParent', Object, ownerType, {
    defaultValue: null,
    propertyChanging: checkParent,
    propertyChanged: onParentChanged,
  });
  contextProperty = BindableProperty.Create<unknown, object>('bindingContext', Object, ownerType, {
    defaultValue: null,
    propertyChanged: onContextChanged,
    memberOf: ownerType,
  });
  parentProperty._wrap = contextProperty._wrap = propagate;
  return contextProperty;
}
