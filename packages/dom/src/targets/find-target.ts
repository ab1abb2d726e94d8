import { domError } from '../errors.js';
import { fold } from '../names.js';
import { attributeTarget, classTarget, styleTarget } from './attributes.js';
import { checkedTarget, selectedValueTarget, selectTarget } from './choices.js';
import { commandParameterTarget, commandTarget } from './command.js';
import { findMember, memberTarget } from './members.js';
import { checkTarget } from './safety.js';
import type { Target } from './target.js';
import { textFieldTarget, type Field } from './text-field.js';

/** Inputs whose `value` is not something that the user edits. */
const FIXED_VALUE: string[] = ['checkbox', 'radio', 'file', 'hidden', 'button', 'submit', 'reset', 'image'];
const ALIASES: Map<string, string> = new Map([
  ['text', 'textContent'],
  ['class', 'className'],
  ['for', 'htmlFor'],
]);

/** Whether the name is that of an attribute, a class or a style, which every element has from the start. */
export function isAttributeLike(name: string): boolean {
  return /^(attr\.|class\.|style\.|aria-|data-)./.test(name);
}

function findAttributeLike(element: Element, name: string, place: string): Target {
  const [, kind, rest = name] = /^(attr|class|style)\.(.+)/s.exec(name) ?? [];
  if (kind === 'class') return classTarget(element, rest);
  if (kind === 'style') return styleTarget(element as HTMLElement, rest);
  checkTarget(element, rest, true, place);
  // SVG's attributes have capitals, which the parser has lowered: its members tell how `viewbox` is spelt.
  const spelling = 'ownerSVGElement' in element ? findMember(element, rest)?.name : undefined;
  return attributeTarget(element, spelling?.toLowerCase() === rest && rest !== 'tabindex' ? spelling : rest);
}

function findField(element: Element, key: string): Target | undefined {
  const tag = element.localName;
  const input = element as HTMLInputElement;
  if (tag === 'select' && key === 'value') return selectTarget(element as HTMLSelectElement);
  if (tag === 'input' && key === 'checked') return checkedTarget(input);
  if (tag === 'input' && key === 'selectedvalue' && input.type === 'radio') return selectedValueTarget(input);
  if ((tag !== 'input' && tag !== 'textarea') || (key !== 'value' && key !== 'text')) return undefined;
  return FIXED_VALUE.includes(input.type) ? memberTarget(input, 'value') : textFieldTarget(element as Field);
}

/** What `bind:name` stands for on an element that has no bindable property of that name. */
export function findTarget(element: Element, name: string, place: string, bindableNames: string[]): Target {
  if (isAttributeLike(name)) return findAttributeLike(element, name, place);
  checkTarget(element, name, false, place);

  const key = fold(name);
  // A custom element of another library may have its own `command` or `text`.
  const own = element.localName.includes('-') ? findMember(element, name) : undefined;
  if (!own && key === 'command') return commandTarget(element);
  if (!own && key === 'commandparameter') return commandParameterTarget(element);
  const field = findField(element, key);
  if (field) return field;

  const member = own ?? findMember(element, ALIASES.get(key) ?? name);
  if (member?.isWritable) return memberTarget(element, member.name);
  const known = bindableNames.length ? ` Its bindable properties are: ${bindableNames.join(', ')}.` : '';
  throw member
    ? domError('read-only', place, `${member.name} is read-only. To bind the attribute, write bind:attr.${name}.`)
    : domError(
        'unknown-target',
        place,
        `The element has no property "${name}".${known} Correct the name, or bind an attribute with bind:attr.${name}.`,
      );
}
