// Puts one `bind:` attribute to work.
import {
  BindableObject,
  bindablePropertiesOf,
  Binding,
  BindingGroup,
  type BindableProperty,
} from '@bindable-props/runtime';
import { DEV } from '../dev.js';
import { describe, domError, report } from '../errors.js';
import { writesSource } from '../forms/field.js';
import { readMarkup, type Markup } from '../markup/markup.js';
import { fold, kebabCase } from '../names.js';
import { addAttachment, type Attachment, type Attribute, type Region } from '../targets/attachments.js';
import { findTarget, type TargetKind } from '../targets/find-target.js';
import { DisabledTarget, PropertyTarget } from '../targets/member-targets.js';
import { checkTarget } from '../targets/safety.js';
import { reportedAs, StandIn } from '../targets/stand-in.js';
import type { Target } from '../targets/target.js';

export const PREFIX: string = 'bind:';

export function isContextAttribute(attribute: string): boolean {
  return fold(attribute) === `${PREFIX}bindingcontext`;
}

/** Some depend on others: a value on its limits, a check on its value, and a command sees the new state. */
const ORDER: RegExp[] = [
  /^bind:bindingcontext$/,
  /^/,
  /^bind:(value|text|valueas.*)$/,
  /^bind:(checked|selectedvalue)$/,
  /^bind:(command$|on\.)/,
  // Losing the focus may remove the element, and with it a command that was to run then.
  /^bind:focused$/,
];

/** An element's `bind:` attributes, in the order in which they are bound. */
export function bindAttributesOf(element: Element): Attribute[] {
  const rank = (name: string): number =>
    isContextAttribute(name) ? 0 : ORDER.findLastIndex((pattern) => pattern.test(fold(name)));
  return element
    .getAttributeNames()
    .filter((name) => name.startsWith(PREFIX))
    .sort((first, second) => rank(first) - rank(second))
    .map((name) => ({ name, text: element.getAttribute(name)! }));
}

/** An attribute that is no `Target`: one on a bindable property, or one that is faulty. */
class PlainAttachment implements Attachment {
  readonly attribute: Attribute;
  region: Region | undefined;
  next: Attachment | undefined;
  original: unknown;
  undo: (() => void) | undefined;

  constructor(element: Element, attribute: Attribute, region: Region) {
    this.attribute = attribute;
    this.region = region;
    this.original = addAttachment(element, this)?.original;
  }

  unbind(): void {
    this.region = undefined;
    this.undo?.();
  }
}

/** Where a path begins: at `origin`, or with `readsContext` at the context of that. */
interface Start {
  readonly markup: Markup;
  readonly binding: Binding;
  readonly origin: unknown;
  readonly readsContext: boolean;
}

function startOf(markup: Markup, region: Region): Start {
  while (markup.outer && region.row) [markup, region] = [markup.outer, region.row.around];
  const { binding } = markup;
  const { row } = region;
  if (row && markup.path === '$index') return { markup, binding, origin: row.numbered(), readsContext: false };
  // A row that keeps its item needs no object to hold its context.
  const origin = row === region && !row.isKeyed ? row.item : region.source;
  if (origin != null) return { markup, binding, origin, readsContext: false };
  return { markup, binding, origin: row === region ? row.scope : region.parent, readsContext: true };
}

function bindProperty(
  attachment: PlainAttachment,
  owner: BindableObject,
  property: BindableProperty,
  given: Markup,
): void {
  const { markup, origin: source, readsContext } = startOf(given, attachment.region!);
  const path = readsContext ? `bindingContext.${markup.path}`.replace(/\.+\s*(?=\[|$)/, '') : markup.path;
  attachment.undo = (): void => {
    owner.removeBinding(property);
    if (property === BindableObject.BindingContextProperty) owner.clearValue(property);
  };
  owner.setBinding(
    property,
    readsContext && source === owner ? markup.binding : new Binding(path, { ...markup.options, source }),
  );
}

/** An attribute of a template, with what its first element has shown to hold for all. */
export interface PreparedAttribute extends Attribute {
  kind?: TargetKind;
  original?: unknown;
}

function refuseOption(target: Target, explanation?: string | false): never {
  throw domError('invalid-markup', describe(target.element, target.attribute.name), explanation);
}

function bindTarget(
  target: Target,
  attribute: PreparedAttribute,
  markup: Markup,
  region: Region,
  group: BindingGroup,
): void {
  target.attribute = attribute;
  target.region = region;
  target.original = addAttachment(target.element, target)?.original ?? (attribute.original ??= target.save());
  try {
    if (markup.key && attribute.name !== 'bind:each')
      refuseOption(target, DEV && 'Key is an option of bind:each. Remove it.');
    const mode = target.prepare(markup);
    if (markup.updateOn && !(writesSource(mode) && 'updateOn' in target)) {
      refuseOption(
        target,
        DEV &&
          'UpdateOn says when the source is written, and this binding never writes it. Add Mode=TwoWay, or remove UpdateOn.',
      );
    }
    const { binding, origin, readsContext } = startOf(markup, region);
    target.bind(binding, mode, group, origin, readsContext);
  } catch (error) {
    target.unbind();
    throw error;
  }
}

/** The target for an attribute; undefined if that has been bound as a bindable property. */
function createTarget(
  element: Element,
  attribute: PreparedAttribute,
  markup: Markup,
  region: Region,
  owner?: BindableObject,
): Target | undefined {
  const name = attribute.name.slice(PREFIX.length);
  const place = (): string => describe(element, attribute.name);
  const declared = owner && !(owner instanceof StandIn) ? bindablePropertiesOf(owner.constructor) : [];
  const find = (key: string): BindableProperty | undefined => declared.find((each) => fold(each.propertyName) === key);
  const property = isContextAttribute(attribute.name) ? BindableObject.BindingContextProperty : find(fold(name));
  if (!property) {
    const names = DEV && declared.map((each) => kebabCase(each.propertyName));
    const [Type, member] = (attribute.kind = findTarget(element, name, markup, place, names || []));
    return new Type(element as never, member);
  }
  checkTarget(element, name, false, place);
  // A command disables its element too, so the two must know of each other.
  const isShared = name === 'disabled' && element.hasAttribute('bind:command') && !find('command');
  if (isShared) return new DisabledTarget(element as never, name);
  if (markup.updateOn ?? markup.key) return new PropertyTarget(element, property);
  bindProperty(new PlainAttachment(element, attribute, region), owner!, property, markup);
  return undefined;
}

/** A faulty attribute is reported once, and costs no other its binding. `owner` holds the element's own context, if any. */
export function bindAttribute(
  element: Element,
  attribute: PreparedAttribute,
  region: Region,
  group: BindingGroup,
  owner?: BindableObject,
): void {
  try {
    const { kind } = attribute;
    const markup = readMarkup(element, attribute.name, attribute.text);
    const target = kind
      ? new kind[0](element as never, kind[1])
      : createTarget(element, attribute, markup, region, owner);
    if (target) bindTarget(target, attribute, markup, region, group);
  } catch (error) {
    new PlainAttachment(element, attribute, region);
    report(reportedAs(element), attribute.name, error);
  }
}
