// Ordinary JavaScript properties of elements.
import { fold } from '../names.js';
import { setDisabled } from './disabled.js';
import { watchForm } from './forms.js';
import { urlCheck } from './safety.js';
import { toText, type Target } from './target.js';

export interface Member {
  readonly name: string;
  readonly isWritable: boolean;
}

/** Members whose attribute has another name. */
const ATTRIBUTES: Record<string, string | undefined> = { className: 'class', htmlFor: 'for' };
const EDITABLE: string[] = ['valueAsNumber', 'valueAsDate', 'selectedIndex'];
/** What elements raise when a user has changed one of their members. */
const EVENTS: string[] = ['input', 'change', 'toggle', 'close'];

const tables: WeakMap<object, Map<string, Member>> = new WeakMap();

function ownMembers(object: object): Map<string, Member> {
  const members: Map<string, Member> = new Map();
  for (const [name, { set, writable, value }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
    if (typeof value !== 'function') members.set(fold(name), { name, isWritable: !!(set ?? writable) });
  }
  return members;
}

/** The member that an attribute's name stands for. Methods are none, and neither is what all objects have. */
export function findMember(element: Element, name: string): Member | undefined {
  const key = fold(name);
  let prototype: object = Object.getPrototypeOf(element);
  for (; Object.getPrototypeOf(prototype); prototype = Object.getPrototypeOf(prototype)) {
    if (!tables.has(prototype)) tables.set(prototype, ownMembers(prototype));
    const member = tables.get(prototype)!.get(key);
    if (member) return member;
  }
  // A built-in element has no fields, but a form lists its inputs as if it had.
  return element.localName.includes('-') ? ownMembers(element).get(key) : undefined;
}

export function memberTarget(element: Element, name: string): Target {
  const members = element as unknown as Record<string, unknown>;
  const attribute = ATTRIBUTES[name] ?? name.toLowerCase();
  const first = members[name];
  const isText = typeof first === 'string';

  const set = (value: unknown): void => {
    if (name === 'disabled') setDisabled(element, 'binding', !!value);
    else members[name] = value;
  };
  const write = (value: unknown): void => {
    if (typeof first === 'boolean') return set(!!value);
    // Writing the same text would move the caret of an editable element.
    if (name === 'textContent' && members[name] === toText(value)) return;
    if (value != null) return set(isText ? String(value) : value);
    // No link is better than a link to "null", and a progress bar without a value is indeterminate.
    if (element.hasAttribute(attribute)) element.removeAttribute(attribute);
    else if (isText ? members[name] : typeof first !== 'number') set(isText ? '' : value);
  };

  return {
    name,
    type: typeof first === 'boolean' ? Boolean : typeof first === 'number' ? Number : Object,
    isEditable: EDITABLE.includes(name),
    read: () => members[name],
    write,
    check: urlCheck(element, name),
    save(): () => void {
      const value = members[name];
      const text = element.getAttribute(attribute);
      return (): void => {
        if (name === 'disabled') return set(value);
        if (text === null) element.removeAttribute(attribute);
        else if (element.getAttribute(attribute) !== text) element.setAttribute(attribute, text);
        if (!Object.is(members[name], value)) set(value);
      };
    },
    watch(channel, signal, writesSource): void {
      // In any mode a binding must know of a user's edit, or it would skip a source that announces the value before.
      if (!writesSource && ![...EDITABLE, 'open', 'value', 'checked'].includes(name)) return;
      const pull = (event: Event): void => {
        if (event.target === element && !(event as InputEvent).isComposing) channel.pull();
      };
      for (const type of [...EVENTS, 'compositionend']) element.addEventListener(type, pull, { signal });
      if (EDITABLE.includes(name)) watchForm(element, channel, signal);
    },
  };
}
