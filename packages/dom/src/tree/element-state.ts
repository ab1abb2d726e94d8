import { BindingGroup, type BindableObject } from '@bindable-props/runtime';
import { report } from '../core/errors.js';
import { findMember } from '../core/members.js';
import { fold, isAmong, isContextAttribute, ownerTagOf, PREFIX } from '../core/names.js';
import { attributeOf, registryOf, tagOf } from '../core/native.js';
import { prefixOf } from '../markup/meaning.js';
import { attachmentsOf, type Region } from '../targets/attachments.js';
import { BIND_ATTACHED, controlOf, type AttachedOwner } from '../targets/control-part.js';
import { createStandIn, reportedAs } from '../targets/stand-in.js';
import { interpreter } from '../templates/interpreter.js';
import { bindReading } from './bind-reading.js';
import { awaitDefinition } from './definitions.js';
import { bindAttributesOf, readAttribute } from './read-attribute.js';
import { isBindable, isDefined, isSameRegion } from './regions.js';

/** One control's failing listener must not leave the rest of the tree half updated. */
function guard(element: Element, member: string, job: () => void): void {
  try {
    job();
  } catch (error) {
    report(reportedAs(element), member, error);
  }
}

/** Removes the bindings that the markup no longer asks for; without a region, all. Their values stay. */
export function release(element: Element, region?: Region): void {
  // The latest come first, so the context goes last and a command before its parameter.
  for (const attachment of attachmentsOf(element)) {
    const { name, text } = attachment.attribute;
    // Those of a control's `x:Host` last as long as the control does.
    if (!attachment.region || attachment.region.templateHost === element) continue;
    if (region?.isLive && isSameRegion(attachment.region, region) && text === attributeOf(element, name)) continue;
    guard(element, name, () => attachment.unbind());
  }
}

/** Until its class is known, there is no telling which properties an element has, beyond a built-in's own. */
function waitsForDefinition(element: Element, attribute: string): boolean {
  const name = attribute.slice(PREFIX.length);
  if (isDefined(element) || isContextAttribute(attribute) || prefixOf(name)) return false;
  return (
    tagOf(element).includes('-') ||
    !(findMember(element, name) || isAmong(fold(name), 'text class for command commandparameter focused content'))
  );
}

/** Sets the bindings that the markup asks for and the element lacks. */
export function attach(element: Element, region: Region, owner: BindableObject | undefined): void {
  if (!region.isLive) return;
  let group: BindingGroup | undefined;
  for (const name of bindAttributesOf(element)) {
    // Setting a binding runs code that may change the markup, or bring the tree up to date again.
    if (attributeOf(element, name) === null) continue;
    const attached = attachmentsOf(element).find((each) => each.region && each.attribute.name === name);
    attached?.onMoved?.();
    if (attached || waitsForDefinition(element, name)) continue;
    group ??= new BindingGroup();
    const tag = ownerTagOf(name);
    const type = (tag && (registryOf(element) ?? customElements).get(tag)) as AttachedOwner | undefined;
    if (tag && !type) awaitDefinition(element, interpreter.sync, tag);
    else if (type?.[BIND_ATTACHED]) type[BIND_ATTACHED](element, name, region, group);
    else bindReading(element, readAttribute(element, name), region, group, owner);
  }
  if (group) controlOf(element)?.onBound?.();
}

/** The context of an element that is bindable or narrows it. Only the element holds this, so the two go together. */
export class ElementContext {
  /** The element itself, if it is bindable. */
  declare readonly owner: BindableObject;
  readonly #element: Element;
  /** The parent that the tree has given it. */
  parent: BindableObject | null = null;

  constructor(element: Element) {
    this.#element = element;
    this.owner = isBindable(element) ? element : createStandIn(element);
  }

  /** Whether the element has become bindable since, by an upgrade. */
  get isOutdated(): boolean {
    return this.owner !== (this.#element as object) && isBindable(this.#element);
  }

  inherit(parent: BindableObject | null): void {
    const current = this.owner.bindingParent;
    // A parent that the user's code has chosen stays.
    const isUsers = current && current !== this.parent;
    this.parent = parent;
    if (!isUsers && current !== parent)
      guard(this.#element, 'bindingParent', () => (this.owner.bindingParent = parent));
  }
}
