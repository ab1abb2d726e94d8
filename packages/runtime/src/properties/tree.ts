// `bindingContext` and `bindingParent`. An inherited context is simply the default of the child's property.
import { DEV } from '../dev.js';
import { memberError, rethrow } from '../core/errors.js';
import { show } from '../core/explain.js';
import { defer, INHERIT, propagate, REPORT } from '../core/propagation.js';
import { Source } from '../core/subscriptions.js';
import { isSame, type ClassOf } from '../core/values.js';
import { readProperty } from './access.js';
import { BindableProperty, listProperties } from './bindable-property.js';
import { IS_SET } from './flags.js';
import { findState, stateOf, type AttachedLink, type State } from './state.js';
import { reset } from './write.js';

type Parent = object | null | undefined;

export let contextProperty: BindableProperty;
export let parentProperty: BindableProperty<Parent>;

function inherit(state: State): void {
  const context = state._members._of(contextProperty);
  state._whenIdle(context, (): void => {
    const parent = readProperty(state._owner, parentProperty);
    const inherited = parent ? readProperty(parent, contextProperty) : null;
    if (isSame(state._default(context), inherited)) return;
    state._setDefault(context, inherited);
    state._link(context)?._onContextChanged();
    if (!(state._flags(context) & IS_SET)) reset(state, context, false);
  });
}

/** An object's bindings, but for that of its context, in the order in which they were set. */
function linksOf(state: State): AttachedLink[] {
  const links: AttachedLink[] = [];
  let isSorted = true;
  for (const member of state._members._bound) {
    const link = state._link(member);
    if (!link || member._property._root === contextProperty) continue;
    isSorted &&= !links.length || links[links.length - 1]!._serial < link._serial;
    links.push(link);
  }
  return isSorted ? links : links.sort((first, second) => first._serial - second._serial);
}

function onContextChanged(owner: object): void {
  const state = stateOf(owner);
  for (const link of linksOf(state)) link._onContextChanged();
  const extras = state._extras;
  for (let node = extras?._children?._first(0); node; node = node._next) {
    const child = node._target();
    if (child) defer(INHERIT, () => inherit(child as State));
  }
  if (extras?._contextChanged) defer(REPORT, () => rethrow(extras._contextChanged!._emit(0, owner)));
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
  const hasChildren = findState(child)?._extras?._children?._first(0);
  for (let ancestor = parent; ancestor; ancestor = hasChildren ? readProperty(ancestor, parentProperty) : null) {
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

function onParentChanged(child: object, _oldParent: Parent, parent: Parent): void {
  const state = stateOf(child);
  const extras = state._more();
  extras._childhood?._end();
  extras._childhood = parent
    ? (stateOf(parent)._more()._children ??= new Source())._follow(0, state._weakly(), 0)
    : undefined;
  inherit(state);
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

/** The properties that hold an object's own data, and not its place in the tree. */
export function dataProperties(prototype: object): BindableProperty[] {
  return listProperties(prototype).filter(({ _root: root }) => root !== contextProperty && root !== parentProperty);
}

/** The properties that a class declares or inherits, base classes first, without the context and the parent. */
export function bindablePropertiesOf(type: ClassOf): BindableProperty[] {
  return dataProperties(type.prototype as object);
}
