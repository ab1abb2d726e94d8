// Markup as a tree of elements whose attributes know their place in the file.
import type { Located } from '@bindable-props/dom/markup';
import type { Span } from '../findings/finding.js';

export interface Attribute {
  /** In lower case. */
  readonly name: Located;
  readonly value: Located;
}

export interface Element {
  readonly tag: string;
  readonly namespace: 'html' | 'svg' | 'math';
  /** That of the tag's name. */
  readonly span: Span;
  readonly attributes: readonly Attribute[];
  readonly parent: Element | undefined;
  /** A template's content counts as its children. */
  readonly children: Element[];
  /** The text that stands directly in it. In a page, only options and scripts keep theirs. */
  readonly texts: Located[];
}

/** The place of a part of the text. Without a range, of all of it. */
export function spanOf({ text, offsets }: Located, start: number = 0, end: number = text.length): Span {
  return { start: offsets[start]!, end: Math.max(offsets[start]!, offsets[end]!) };
}

export function findAttribute({ attributes }: Element, name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name.text === name);
}

export function valueOf(element: Element, name: string): string | null {
  return findAttribute(element, name)?.value.text ?? null;
}

/** The element itself, or the nearest one around it with that tag. */
export function closest(element: Element, tag: string): Element | undefined {
  let found: Element | undefined = element;
  while (found && found.tag !== tag) found = found.parent;
  return found;
}

/**
 * Visits the element and all in it, in the order of the markup. `visit` gets what it has returned for the parent. It is
 * a loop, so that the depth of the markup is no limit.
 */
export function descend<State>(root: Element, start: State, visit: (element: Element, outer: State) => State): void {
  const stack: [Element, State][] = [[root, start]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const inside = visit(...next);
    for (const child of next[0].children.toReversed()) stack.push([child, inside]);
  }
}

export function elementsIn(root: Element): Element[] {
  const all: Element[] = [];
  descend(root, undefined, (element) => void all.push(element));
  return all;
}

export const DATA_TYPE_NAMES: readonly string[] = ['x:datatype', 'x:data-type'];

export function findDataType({ attributes }: Element): Attribute | undefined {
  return attributes.find(({ name }) => DATA_TYPE_NAMES.includes(name.text));
}

/** The module that the value of an `x:DataType` names, if it names one. */
export function specifierOf(value: string): string | undefined {
  const hash = value.lastIndexOf('#');
  return value.slice(0, Math.max(0, hash)).trim() || undefined;
}

export const HOST: string = 'x:host';
export const NAME: string = 'x:name';
export const CONTROL_TEMPLATE: string = 'x:controltemplate';

export function isControlTemplate(element: Element): boolean {
  return element.tag === 'template' && !!findAttribute(element, CONTROL_TEMPLATE);
}

/** The `<template>`s around an element, the innermost first. */
export function templatesAround({ parent }: Element): Element[] {
  const found: Element[] = [];
  for (let each = parent; each; each = each.parent) if (each.tag === 'template') found.push(each);
  return found;
}

/** False for what is in an `x:ControlTemplate`, which belongs to the control that gets it. */
export function isOwnElement(element: Element): boolean {
  return !templatesAround(element).some(isControlTemplate);
}
