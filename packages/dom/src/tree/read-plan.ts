// Reads a template's content into a plan.
import { isCustom } from '../core/members.js';
import { ownerTagOf } from '../core/names.js';
import { native, tagOf } from '../core/native.js';
import { contentOfTemplate, type Part, type Plan } from '../templates/plan.js';
import { bindAttributesOf, readAttribute } from './read-attribute.js';
import { bindsContext } from './regions.js';

/** Each of these decides at run time what its attributes mean, or which context its descendants have. */
function isUnforeseeable(element: Element): boolean {
  const dom = native(element);
  return (
    isCustom(element) ||
    !!dom.shadowRoot ||
    bindsContext(element) ||
    dom.getAttributeNames().some(ownerTagOf) ||
    dom.matches('selectedcontent, [bind\\:type], [bind\\:attr\\.type]')
  );
}

/** A template inside another is left empty, or each copy would clone its content in vain. */
function takeContent(element: Element): Plan | undefined {
  if (!native(element).matches('template:is([bind\\:each], [bind\\:if])')) return undefined;
  const content = contentOfTemplate(element);
  const taken = content.ownerDocument.createDocumentFragment();
  taken.append(content);
  return readPlan(taken);
}

/** It takes `content` for its own. */
export function readPlan(content: DocumentFragment): Plan {
  const only = content.childNodes.length === 1 ? content.firstElementChild : null;
  const model = only && tagOf(only) !== 'template' ? only : content;
  const steps: number[] = [];
  const parts: Part[] = [];
  const numbers: Map<Node, number> = new Map([[model, 0]]);
  const numberOf = (element: Node): number => {
    if (!numbers.has(element)) {
      const { previousElementSibling: sibling, parentNode } = native(element as Element);
      numbers.set(element, steps.push(sibling ? numberOf(sibling) * 2 : numberOf(parentNode!) * 2 + 1));
    }
    return numbers.get(element)!;
  };
  const visit = (element: Element): void => {
    if (isUnforeseeable(element)) return void parts.push({ place: numberOf(element) });
    const tag = tagOf(element);
    const children = tag === 'template' ? [] : [...native(element).children];
    const readings = bindAttributesOf(element).map((name) => readAttribute(element, name));
    // A select's value needs the values of its options.
    if (tag === 'select') children.forEach(visit);
    if (readings.length) parts.push({ place: numberOf(element), readings, plan: takeContent(element) });
    if (tag !== 'select') children.forEach(visit);
  };
  [...content.children].forEach(visit);
  const isPlain = parts.every(({ readings, plan }) => readings && plan?.isPlain !== false);
  const isInert = isPlain && !content.querySelector('[src], [srcset], [poster], [style], svg');
  return { model, localModel: isInert ? native(document).importNode(model, true) : undefined, steps, parts, isPlain };
}
