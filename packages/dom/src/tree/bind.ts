import { BindableObject } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { domError, show } from '../core/errors.js';
import { hotClient } from '../core/hot-client.js';
import { native } from '../core/native.js';
import { hasOwnContext, scopes } from './regions.js';
import { sync } from './sync.js';

/** Holds the view model of one call of `bind`. */
class BindingScope extends BindableObject {
  /** Gives a control back the context that it had of its own. */
  restore: (() => void) | undefined;
}

/** A control's own context would hide the one that `bind` gives it. */
function setOwnContextAside(control: BindableObject): () => void {
  const context = control.bindingContext;
  control.clearValue('bindingContext');
  return (): void => {
    control.bindingContext = context;
  };
}

function checkArguments(root: Node, viewModel: unknown): void {
  const refuse = (explanation?: string | false): never => {
    throw domError('invalid-argument', 'bind', explanation);
  };
  const { nodeType } = native(root) ?? {};
  if (nodeType === 11 && !('host' in root)) {
    refuse(DEV && 'The root is a fragment, which its children leave when it is inserted. Pass an element of it.');
  }
  if (![1, 9, 11].includes(nodeType)) {
    refuse(DEV && `The root is ${show(root)}. Pass an element, a shadow root or a document.`);
  }
  if (viewModel === undefined)
    refuse(DEV && 'The view model is undefined. Pass the object to bind to, or null for none.');
}

/**
 * Makes `viewModel` the context of `root`, and brings the `bind:` attributes of `root` and its descendants to life,
 * also those that come later. A second call on one root replaces the first.
 * Returns a function that undoes it. The values that are shown at that time stay.
 */
export function bind(root: Element | ShadowRoot | Document, viewModel: unknown): () => void {
  checkArguments(root, viewModel);
  if (DEV) hotClient()?.onBound(root);
  const scope = new BindingScope();
  scope.bindingContext = viewModel;
  scope.restore = (scopes.get(root) as BindingScope | undefined)?.restore;
  scopes.set(root, scope);
  if (hasOwnContext(root)) scope.restore = setOwnContextAside(root as Element & BindableObject);
  sync(root);
  return createUndo(new WeakRef(root), new WeakRef(scope));
}

/** Whoever keeps the function does not keep the tree. */
function createUndo(rootReference: WeakRef<Node>, scopeReference: WeakRef<BindingScope>): () => void {
  return (): void => {
    const root = rootReference.deref();
    const scope = scopeReference.deref();
    if (!root || !scope || scopes.get(root) !== scope) return;
    scopes.delete(root);
    scope.restore?.();
    sync(root);
    scope.bindingParent = null;
  };
}
