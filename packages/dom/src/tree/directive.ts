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
import { findTarget } from '../targets/find-target.js';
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
  /^bind:command$/,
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

function bindProperty(
  attachment: PlainAttachment,
  owner: BindableObject,
  property: BindableProperty,
  markup: Markup,
): void {
  const { source } = attachment.region!;
  attachment.undo = (): void => {
    owner.removeBinding(property);
    if (property === BindableObject.BindingContextProperty) owner.clearValue(property);
  };
  owner.setBinding(property, source ? new Binding(markup.path, { ...markup.options, source }) : markup.binding);
}

export function bindTarget(
  target: Target,
  attribute: Attribute,
  markup: Markup,
  region: Region,
  group: BindingGroup,
): void {
  target.attribute = attribute;
  target.region = region;
  target.original = addAttachment(target.element, target)?.original ?? target.save();
  const mode = target.prepare(markup);
  if (markup.updateOn && !(writesSource(mode) && 'updateOn' in target)) {
    target.unbind();
    throw domError(
      'invalid-markup',
      describe(target.element, attribute.name),
      DEV &&
        'UpdateOn says when the source is written, and this binding never writes it. Add Mode=TwoWay, or remove UpdateOn.',
    );
  }
  target.bind(markup.binding, mode, group, region.source ?? region.parent, !region.source);
}

function connect(element: Element, attribute: Attribute, region: Region, owner: BindableObject | undefined): void {
  const name = attribute.name.slice(PREFIX.length);
  const place = (): string => describe(element, attribute.name);
  const markup = readMarkup(attribute.text, place);
  const declared = owner && !(owner instanceof StandIn) ? bindablePropertiesOf(owner.constructor) : [];
  const property = isContextAttribute(attribute.name)
    ? BindableObject.BindingContextProperty
    : declared.find((each) => fold(each.propertyName) === fold(name));

  let target: Target;
  if (!property) {
    const [Type, member] = findTarget(
      element,
      name,
      markup,
      place,
      (DEV && declared.map((each) => kebabCase(each.propertyName))) || [],
    );
    target = new Type(element as never, member);
  } else {
    checkTarget(element, name, false, place);
    // A command disables its element too, so the two must know of each other.
    if (
      name === 'disabled' &&
      element.hasAttribute('bind:command') &&
      !declared.some((each) => each.propertyName === 'command')
    )
      target = new DisabledTarget(element as never, name);
    else if (markup.updateOn) target = new PropertyTarget(element, property);
    else return bindProperty(new PlainAttachment(element, attribute, region), owner!, property, markup);
  }
  bindTarget(target, attribute, markup, region, new BindingGroup());
}

/** A faulty attribute is reported once, and costs no other its binding. `owner` holds the element's own context, if any. */
export function bindAttribute(element: Element, attribute: Attribute, region: Region, owner?: BindableObject): void {
  try {
    connect(element, attribute, region, owner);
  } catch (error) {
    new PlainAttachment(element, attribute, region);
    report(reportedAs(element), attribute.name, error);
  }
}
