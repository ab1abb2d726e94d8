// Turns a class's `template` and `styles` into what each instance stamps. Each class pays for that once.
import type { BindableError } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { domError, messageOf, show } from '../core/errors.js';
import { classOf, native } from '../core/native.js';
import { copierFor } from '../templates/copy.js';
import { contentOfTemplate, type Plan } from '../templates/plan.js';
import { readPlan } from '../tree/read-plan.js';
import { isStamped, markNestedStyles } from './nested-styles.js';
import type { Part } from './part.js';

/** HTML that the control's author wrote, or a `<template>` element. */
export type ControlTemplate = string | HTMLTemplateElement;

/** CSS text or a constructed style sheet, or a list of those. */
export type ControlStyles = string | CSSStyleSheet | readonly ControlStyles[];

export interface ControlType {
  readonly name: string;
  readonly template?: ControlTemplate;
  readonly styles?: ControlStyles;
}

interface Prepared {
  readonly plan: Plan;
  readonly sheets: CSSStyleSheet[];
  /** Each of these applies while its `<style>` is stamped. */
  readonly nestedSheets: CSSStyleSheet[];
}

interface HtmlPolicy {
  createHTML(html: string): string;
}

const POLICY_NAME: string = 'bindable-props';
const prepared: WeakMap<ControlType, Prepared> = new WeakMap();
const sheetCopies: WeakMap<Document, WeakMap<CSSStyleSheet, CSSStyleSheet>> = new WeakMap();
let hiddenSheet: CSSStyleSheet | undefined;
let policy: HtmlPolicy | undefined;

function templateError(
  type: ControlType,
  member: string,
  explanation?: string | false,
  cause?: unknown,
): BindableError {
  return domError('invalid-template', `${type.name}.${member}`, explanation, cause);
}

/** The policy is private, and all that it ever passes is a class's static template. */
function trust(html: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: object): HtmlPolicy } };
  try {
    policy ??= trustedTypes?.createPolicy(POLICY_NAME, { createHTML: (text: string) => text });
  } catch {
    // The page allows other policies only. Unless it also requires them, plain text will do.
    policy = { createHTML: (text) => text };
  }
  return policy?.createHTML(html) ?? html;
}

function parse(type: ControlType): DocumentFragment {
  const { template = '' } = type;
  if (classOf(template) === 'HTMLTemplateElement')
    return contentOfTemplate(template as Element).cloneNode(true) as DocumentFragment;
  if (typeof template !== 'string') {
    throw templateError(type, 'template', DEV && `It is ${show(template)}. Give it HTML text or a <template> element.`);
  }
  const element = native(document).createElement('template');
  try {
    if (template) element.innerHTML = trust(template);
  } catch (error) {
    throw templateError(
      type,
      'template',
      DEV &&
        `The page refused it: ${messageOf(error)} Add ${POLICY_NAME} to the trusted-types directive of its ` +
          'Content-Security-Policy, or use a <template> element.',
      error,
    );
  }
  return element.content;
}

function toSheets(type: ControlType, styles: ControlStyles, media?: string): CSSStyleSheet[] {
  if (classOf(styles) === 'CSSStyleSheet') return [styles as CSSStyleSheet];
  if (Array.isArray(styles)) return styles.flatMap((each: ControlStyles) => toSheets(type, each));
  if (typeof styles !== 'string') {
    throw templateError(
      type,
      'styles',
      DEV && `It has ${show(styles)}. Give it CSS text, a CSSStyleSheet or an array.`,
    );
  }
  const sheet = new CSSStyleSheet({ media });
  sheet.replaceSync(styles);
  return [sheet];
}

/** A control's `:host { display: block }` would win over the browser's own rule. */
const HIDDEN: string = ":host([hidden]:not([hidden='until-found' i])) { display: none !important }";

function prepare(type: ControlType): Prepared {
  const content = parse(type);
  const sheets = toSheets(type, type.styles ?? []);
  const nestedSheets = markNestedStyles(content).flatMap((style) => toSheets(type, style.textContent, style.media));
  // A strict Content-Security-Policy blocks <style> elements, but not constructed sheets.
  for (const style of content.querySelectorAll('style')) {
    sheets.push(...toSheets(type, style.textContent, style.media));
    style.remove();
  }
  if (sheets.length + nestedSheets.length) sheets.push((hiddenSheet ??= toSheets(type, HIDDEN)[0]!));
  // With styles alone, a control still shows its children.
  if (type.template === undefined) content.append(content.ownerDocument.createElement('slot'));
  return { plan: readPlan(content), sheets, nestedSheets };
}

/** A constructed sheet belongs to one document, so each other one gets a copy. */
function sheetFor(page: Document, sheet: CSSStyleSheet): CSSStyleSheet[] {
  const view = native(page).defaultView;
  if (!view || sheet instanceof view.CSSStyleSheet) return view ? [sheet] : [];
  const copies = sheetCopies.get(page) ?? new WeakMap<CSSStyleSheet, CSSStyleSheet>();
  sheetCopies.set(page, copies);
  if (!copies.has(sheet)) {
    const { media, cssRules } = sheet as CSSStyleSheet;
    const copy = new view.CSSStyleSheet({ media: media.mediaText });
    copy.replaceSync(Array.from(cssRules, (rule) => rule.cssText).join('\n'));
    copies.set(sheet, copy);
  }
  return [copies.get(sheet)!];
}

/** Call it again when the control has moved to another document, which drops the sheets. */
export function adoptStyles(type: ControlType, root: ShadowRoot): void {
  root.adoptedStyleSheets = prepared.get(type)!.sheets.flatMap((sheet) => sheetFor(root.ownerDocument, sheet));
  adoptNestedStyles(type, root);
}

/** It leaves alone the sheets that the control's own code has adopted. */
function adoptNestedStyles(type: ControlType, root: ShadowRoot): void {
  const nested = prepared.get(type)!.nestedSheets.flatMap((sheet) => sheetFor(root.ownerDocument, sheet));
  if (!nested.length) return;
  const others = root.adoptedStyleSheets.filter((sheet) => !nested.includes(sheet));
  root.adoptedStyleSheets = [...others, ...nested.filter((_, index) => isStamped(root, index))];
}

export function stamp(type: ControlType, host: Element, part: Part, options: ShadowRootInit): void {
  if (!prepared.has(type)) prepared.set(type, prepare(type));
  // A clone comes with a copy of a clonable root. A closed one would be out of reach, and a clone stamps its own anyway.
  const root = host.shadowRoot?.clonable
    ? host.shadowRoot
    : host.attachShadow({ ...options, clonable: options.mode === 'open' && !!options.clonable });
  const { plan, nestedSheets } = prepared.get(type)!;
  const copy = copierFor(plan, root)();
  // First, so that controls in the template know where they are when they are connected.
  part.root = root;
  adoptStyles(type, root);
  root.replaceChildren(copy[0]);
  part.onStamped(plan, copy);
  if (nestedSheets.length)
    new MutationObserver(() => adoptNestedStyles(type, root)).observe(root, { subtree: true, childList: true });
}
