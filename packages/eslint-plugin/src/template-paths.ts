import { didYouMean, labelOf, nearestName, type ClassModel } from '@bindable-props/babel-plugin/tools';
import type { types as t } from '@babel/core';
import { parseFragment, type DefaultTreeAdapterTypes as Html } from 'parse5';
import type { Finding } from './finding.js';
import type { WholeClass } from './whole-class.js';

/** What is between an element and the control: a row, which `$parent` leads out of, or a context, which nothing does. */
type Layer = 'row' | 'context';

/** An attribute up to the end of its path's first name after any `$parent`s. */
const FIRST_STEP: RegExp =
  /^[^=]+=\s*\\?['"]?\s*(?:Path\s*=\s*)?!?\s*((?:\$parent\s*\.\s*)*)([\p{ID_Continue}$]+)(?![\p{ID_Continue}$]|\s*=|\0)/u;

/** The template's source text, with `\0` for each character of a `${…}`, and where that begins. */
function readTemplate({ members }: ClassModel, code: string): [text: string, start: number] | undefined {
  let value = (
    members.find(({ name, isStatic }) => isStatic && name === 'template')?.node as t.ClassProperty | undefined
  )?.value;
  if (value?.type === 'TaggedTemplateExpression') value = value.quasi;
  if (value?.type !== 'TemplateLiteral' && value?.type !== 'StringLiteral') return undefined;
  const start = value.start! + 1;
  if (value.type === 'StringLiteral') return [code.slice(start, value.end! - 1), start];
  let text = '';
  for (const part of value.quasis) text = text.padEnd(part.start! - start, '\0') + code.slice(part.start!, part.end!);
  return [text, start];
}

/** The paths in a control's template that begin with a name which the control lacks. */
export function findUnknownPaths(owner: ClassModel, { names, isControl }: WholeClass, code: string): Finding[] {
  const [text, offset] = (isControl && readTemplate(owner, code)) || [];
  if (!text) return [];
  const findings: Finding[] = [];

  const check = (start: number, end: number, around: Layer[]): void => {
    const [whole, parents, name] = FIRST_STEP.exec(text.slice(start, end)) ?? [];
    if (!name || names.includes(name) || /^(aria[A-Z]|\$parent$)/.test(name)) return;
    let layers = around;
    for (let hops = parents!.split('$parent').length - 1; hops; hops--) {
      if (!layers.includes('row')) return;
      layers = layers.slice(0, layers.lastIndexOf('row'));
    }
    if (layers.length) return;
    const message = `${labelOf(owner, 'template')}: A binding reads "${name}", but the control has no such member. ${didYouMean(name, names)}Correct the path, or write bindingContext.${name} for the view model's.`;
    const stop = offset! + start + whole!.length;
    findings.push({ start: stop - name.length, end: stop, message, offer: nearestName(name, names) });
  };

  const visit = (parent: Html.ParentNode, layers: Layer[]): void => {
    for (const element of parent.childNodes) {
      if (!('tagName' in element)) continue;
      const attributes = Object.entries(element.sourceCodeLocation?.attrs ?? {}).filter(([name]) =>
        name.startsWith('bind:'),
      );
      for (const [, { startOffset, endOffset }] of attributes) check(startOffset, endOffset, layers);
      const has = (wanted: string): boolean => attributes.some(([name]) => name.replaceAll('-', '') === wanted);
      const inside: Layer[] = has('bind:bindingcontext') ? [...layers, 'context'] : layers;
      // Any other template is stamped by code, in a context that the file does not show.
      if (!('content' in element)) visit(element, inside);
      else if (has('bind:each') || has('bind:if'))
        visit(element.content, has('bind:each') ? [...inside, 'row'] : inside);
    }
  };
  visit(parseFragment(text, { sourceCodeLocationInfo: true }), []);
  return findings;
}
