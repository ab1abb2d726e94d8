// The project's custom elements, declared for `createElement` and for JSX.
import { problemAt } from '../model/compile.js';
import type { Problem } from '../findings/problems.js';
import { importedName, relativeSpecifier } from '../project/paths.js';
import type { Definition } from '../model/facts.js';
import type { Survey } from '../model/survey.js';
import { positionsIn } from '../project/text.js';
import { block } from '../model/generated/print.js';
import { quote } from '../model/generated/syntax.js';

export type JsxLibrary = 'react' | 'preact';

export interface ElementOptions {
  /** Adds each defined tag to `HTMLElementTagNameMap`. */
  elements?: boolean;
  /** Adds each defined tag, with its properties, to this library's JSX. */
  jsx?: JsxLibrary;
}

interface NamedElement {
  tag: string;
  /** The type of its class. */
  type: string;
}

const ATTRIBUTES: Record<JsxLibrary, string> = {
  react: "import('react').DetailedHTMLProps<import('react').HTMLAttributes<Instance>, Instance>",
  preact: "import('preact').HTMLAttributes<Instance>",
};

/** A descriptor shows a property that was made by hand, or that comes from a library's class. */
function printJsxTypes(library: JsxLibrary): string[] {
  return [
    `import type {} from '${library}';`,
    '',
    'type DescribedNames<Class, Name> = Name extends string',
    '  ? `${Capitalize<Name>}Property` extends keyof Class',
    '    ? Name',
    '    : never',
    '  : never;',
    '',
    'type ElementProps<',
    '  Class extends { prototype: HTMLElement },',
    '  Writable extends string,',
    '  ReadOnly extends string,',
    "  Instance extends HTMLElement = Class['prototype'],",
    '  Name extends keyof Instance = Exclude<Writable | DescribedNames<Class, keyof Instance>, ReadOnly> & keyof Instance,',
    `> = Omit<${ATTRIBUTES[library]}, Name> &`,
    '  Partial<Pick<Instance, Name>> & { [listener: `on${Lowercase<string>}`]: (event: CustomEvent) => void };',
  ];
}

function printProps({ tag, type }: NamedElement, survey: Survey): string {
  const { properties, classes } = survey.lineageOf(survey.definitions.get(tag)!);
  const names = (isReadOnly: boolean): string =>
    properties.flatMap((each) => (each.isReadOnly === isReadOnly ? quote(each.name) : [])).join(' | ') || 'never';
  const field = classes.some(({ isFormField }) => isFormField) ? ' & { name?: string; disabled?: boolean }' : '';
  return `ElementProps<${type}, ${names(false)}, ${names(true)}>${field}`;
}

function nameElement(
  { tag, file, owner: reference }: Definition,
  survey: Survey,
  folder: string,
): NamedElement | undefined {
  const owner = survey.resolve(file, reference);
  const from = (specifier: string, name: string): NamedElement => ({
    tag,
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
  const props = named.map((element) => `${quote(element.tag)}: ${printProps(element, survey)};`);
  const blocks: string[][] = elements ? [block('declare global', block('interface HTMLElementTagNameMap', tags))] : [];
  if (jsx && props.length) {
    const inJsx = block('namespace JSX', block('interface IntrinsicElements', props));
    blocks.push(printJsxTypes(jsx), block(`declare module '${jsx}'`, inJsx));
  }
  return { blocks: blocks.filter((lines) => lines.length), warnings };
}
