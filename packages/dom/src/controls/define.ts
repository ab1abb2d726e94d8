import { DEV } from '../core/dev.js';
import { domError } from '../core/errors.js';

/**
 * Defines a custom element, as `customElements.define` does. On a server it does nothing. If another class has the tag,
 * it warns, and that class keeps it. So a library that calls it can be imported anywhere, and more than once.
 */
export function defineElement(tag: string, type: CustomElementConstructor): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  const known = registry?.get(tag);
  if (!known) return registry?.define(tag, type);
  if (known === type) return;
  const explanation =
    DEV &&
    `Another class has this tag, so ${type.name} is not defined. Load one copy of its library, or choose another tag.`;
  console.warn(domError('tag-taken', `<${tag}>`, explanation));
}
