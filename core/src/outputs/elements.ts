// The project's custom elements, declared for `createElement` and for JSX.
import { problemAt } from '../model/compile.js';
import type { Problem } from '../findings/problems.js';
import { importedName, relativeSpecifier } from '../project/paths.js';
import type { Definition } from '../model/facts.js';
import type { Survey } from '../model/survey.js';
import { positionsIn } from '../project/text.js';
import { block } from '../model/generated/print.js';
import { quote } from '../model/generated/syntax.js';
import { describeJsx, type JsxLibrary, type NamedElement } from './jsx.js';

export interface ElementOptions {
  /** Adds each defined tag to `HTMLElementTagNameMap`. */
  elements?: boolean;
  /** Adds each defined tag, with its properties and events, to this library's JSX or templates. */
  jsx?: JsxLibrary | readonly JsxLibrary[];
  /** The same, but each library gets the file that is named here. */
  jsxEntries?: { readonly [Library in JsxLibrary]?: string };
}

export function nameElement(definition: Definition, survey: Survey, folder: string): NamedElement | undefined {
  const { tag, file, owner: reference } = definition;
  const owner = survey.resolve(file, reference);
  const from = (specifier: string, name: string): NamedElement => ({
    tag,
    lineage: survey.lineageOf(definition),
    type: `(typeof import(${quote(specifier)}))[${quote(name)}]`,
  });
  // What a mixin returns has no name.
  if (owner?.exportName && !('callee' in reference!))
    return from(relativeSpecifier(folder, importedName(owner.file)), owner.exportName);
  const isLibrarys =
    (!owner || owner.published) && reference && 'specifier' in reference && !reference.specifier.startsWith('.');
  return isLibrarys ? from(reference.specifier, reference.name) : undefined;
}

/** The blocks for a declaration file in `folder`. */
export function describeElements(
  survey: Survey,
  folder: string,
  { elements, jsx }: ElementOptions,
): { blocks: string[][]; warnings: Problem[] } {
  const named: NamedElement[] = [];
  const warnings: Problem[] = [];
  const declared = new Set([...survey.sources.values()].flatMap(({ declaredTags }) => declaredTags));
  for (const tag of [...survey.definitions.keys()].sort()) {
    const definition = survey.definitions.get(tag)!;
    const element = nameElement(definition, survey, folder);
    if (element) named.push(element);
    if (element || (declared.has(tag) && !jsx)) continue;
    const source = survey.sources.get(definition.file)!;
    const { line, column } = positionsIn(source.text)(definition.at);
    const message = `<${tag}> is not declared, since the declaration file cannot reach its class. Export the class.`;
    warnings.push(problemAt(source, { line, column: column - 1 }, 'unexported-element', message));
  }

  const tags = named
    .filter(({ tag }) => !declared.has(tag))
    .map(({ tag, type }) => `${quote(tag)}: ${type}['prototype'];`);
  const blocks: string[][] = elements ? [block('declare global', block('interface HTMLElementTagNameMap', tags))] : [];
  blocks.push(...describeJsx(named, [jsx ?? []].flat()));
  return { blocks: blocks.filter((lines) => lines.length), warnings };
}
