// The members that `x:Name` gives a control, for the declaration file.
import path from 'node:path';
import type { Element } from '../model/element.js';
import type { ClassFacts } from '../model/facts.js';
import { block } from '../model/generated/print.js';
import { isBindingName, memberKey, quote } from '../model/generated/syntax.js';
import type { Grammar } from '../model/grammar.js';
import { isControl } from '../model/lineage.js';
import type { Survey } from '../model/survey.js';
import { Templates } from '../model/templates.js';
import { positionsIn } from '../project/text.js';
import { importedName, relativeSpecifier } from '../project/paths.js';
import type { UnreachableClass } from './describe.js';
import { nameElement } from './elements.js';

/** Whether a source may have a template with names: in its own text, or in an HTML file that it imports. */
export function mayHaveNames(text: string): boolean {
  return /x:name|\.html?\b/i.test(text);
}

function typeOf({ tag, namespace }: Element, survey: Survey, folder: string): string {
  const definition = survey.definitions.get(tag);
  const own = definition && nameElement(definition, survey, folder);
  if (own) return `${own.type}['prototype']`;
  const kind = { html: 'HTML', svg: 'SVG', math: 'MathML' }[namespace];
  // Only TypeScript knows which tags it has types for.
  return `(${kind}ElementTagNameMap & Record<${quote(tag)}, ${kind}Element>)[${quote(tag)}]`;
}

/** Each as a member of an interface. One that the class declares itself is left out. */
function membersOf(owner: ClassFacts, templates: Templates, survey: Survey, folder: string): string[] {
  const named = templates.namedElementsOf(owner).filter(({ isInRow, name }) => !isInRow && /^[\w$]+$/.test(name));
  const declared = survey.lineageOf(owner).classes.flatMap(({ members }) => members.map(({ name }) => name));
  return [...new Set(named.map(({ name }) => name))]
    .filter((name) => !declared.includes(name))
    .map((name): string => {
      const namesakes = named.filter((each) => each.name === name);
      const types = namesakes.map(({ element }) => typeOf(element, survey, folder));
      if (namesakes.every(({ conditions }) => conditions.length)) types.push('null');
      return `readonly ${memberKey(name)}: ${[...new Set(types)].join(' | ')};`;
    });
}

/** The blocks for a declaration file in `folder`, and the classes that it cannot reach. */
export function describeNames(
  survey: Survey,
  folder: string,
  grammar: Grammar,
): { blocks: string[][]; unreachable: UnreachableClass[] } {
  const templates = new Templates(survey, grammar);
  const blocks: string[][] = [];
  const unreachable: UnreachableClass[] = [];
  for (const owner of survey.classes.filter((each) => each.template && isControl(survey.lineageOf(each)))) {
    const { file, exportName = 'default', typeParameters } = owner;
    const isReachable = exportName !== 'default' && isBindingName(exportName);
    const members = membersOf(owner, templates, survey, isReachable ? folder : path.dirname(file));
    if (isReachable) {
      const heading = `interface ${exportName}${typeParameters.length ? `<${typeParameters.join(', ')}>` : ''}`;
      blocks.push(
        block(`declare module ${quote(relativeSpecifier(folder, importedName(file)))}`, block(heading, members)),
      );
    } else if (members.length) {
      const place = positionsIn(survey.sources.get(file)!.text)(owner.start);
      const placeholders = members.map((member) => `declare ${member}`);
      unreachable.push({
        file,
        ...place,
        name: owner.name ?? '(anonymous class)',
        reason: 'it is not exported by name',
        placeholders,
        untyped: [],
      });
    }
  }
  return { blocks: blocks.filter(({ length }) => length), unreachable };
}
