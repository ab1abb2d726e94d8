// The order in which an element's attributes are bound, whatever their order in the markup.
import { fold, PREFIX } from '../core/names.js';

/** The attributes that restrict what an element loads. */
export const CONFINES: RegExp =
  /^(sandbox|allow.*|csp|credentialless|referrerpolicy|crossorigin|integrity|loading|preload)$/;

/** The last pattern that matches counts. A value depends on its limits, and a check on its value. */
const ORDER: RegExp[] = [
  /^/,
  /^(value|text|valueas.*)$/,
  /^(checked|selectedvalue)$/,
  // A command sees the new state.
  /^(command$|on\.)/,
  // Losing the focus may remove the element, and with it a command that was to run then.
  /^focused$/,
];

function keyOf(attribute: string): string {
  return fold(attribute).replace(/^bind:(attr\.)?/, '');
}

export function inBindingOrder(attributes: string[]): string[] {
  const bound = attributes.filter((name) => name.startsWith(PREFIX));
  const loads = bound.some((name) => /^(src|href|data$|poster)/.test(keyOf(name)));
  const rankOf = (key: string): number =>
    key === 'bindingcontext' ? -2 : loads && CONFINES.test(key) ? -1 : ORDER.findLastIndex((each) => each.test(key));
  return bound.sort((first, second) => rankOf(keyOf(first)) - rankOf(keyOf(second)));
}
