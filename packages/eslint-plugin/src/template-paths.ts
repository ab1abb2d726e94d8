import { createRequire } from 'node:module';
import path from 'node:path';
import { didYouMean, labelOf, nearestName, templateOf, type ClassModel } from '@bindable-props/babel-plugin/tools';
import type * as Markup from '@bindable-props/dom/markup';
import { parseFragment, type DefaultTreeAdapterTypes as Html } from 'parse5';
import type { Finding } from './finding.js';
import type { WholeClass } from './whole-class.js';

type Grammar = typeof Markup;

/** What is between an element and the control: a row, which `$parent` leads out of, or a context, which nothing does. */
type Layer = 'row' | 'context';

/** The DOM package is an optional peer. A project that lacks it has no controls. */
function loadGrammar(filename: string): Grammar | undefined {
  for (const from of [import.meta.url, path.resolve(filename)]) {
    try {
      return createRequire(from)('@bindable-props/dom/markup') as Grammar;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'MODULE_NOT_FOUND' && code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
    }
  }
  return undefined;
}

function decodeEntity(entity: string): string {
  return (parseFragment(`<p a="${entity}">`).childNodes[0] as Html.Element).attrs[0]!.value;
}

/** The steps of an attribute's path, with offsets into its value. None if the markup is faulty, which `check` reports. */
function readSteps(value: string, grammar: Grammar): Markup.PathStep[] {
  const { HOLE } = grammar;
  try {
    const { path: word } = grammar.readValue(value, (code) => {
      throw new SyntaxError(code);
    });
    // The steps before the one that has a hole are still known.
    const known = word.text.includes(HOLE)
      ? word.text.slice(0, word.text.lastIndexOf('.', word.text.indexOf(HOLE)) + 1).slice(0, -1)
      : word.text;
    return grammar.stepsOf(known).map((step) => ({ ...step, start: word.start + step.start }));
  } catch {
    return [];
  }
}

/** The paths in a control's template that begin with a name which the control lacks. */
export function findUnknownPaths(owner: ClassModel, whole: WholeClass, code: string, filename: string): Finding[] {
  const grammar = whole.isControl ? loadGrammar(filename) : undefined;
  const pieces = templateOf(owner)?.pieces;
  if (!grammar || !pieces) return [];
  const template = grammar.joinPieces(code, pieces);
  const { names } = whole;
  const findings: Finding[] = [];

  const check = ({ text, offsets }: Markup.Located, around: Layer[]): void => {
    const steps = readSteps(text, grammar);
    let layers = around;
    for (; steps[0]?.key === '$parent'; steps.shift()) {
      if (!layers.includes('row')) return;
      layers = layers.slice(0, layers.lastIndexOf('row'));
    }
    const [step] = steps;
    if (!step || step.isIndex || layers.length) return;
    const { key: name, start } = step;
    // Browsers keep adding to these.
    if (names.includes(name) || grammar.kebabCase(name).startsWith('aria-')) return;
    const message = `${labelOf(owner, 'template')}: A binding reads "${name}", but the control has no such member. ${didYouMean(name, names)}Correct the path, or write bindingContext.${name} for the view model's.`;
    findings.push({
      start: offsets[start]!,
      end: offsets[start + name.length]!,
      message,
      offer: nearestName(name, names),
    });
  };

  const visit = (parent: Html.ParentNode, layers: Layer[]): void => {
    for (const element of parent.childNodes) {
      if (!('tagName' in element)) continue;
      const subject: Markup.Subject = {
        tag: element.tagName,
        attribute: (name) => element.attrs.find((each) => each.name === name)?.value ?? null,
        traits: [],
      };
      const members: string[] = [];
      for (const [name, { startOffset, endOffset }] of Object.entries(element.sourceCodeLocation?.attrs ?? {})) {
        if (!name.startsWith(grammar.PREFIX)) continue;
        check(grammar.decodeAttributeValue(grammar.slice(template, startOffset, endOffset), decodeEntity), layers);
        const row = grammar.findRow(subject, name.slice(grammar.PREFIX.length), 0);
        members.push(row.member || row.kind);
      }
      const inside: Layer[] = members.includes('bindingContext') ? [...layers, 'context'] : [...layers];
      if (members.includes('each')) inside.push('row');
      // Any other template is stamped by code, in a context that the file does not show.
      if (element.tagName !== 'template' || members.includes('each') || members.includes('if'))
        visit('content' in element ? element.content : element, inside);
    }
  };
  visit(parseFragment(template.text, { sourceCodeLocationInfo: true }), []);
  return findings;
}
