// The first step, for a page and for a template alike: an attribute of an element becomes data.
import { BindableObject, bindablePropertiesOf, BindingMode, type BindableProperty } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { describe, refuserFor } from '../core/errors.js';
import { findMember, isCustom } from '../core/members.js';
import { fold, isAmong, kebabCase, PREFIX } from '../core/names.js';
import { attributeOf, native, tagOf } from '../core/native.js';
import { convertersVersion } from '../markup/converters.js';
import type { Directive, Reading } from '../markup/directive.js';
import type { Refuse } from '../markup/grammar.js';
import { readMarkup } from '../markup/markup.js';
import { checkUpdateOn, readMeaning, type Subject } from '../markup/meaning.js';
import { inBindingOrder } from '../markup/order.js';
import { warnIfFromOtherCopy } from './other-copy.js';
import { isBindable } from './regions.js';

/** The names of an element's `bind:` attributes, in the order in which they are bound. */
export function bindAttributesOf(element: Element): string[] {
  return inBindingOrder(native(element).getAttributeNames());
}

function propertiesOf(element: Element): readonly BindableProperty[] {
  return isBindable(element) ? bindablePropertiesOf(element.constructor) : [];
}

function findProperty(element: Element, name: string): BindableProperty | undefined {
  return propertiesOf(element).find((property) => fold(property.propertyName) === fold(name));
}

function isForeign(element: Element): boolean {
  return native(element).namespaceURI !== 'http://www.w3.org/1999/xhtml';
}

function subjectOf(element: Element, name: string): Subject {
  const attribute = (other: string): string | null => attributeOf(element, other);
  const member = isCustom(element) ? findMember(element, name) : undefined;
  // A command disables its element too, so the two must know of each other.
  const isShared = name === 'disabled' && attribute('bind:command') !== null && !findProperty(element, 'command');
  return {
    tag: tagOf(element),
    attribute,
    traits: [
      isForeign(element) && '@foreign',
      !isShared && findProperty(element, name) && '@bindable',
      member?.isWritable && !member.isNative && '@own',
      'setCustomValidity' in native(element) && '@field',
    ],
  };
}

/** Those with capitals that no member is named after. */
const SVG_ATTRIBUTES: string =
  'attributeName attributeType baseFrequency baseProfile calcMode kernelUnitLength keyPoints keySplines keyTimes ' +
  'repeatCount repeatDur requiredFeatures stdDeviation zoomAndPan';

/** SVG's attributes have capitals, which the parser has lowered. Most often a member tells how `viewbox` is spelt. */
function spellForSvg(element: Element, name: string): string {
  const member = findMember(element, name);
  // Members that reflect an attribute of SVG's own are read-only objects. The others are HTML's, such as `tabIndex`.
  const spellings = [...SVG_ATTRIBUTES.split(' '), member && !member.isWritable ? member.name : name];
  return spellings.find((spelling) => spelling.toLowerCase() === name) ?? name;
}

/** The standard attributes for which some browser has no member: those of all elements, and those of one tag. */
const UNEVEN_MEMBERS: string =
  'autocapitalize autocorrect enterkeyhint writingsuggestions button.commandforelement dialog.closedby input.capture ' +
  'link.blocking style.blocking audio.disableremoteplayback video.disableremoteplayback ' +
  'video.disablepictureinpicture video.playsinline';

/** Markup that is right must not be a mistake in one browser only. There, it binds the attribute. */
function lacksStandardMember(element: Element, name: string): boolean {
  const isUneven = ['', `${tagOf(element)}.`].some((prefix) => isAmong(prefix + fold(name), UNEVEN_MEMBERS));
  return isUneven && !findMember(element, name);
}

/** The table cannot know all members that a browser has, nor how their names are spelt. */
function spellMember(element: Element, name: string, refuse: Refuse): string {
  const member = findMember(element, name);
  if (member?.isWritable) return member.name;
  if (member)
    refuse(
      'read-only',
      undefined,
      DEV && `${member.name} is read-only. To bind the attribute, write bind:attr.${name}.`,
    );
  const known =
    DEV &&
    propertiesOf(element)
      .map((property) => kebabCase(property.propertyName))
      .join(', ');
  return refuse(
    'unknown-target',
    undefined,
    DEV &&
      `The element has no property "${name}".${known && ` Its bindable properties are: ${known}.`} Correct the name, ` +
        `or bind an attribute with bind:attr.${name}.`,
  );
}

function readDirective(element: Element, attribute: string, text: string): Directive {
  const refuse = refuserFor(() => describe(element, attribute));
  const written = attribute.slice(PREFIX.length);
  const name = lacksStandardMember(element, written) ? `attr.${fold(written)}` : written;
  const markup = readMarkup(text, refuse);
  if (DEV) warnIfFromOtherCopy(element);
  const meaning = readMeaning(subjectOf(element, name), name, markup.syntax, refuse);
  let { member, mode } = meaning;
  let property: BindableProperty | undefined;
  const { kind } = meaning.row;
  if (kind === 'property') {
    property = findProperty(element, name) ?? BindableObject.BindingContextProperty;
    member = property.propertyName;
    if (property.isReadOnly && markup.syntax.entries.Equals)
      refuse('read-only', undefined, DEV && `${member} is read-only, so a binding can only read it. Remove Equals.`);
    mode = property.isReadOnly ? BindingMode.OneWayToSource : mode || property.defaultBindingMode;
    checkUpdateOn(markup.syntax, mode, refuse);
  } else if (kind === 'member' || kind === 'native' || kind === 'editable')
    member = spellMember(element, member, refuse);
  else if (kind === 'attribute' && isForeign(element)) member = spellForSvg(element, member);
  return { ...meaning, name: attribute, text, markup, member, mode, property };
}

/** It never throws. A mistake is data too, and is reported for each element that has it. */
export function readAttribute(element: Element, name: string, text: string = attributeOf(element, name)!): Reading {
  try {
    return { result: readDirective(element, name, text), version: convertersVersion };
  } catch (error) {
    return { result: { name, text, error }, version: convertersVersion };
  }
}
