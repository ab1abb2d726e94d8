// Reads the markup that a control shows: its class's `template`, or a page's `x:ControlTemplate`. Each is read once.
import type { BindableError } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { domError, messageOf, show } from '../core/errors.js';
import { isCustom } from '../core/members.js';
import { ownerTagOf, PREFIX } from '../core/names.js';
import { classOf, native, tagOf } from '../core/native.js';
import { contentOfTemplate, type Plan } from '../templates/plan.js';
import { readPlan } from '../tree/read-plan.js';
import { HOST_ATTRIBUTE, HostAttributes } from './host-attributes.js';
import { defineNames } from './named-elements.js';
import { markNestedStyles } from './nested-styles.js';
import { keepSource } from './renewal.js';
import { toSheets } from './styles.js';

/** HTML that the control's author wrote, or a `<template>` element. */
export type ControlTemplate = string | HTMLTemplateElement;

interface TemplateOwner {
  readonly name: string;
  readonly prototype: object;
  readonly template?: ControlTemplate;
}

export interface Template {
  readonly plan: Plan;
  /** Its `<style>`s. */
  readonly sheets: CSSStyleSheet[];
  /** Each of these applies while its `<style>` is stamped. */
  readonly nestedSheets: CSSStyleSheet[];
  /** Whether it has anything that a form's events concern. */
  readonly hasFields: boolean;
  /** The tags of the controls whose attached properties its plain attributes set. */
  readonly ownerTags: readonly string[];
}

export interface OwnTemplate extends Template {
  readonly host: HostAttributes | undefined;
  /** Its `x:Name`s. */
  readonly names: readonly string[];
}

interface HtmlPolicy {
  createHTML(html: string): string;
}

const POLICY_NAME: string = 'bindable-props';

const replacements: WeakMap<Element, Template> = new WeakMap();
let policy: HtmlPolicy | undefined;

function templateError(type: TemplateOwner, explanation?: string | false, cause?: unknown): BindableError {
  return domError('invalid-template', `${type.name}.template`, explanation, cause);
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

function parse(type: TemplateOwner): DocumentFragment {
  const { template = '' } = type;
  if (classOf(template) === 'HTMLTemplateElement' || template instanceof HTMLTemplateElement)
    return contentOfTemplate(template as Element).cloneNode(true) as DocumentFragment;
  if (typeof template !== 'string') {
    throw templateError(type, DEV && `It is ${show(template)}. Give it HTML text or a <template> element.`);
  }
  const element = native(document).createElement('template');
  try {
    if (template) element.innerHTML = trust(template);
  } catch (error) {
    throw templateError(
      type,
      DEV &&
        `The page refused it: ${messageOf(error)} Add ${POLICY_NAME} to the trusted-types directive of its ` +
          'Content-Security-Policy, or use a <template> element.',
      error,
    );
  }
  return element.content;
}

/** Also those in the templates inside. */
function allElementsIn(content: DocumentFragment): Element[] {
  return [...content.querySelectorAll('*')].flatMap((element) =>
    tagOf(element) === 'template' ? [element, ...allElementsIn(contentOfTemplate(element))] : element,
  );
}

/** It takes `content` for its own. */
function readContent(type: TemplateOwner, content: DocumentFragment): Template {
  const elements = allElementsIn(content);
  if (elements.some((element) => native(element).hasAttribute(HOST_ATTRIBUTE)))
    throw templateError(
      type,
      DEV && "x:Host belongs on one <template> at the top of the class's own template. Move it there.",
    );
  const toSheet = (style: HTMLStyleElement): CSSStyleSheet[] => toSheets(type.name, style.textContent, style.media);
  const nestedSheets = markNestedStyles(content).flatMap(toSheet);
  const styles = [...content.querySelectorAll('style')];
  for (const style of styles) style.remove();
  const attributes = elements.flatMap((element) => native(element).getAttributeNames());
  return {
    plan: DEV ? keepSource(content, elements, () => readPlan(content)) : readPlan(content),
    sheets: styles.flatMap(toSheet),
    nestedSheets,
    hasFields: elements.some(
      (each) => isCustom(each) || native(each).matches('form, input, select, textarea, [contenteditable]'),
    ),
    ownerTags: [...new Set(attributes.flatMap((name) => ownerTagOf(PREFIX + name) ?? []))],
  };
}

/** It uses no selector, since those of jsdom find no attribute that has a colon. */
export function findChildTemplate(parent: ParentNode, attribute: string): Element | undefined {
  for (let child = parent.firstElementChild; child; child = native(child).nextElementSibling)
    if (tagOf(child) === 'template' && child.hasAttribute(attribute)) return child;
  return undefined;
}

export function readOwnTemplate(type: TemplateOwner): OwnTemplate {
  const content = parse(type);
  // With styles alone, a control still shows its children.
  if (type.template === undefined) content.append(content.ownerDocument.createElement('slot'));
  const host = findChildTemplate(content, HOST_ATTRIBUTE);
  host?.remove();
  const names = defineNames(type, content);
  return { ...readContent(type, content), host: host && new HostAttributes(host), names };
}

/** `element` is a `<template x:ControlTemplate>`. */
export function readReplacement(type: TemplateOwner, element: Element): Template {
  if (!replacements.has(element))
    replacements.set(element, readContent(type, contentOfTemplate(element).cloneNode(true) as DocumentFragment));
  return replacements.get(element)!;
}
