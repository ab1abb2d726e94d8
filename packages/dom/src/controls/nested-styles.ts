// A `<style>` inside a condition or a list of a control's template. A strict Content-Security-Policy would block it.
import { contentOfTemplate } from '../templates/plan.js';

/** The browser leaves a `<style>` alone whose type is not CSS. This type is followed by the number of a sheet. */
const TYPE: string = 'bindable-props/';

function nestedIn(content: DocumentFragment): HTMLStyleElement[] {
  const templates = content.querySelectorAll<HTMLTemplateElement>('template:is([bind\\:each], [bind\\:if])');
  return [...templates].flatMap((template) => {
    const inner = contentOfTemplate(template);
    return [...inner.querySelectorAll('style'), ...nestedIn(inner)];
  });
}

/** Turns each such element into a marker, and returns them. One that is bound or has an import needs to stay as it is. */
export function markNestedStyles(content: DocumentFragment): HTMLStyleElement[] {
  const styles = nestedIn(content).filter((style) => !/@import| bind:| type=/.test(style.outerHTML));
  styles.forEach((style, index) => style.setAttribute('type', TYPE + index));
  return styles;
}

export function isStamped(root: ShadowRoot, index: number): boolean {
  return !!root.querySelector(`style[type="${TYPE}${index}"]`);
}
