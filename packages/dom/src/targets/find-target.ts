import { DEV } from '../dev.js';
import { domError } from '../errors.js';
import { CheckedTarget, SelectedValueTarget } from '../forms/checks.js';
import { ChoiceValueTarget } from '../forms/choices.js';
import { writesSource } from '../forms/field.js';
import { SelectTarget } from '../forms/select.js';
import { TextField, ValueAsField } from '../forms/text-field.js';
import { ValidityTarget } from '../forms/validity.js';
import type { Markup } from '../markup/markup.js';
import { fold } from '../names.js';
import { Condition } from '../templates/condition.js';
import { List } from '../templates/list.js';
import { AttributeTarget, ClassTarget, StyleTarget, TextTarget } from './attributes.js';
import { CommandTarget, ParameterTarget } from './command.js';
import { EventCommandTarget } from './events.js';
import { FocusTarget } from './focus.js';
import { DisabledTarget, MemberTarget, NativeMemberTarget } from './member-targets.js';
import { findMember, isCustom } from './members.js';
import { checkTarget } from './safety.js';
import type { Target } from './target.js';

/** A class of target, and the name to give it. */
export type TargetKind = readonly [type: new (element: never, name: string) => Target, name: string];

/** Inputs whose `value` is not something that the user edits. */
const FIXED_VALUE: string[] = ['file', 'hidden', 'button', 'submit', 'reset', 'image'];
const ALIASES: Map<string, string> = new Map([
  ['text', 'textContent'],
  ['class', 'className'],
  ['for', 'htmlFor'],
]);

/** Whether the name is that of an attribute, a class, a style or an event, which every element has from the start. */
export function isAttributeLike(name: string): boolean {
  return /^(attr\.|class\.|style\.|on\.|aria-|data-)./.test(name);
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

function findAttributeLike(element: Element, name: string, place: () => string): TargetKind {
  const [, kind, rest = name] = /^(attr|class|style|on)\.(.+)/s.exec(name) ?? [];
  if (kind === 'class') return [ClassTarget, name];
  if (kind === 'style') return [StyleTarget, name];
  if (kind === 'on') return [EventCommandTarget, name];
  checkTarget(element, rest, true, place);
  return [AttributeTarget, 'ownerSVGElement' in element ? spellForSvg(element, rest) : rest];
}

function findStamper(element: Element, name: string, place: () => string): TargetKind {
  const isTemplate = element.localName === 'template' && 'content' in element;
  if (isTemplate && !(name === 'if' && element.hasAttribute('bind:each')))
    return [name === 'if' ? Condition : List, name];
  throw domError(
    isTemplate ? 'invalid-markup' : 'unknown-target',
    place(),
    DEV &&
      (isTemplate
        ? 'A template has either bind:each or bind:if. Put one template inside the other.'
        : `bind:${name} belongs on an HTML <template>, which SVG cannot contain. Wrap the element in <template bind:${name}="…">.`),
  );
}

function findField(element: Element, key: string): TargetKind | undefined {
  const { localName: tag, type } = element as HTMLInputElement;
  if (key === 'validity' && 'setCustomValidity' in element) return [ValidityTarget, key];
  if (tag === 'select' && key === 'value') return [SelectTarget, key];
  if (tag === 'option' && key === 'value') return [ChoiceValueTarget, key];
  if (tag === 'input') {
    if (key === 'checked') return [CheckedTarget, key];
    if (key === 'selectedvalue' && type === 'radio') return [SelectedValueTarget, 'selectedValue'];
    if (key === 'valueasnumber') return [ValueAsField, 'valueAsNumber'];
    if (key === 'valueasdate') return [ValueAsField, 'valueAsDate'];
  }
  if ((tag !== 'input' && tag !== 'textarea') || (key !== 'value' && key !== 'text')) return undefined;
  if (type === 'checkbox' || type === 'radio') return [ChoiceValueTarget, 'value'];
  return [FIXED_VALUE.includes(type) ? NativeMemberTarget : TextField, 'value'];
}

/** What `bind:name` stands for on an element that has no bindable property of that name. */
export function findTarget(
  element: Element,
  name: string,
  markup: Markup,
  place: () => string,
  bindableNames: string[],
): TargetKind {
  if (isAttributeLike(name)) return findAttributeLike(element, name, place);
  checkTarget(element, name, false, place);

  const key = fold(name);
  // A custom element of another library may have its own `command` or `text`.
  const found = isCustom(element) ? findMember(element, name) : undefined;
  const own = found?.isWritable && !found.isNative ? found : undefined;
  if (!own && key === 'command') return [CommandTarget, key];
  if (!own && key === 'commandparameter') return [ParameterTarget, 'commandParameter'];
  if (!own && key === 'focused') return [FocusTarget, key];
  if (!own && (name === 'each' || name === 'if')) return findStamper(element, name, place);
  const field = !own && findField(element, key);
  if (field) return field;

  const member = own ?? findMember(element, ALIASES.get(key) ?? name);
  if (member?.isWritable) {
    if (member.name === 'disabled') return [DisabledTarget, key];
    if (member.name === 'textContent' && !writesSource(markup.binding.mode)) return [TextTarget, member.name];
    return [member.isNative ? NativeMemberTarget : MemberTarget, member.name];
  }
  const known = DEV && (bindableNames.length ? ` Its bindable properties are: ${bindableNames.join(', ')}.` : '');
  throw member
    ? domError(
        'read-only',
        place(),
        DEV && `${member.name} is read-only. To bind the attribute, write bind:attr.${name}.`,
      )
    : domError(
        'unknown-target',
        place(),
        DEV &&
          `The element has no property "${name}".${known} Correct the name, or bind an attribute with bind:attr.${name}.`,
      );
}
