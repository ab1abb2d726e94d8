// The project's custom elements, declared for `createElement` and for JSX.
import { problemAt } from '../compile.js';
import type { Problem } from '../problems.js';
import { importedName, relativeSpecifier } from '../project/files.js';
import type { ClassFacts, Definition } from '../survey/facts.js';
import type { Survey } from '../survey/survey.js';
import { positionsIn } from '../text.js';
import { block } from './print.js';
import { quote } from './syntax.js';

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
  owner: ClassFacts | undefined;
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

function printProps({ type, owner }: NamedElement, survey: Survey): string {
  const { properties = [], classes = [] } = owner ? survey.lineageOf(owner) : {};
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
    owner,
  });
  if (owner?.exportName) return from(relativeSpecifier(folder, importedName(owner.file)), owner.exportName);
  const isLibrarys = !owner && reference && 'specifier' in reference && !reference.specifier.startsWith('.');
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
