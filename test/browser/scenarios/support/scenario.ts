// What scenarios have at hand in the page. The test's side is in ../../support/scenarios.ts.
import { bind } from '@bindable-props/dom';
import { onBindingError, type BindingError } from '@bindable-props/runtime';
import type { FEATURES } from '../../support/features';
import { complaints, request, start, toComparable } from './channel';
import { typeOf } from './type-of';

const scenarios = new Map<string, () => unknown>();
const actual: unknown[] = [];
const expected: unknown[] = [];
const mounted: [markup: string, type: string][] = [];
let hasHadErrors = false;
export const errors: BindingError[] = [];
export const stopCollecting = onBindingError((error) => ((hasHadErrors = true), errors.push(error)));

export const scenario = (name: string, run: () => unknown) => scenarios.set(name, run);
/** It is skipped in an engine that lacks one of the features. */
export const scenarioWith = (_features: (keyof typeof FEATURES)[], name: string, run: () => unknown) =>
  scenario(name, run);
export const takeCodes = () => errors.splice(0).map((error) => error.code);
export const $ = (selector: string): any => document.querySelector(selector);
export const $$ = (selector: string): any[] => [...document.querySelectorAll(selector)];
export const texts = (selector: string) => $$(selector).map((element) => element.textContent);
export const settle = () => new Promise((resolve) => setTimeout(resolve, 1));

/** Jest compares the two. */
export function check(given: unknown, wanted: unknown, label = '') {
  actual.push([label, toComparable(given)]);
  expected.push([label, toComparable(wanted)]);
}

declare const IS_DEVELOPMENT: boolean;

/** For a message, which the production build leaves out. */
export function checkInDevelopment(given: unknown, wanted: unknown) {
  if (IS_DEVELOPMENT) check(given, wanted);
}

export function parse(markup: string): DocumentFragment {
  const template = document.createElement('template');
  template.innerHTML = policy.createHTML(markup);
  return document.importNode(template.content, true);
}

const policy = (window as any).trustedTypes.createPolicy('tests', { createHTML: (text: string) => text });

export function mount<Model>(markup: string, model: Model): Model {
  if (markup.includes('bind:')) mounted.push([markup, typeOf(model)]);
  document.body.replaceChildren(parse(markup));
  bind(document.body, model);
  return model;
}

/** It looks into open shadow roots too. A selector may go from a host into its root. */
export function find(selector: string, root: ParentNode = document): any {
  const [, first, rest] = /^(\S+) (.*)$/.exec(selector) ?? [];
  const hosts = [...root.querySelectorAll('*')].filter((each) => each.shadowRoot);
  const inside = (host: Element) =>
    find(selector, host.shadowRoot!) ?? (first && host.matches(first) ? find(rest, host.shadowRoot!) : undefined);
  return root.querySelector(selector) ?? hosts.map(inside).find(Boolean);
}

async function click(selector: string, count: number) {
  // A list may be yet to show it.
  await settle();
  const element = find(selector)!;
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getClientRects()[0];
  await request('click', Math.round(x + width / 2), Math.round(y + height / 2), count);
}

/** `Control+A` is two keys. A capital there would ask for Shift too. */
const toKeys = (chord: string) =>
  /.\+./.test(chord) ? chord.split('+').map((key) => (key[1] ? key : key.toLowerCase())) : [chord];

/** WebKit's driver may answer before the page has got the last key. A key that leaves the page raises no `keyup` in it. */
async function sendKeys(count: number, ...input: unknown[]) {
  const stop = new AbortController();
  const arrived = new Promise<void>((resolve) =>
    addEventListener('keyup', () => --count || resolve(), { capture: true, signal: stop.signal }),
  );
  await request(...input);
  if (count > 0) await Promise.race([arrived, new Promise((resolve) => setTimeout(resolve, 300))]);
  stop.abort();
}
const press = (...chords: string[]) => sendKeys(chords.flatMap(toKeys).length, 'press', ...chords.map(toKeys));

export function focused(root: DocumentOrShadowRoot = document): Element | null {
  const active = root.activeElement;
  return (active?.shadowRoot && focused(active.shadowRoot)) ?? active;
}

/** Real input, through the browser's own handling of it. */
export const user = {
  click: (selector: string) => click(selector, 1),
  dblclick: (selector: string) => click(selector, 2),
  type: (text: string) => sendKeys(text.length, 'type', text),
  press,
  /** Types over the field's text, and stays in the field. */
  async enter(field: string | HTMLElement, text: string) {
    (typeof field === 'string' ? $(field) : field).focus();
    await press('Control+A', ...(text ? text : ['Delete']));
  },
  leave: () => (focused() as HTMLElement).blur(),
};

/** Whether a screen reader would call the element by this name. */
export async function isNamed(element: Element, name: string) {
  await settle();
  Object.assign(window, { askedElement: element });
  return request('isNamed', name);
}

/** The code of the error that `run` throws. */
export function codeOf(run: () => unknown) {
  try {
    run();
  } catch (error) {
    return (error as { code?: string }).code;
  }
}

/** Numbers below `limit`, the same in every run. */
export function seeded(seed: number) {
  return (limit: number) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
}

start(async (name) => {
  await scenarios.get(name)!();
  const untaken = errors.map((error) => error.message);
  check(untaken, [], 'errors that the scenario has not taken');
  return { actual, expected, complaints, working: hasHadErrors ? [] : mounted };
});
