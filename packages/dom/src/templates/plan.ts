// A template is read once, into a plan. Each copy of it is cloned, and goes straight to its bound elements.
import { native } from '../core/native.js';
import type { Reading } from '../markup/directive.js';

export interface Part {
  /** The element's number among the nodes that a copy finds. */
  readonly place: number;
  /** Undefined if the element must be read anew in each copy, with all that is in it. */
  readonly readings?: Reading[];
  /** For a template inside, what it stamps. */
  readonly plan?: Plan | undefined;
}

export interface Plan {
  /** The content, or its only element: that saves each copy a fragment. */
  readonly model: DocumentFragment | Element;
  /** The same in the main document, where clones share their attributes. Undefined if it would load or run there. */
  readonly localModel: DocumentFragment | Element | undefined;
  /** How to get to each node from an earlier one: twice that one's number, and 1 more for a child than for a sibling. */
  readonly steps: number[];
  readonly parts: Part[];
  /** Whether all its elements, and those of the templates inside, are the browser's own and bound by the plan. */
  readonly isPlain: boolean;
}

export const PLAN: unique symbol = Symbol();

export type Planned = Element & { content?: DocumentFragment; [PLAN]?: Plan };

/** SVG gives a `<template>` no content, and React gives it children instead. Such children become its content. */
export function contentOfTemplate(template: Planned): DocumentFragment {
  const content = (template.content ??= native(document).createElement('template').content);
  content.append(...template.childNodes);
  return content;
}
