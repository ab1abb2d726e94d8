// A `<style>` inside a condition or a list of a control's template. A strict Content-Security-Policy would block it.
import { contentOfTemplate } from '../templates/plan.js';

/** An empty `<template>` takes the element's place, and has the number of its sheet in this attribute. */
const MARK: string = 'data-bindable-sheet';

function nestedIn(content: DocumentFragment): HTMLStyleElement[] {
  const templates = content.querySelectorAll<HTMLTemplateElement>('template:is([bind\\:each], [bind\\:if])');
  return [...templates].flatMap((template) => {
    const inner = contentOfTemplate(template);
    return [...inner.querySelectorAll('style'), ...nestedIn(inner)];
  });
}

/** Replaces each such element with a marker, and returns them. One that is bound or has an import needs to stay as it is. */
export function markNestedStyles(content: DocumentFragment): HTMLStyleElement[] {
  const styles = nestedIn(content).filter((style) => !/@import| bind:| type=/.test(style.outerHTML));
  styles.forEach((style, index): void => {
    const marker = content.ownerDocument.createElement('template');
    marker.setAttribute(MARK, `${index}`);
    style.replaceWith(marker);
  });
  return styles;
}

export function isStamped(root: ShadowRoot, index: number): boolean {
  return !!root.querySelector(`[${MARK}="${index}"]`);
}
