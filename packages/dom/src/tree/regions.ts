// Where a node stands: whose context it inherits, and whether its `bind:` attributes are live.
import type { BindableObject } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { isCustom } from '../core/members.js';
import { isContextAttribute } from '../core/names.js';
import { isElement, native, pageOf, registryOf, tagOf } from '../core/native.js';
import { OUTSIDE, type Region } from '../targets/attachments.js';
import { ANY_CONTROL, controlOf } from '../targets/control-part.js';
import { hasBindableClass } from '../targets/stand-in.js';

/** The roots that were given to `bind`, each with the object that holds its view model. */
export const scopes: WeakMap<Node, BindableObject> = new WeakMap();

function hostOf(node: Node): Element | undefined {
  // A link has a `host` too.
  return native(node).nodeType === 11 ? (node as ShadowRoot).host : undefined;
}

export function parentOf(node: Node): Node | undefined {
  return native(node).parentNode ?? hostOf(node);
}

export function shadowOf(element: Element): ShadowRoot | null {
  return controlOf(element)?.root ?? native(element).shadowRoot;
}

function isInClosedWindow(element: Element): boolean {
  const view = native(pageOf(element)).defaultView;
  return !!view && !view.customElements;
}

/** False also while an element's constructor runs for an upgrade, when its fields do not exist yet. */
export function isDefined(element: Element): boolean {
  // jsdom throws on that selector while it closes its window.
  if (DEV && isCustom(element) && isInClosedWindow(element)) return false;
  if (!isCustom(element) || native(element).matches(':defined')) return true;
  // In happy-dom, no element matches that selector. Tests load the development build.
  return (
    !!DEV && element.constructor === registryOf(element)?.get(tagOf(element)) && !document.head.matches(':defined')
  );
}

export function isBindable(element: Element): element is Element & BindableObject {
  return hasBindableClass(element) && isDefined(element);
}

export function bindsContext(element: Element): boolean {
  return native(element).getAttributeNames().some(isContextAttribute);
}

/** A control that was given a context by code needs no `bind` around it. */
export function hasOwnContext(node: Node): boolean {
  return isElement(node) && isBindable(node) && node.isSet('bindingContext') && !bindsContext(node);
}

/** Such a control binds its own template. Of this copy's bindings, it gets those of another library's element. */
export function isFromOtherCopy(element: Element): boolean {
  return ANY_CONTROL in element && !controlOf(element);
}

/** The region of a node itself, from the one around it. */
export function enter(node: Node, around: Region): Region {
  const scope = scopes.get(node);
  const host = hostOf(node);
  if (!scope && !host && (around.isLive || !hasOwnContext(node))) return around;
  // Another library's shadow root is not part of the template that its host stands in.
  const source = controlOf(host)?.root ? host : undefined;
  const templateHost = host ? source : around.templateHost;
  if (scope) return { ...OUTSIDE, parent: scope, isLive: true, templateHost };
  return {
    ...OUTSIDE,
    parent: around.parent,
    isLive: source ? isDefined(source) : !host || (around.isLive && !isFromOtherCopy(host)),
    templateSource: source,
    templateHost,
  };
}

/** The region of an element's own attributes. `owner` is what holds its context, if anything does. */
export function within(region: Region, owner: BindableObject | undefined): Region {
  const { isLive, templateSource: source, templateHost, row } = region;
  return owner ? { parent: owner, isLive, templateSource: source, templateHost, row } : region;
}

/** The region of a node's children, from that of its own attributes. */
export function descend(node: Node, own: Region, owner: BindableObject | undefined): Region {
  // A template's children are its content. The browser fills a `<selectedcontent>` with copies of what is bound already.
  const tag = tagOf(node);
  if (tag === 'template' || tag === 'selectedcontent') return OUTSIDE;
  return owner && own.templateSource && bindsContext(node as Element) ? { ...own, templateSource: undefined } : own;
}

export function isSameRegion(first: Region, second: Region): boolean {
  return (
    first === second ||
    (first.parent === second.parent &&
      first.templateSource === second.templateSource &&
      first.templateHost === second.templateHost &&
      first.row === second.row)
  );
}
