// The project's custom elements, declared for the templates of a framework.
import { block } from '../model/generated/print.js';
import { quote } from '../model/generated/syntax.js';
import type { Lineage } from '../model/lineage.js';

export type JsxLibrary = 'react' | 'preact' | 'vue';

export interface NamedElement {
  tag: string;
  /** The type of its class. */
  type: string;
  lineage: Lineage;
}

/** A descriptor shows a property that was made by hand, or that comes from a library's class. */
const SHARED_TYPES: string[] = [
  'type DescribedNames<Class, Name> = Name extends string',
  '  ? `${Capitalize<Name>}Property` extends keyof Class',
  '    ? Name',
  '    : never',
  '  : never;',
  '',
  'type EventsIn<Member> = Member extends { declaredEvents: infer Events } ? Events : never;',
  'type DeclaredEvents<Instance, Events = EventsIn<Instance[keyof Instance & symbol]>> = [Events] extends [never] ? {} : Events;',
];

const PARAMETERS: string[] = [
  '  Class extends { prototype: HTMLElement },',
  '  Writable extends string,',
  '  ReadOnly extends string,',
  "  Instance extends HTMLElement = Class['prototype'],",
  '  Name extends keyof Instance = Exclude<Writable | DescribedNames<Class, keyof Instance>, ReadOnly> & keyof Instance,',
  '  Events = DeclaredEvents<Instance>,',
];

const ATTRIBUTES: Record<JsxLibrary, string> = {
  react: "import('react').DetailedHTMLProps<import('react').HTMLAttributes<Instance>, Instance>",
  preact: "import('preact').HTMLAttributes<Instance>",
  vue: "import('vue').HTMLAttributes & import('vue').PublicProps",
};

/** `ontoggled` in React and Preact, which take any such listener. Vue makes `onToggled` of `@toggled`. */
function printListeners(library: JsxLibrary): string[] {
  const name = library === 'vue' ? 'Capitalize<Camel<Type & string>>' : 'Type & string';
  const declared = `  { [Type in keyof Events as \`on\${${name}}\`]?: (event: CustomEvent<Events[Type]>) => void }`;
  return library === 'vue'
    ? [`${declared};`]
    : [`${declared} &`, '  { [listener: `on${Lowercase<string>}`]: ((event: CustomEvent) => void) | undefined };'];
}

function printProps(
  { type, lineage: { properties, classes } }: NamedElement,
  library: JsxLibrary,
  alias: string,
): string {
  const names = (isReadOnly: boolean): string =>
    properties.flatMap((each) => (each.isReadOnly === isReadOnly ? quote(each.name) : [])).join(' | ') || 'never';
  const props = `${alias}<${type}, ${names(false)}, ${names(true)}>`;
  const { isFormField, formProperty } = classes.find((each) => each.isFormField) ?? {};
  if (!isFormField) return props;
  // `v-model` sets `value`, or with `type="checkbox"` sets `checked`.
  const isModel = library === 'vue' && (formProperty === 'value' || formProperty === 'checked');
  const model = isModel
    ? `; 'onUpdate:modelValue'?: (value: never) => void; modelValue?: ${type}['prototype'][${quote(formProperty)}]${formProperty === 'checked' ? "; type?: 'checkbox'" : ''}`
    : '';
  return `${props} & { name?: string; disabled?: boolean${model} }`;
}

/** The blocks that declare the elements for these libraries. */
export function describeJsx(elements: NamedElement[], libraries: readonly JsxLibrary[]): string[][] {
  if (!elements.length || !libraries.length) return [];
  const blocks = libraries.flatMap((library): string[][] => {
    const alias = `${library[0]!.toUpperCase()}${library.slice(1)}Props`;
    const types = [
      `import type {} from '${library}';`,
      '',
      ...(library === 'vue'
        ? [
            'type Camel<Text extends string> = Text extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<Camel<Tail>>}` : Text;',
            '',
          ]
        : []),
      `type ${alias}<`,
      ...PARAMETERS,
      `> = Omit<${ATTRIBUTES[library]}, Name> &`,
      '  Partial<Pick<Instance, Name>> &',
      ...printListeners(library),
    ];
    const members = elements.map((element): string => {
      const props = printProps(element, library, alias);
      return `${quote(element.tag)}: ${library === 'vue' ? `new () => ${element.type}['prototype'] & { $props: ${props} }` : props};`;
    });
    const inner =
      library === 'vue'
        ? block('interface GlobalComponents', members)
        : block('namespace JSX', block('interface IntrinsicElements', members));
    return [types, block(`declare module '${library}'`, inner)];
  });
  return [SHARED_TYPES, ...blocks];
}
