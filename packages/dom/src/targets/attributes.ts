import { urlCheck } from './safety.js';
import { toText, type Target } from './target.js';

/** Null and undefined remove the attribute. Booleans follow HTML's convention, except where ARIA spells them out. */
export function attributeTarget(element: Element, name: string): Target {
  const spellsBooleans = /^(aria|data)-/.test(name);
  const write = (value: unknown): void => {
    if (typeof value === 'boolean' && !spellsBooleans) element.toggleAttribute(name, value);
    else if (value == null) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  };
  const read = (): string | null => element.getAttribute(name);
  return { name, type: Object, read, write, check: urlCheck(element, name), save: () => write.bind(null, read()) };
}

export function classTarget(element: Element, name: string): Target {
  const read = (): boolean => element.classList.contains(name);
  const write = (value: unknown): void => void element.classList.toggle(name, !!value);
  return { name: `class.${name}`, type: Object, read, write, save: () => write.bind(null, read()) };
}

/** It goes through the CSS object model, which a Content-Security-Policy allows where it forbids the attribute. */
export function styleTarget({ style }: Element & ElementCSSInlineStyle, name: string): Target {
  const read = (): string => style.getPropertyValue(name);
  const write = (value: unknown): void => style.setProperty(name, toText(value));
  return { name: `style.${name}`, type: Object, read, write, save: () => write.bind(null, read()) };
}
