// A file as TypeScript gets it in memory: a page as its generated code, and a source with what the plugin would add.
import { fileURLToPath } from 'node:url';
import type { SourceFacts } from '@bindable-props/cli/tools';
import { joinPieces, locate } from '@bindable-props/dom/markup';
import { generate } from '../generate/generate.js';
import { aliasOf, type Knowledge } from '../generate/knowledge.js';
import type { Generated } from '../generate/output.js';
import { importRules } from '../generate/writer.js';
import type { Span } from '../markup/html.js';

export const RULES_IMPORT: string = importRules(
  fileURLToPath(new URL('../rules.js', import.meta.url)).replaceAll('\\', '/'),
);

const PAGE_ENDING: string = '.bindable.ts';

interface Insertion {
  /** In the original. */
  readonly at: number;
  readonly text: string;
  /** What it was made from. */
  readonly origin?: Span;
  /** Generated code, and where that begins in `text`. */
  readonly markup?: [Generated, number];
}

export interface Unit {
  readonly generated: Generated;
  /** Where its text begins in the virtual file. */
  readonly base: number;
}

export class VirtualFile {
  /** The user's file, and its text. */
  readonly file: string;
  readonly original: string;
  /** The name under which TypeScript knows it. */
  readonly name: string;
  readonly text: string;
  readonly units: Unit[] = [];
  /** With the place of each in the virtual text. */
  readonly #insertions: [Insertion, number][] = [];

  /** `kept` is what stays of the original. */
  constructor(file: string, original: string, name: string, kept: string, insertions: Insertion[]) {
    this.file = file;
    this.original = original;
    this.name = name.replaceAll('\\', '/');
    let text = '';
    let done = 0;
    for (const insertion of insertions.toSorted((first, second) => first.at - second.at)) {
      text += kept.slice(done, (done = insertion.at));
      this.#insertions.push([insertion, text.length]);
      if (insertion.markup)
        this.units.push({ generated: insertion.markup[0], base: text.length + insertion.markup[1] });
      text += insertion.text;
    }
    this.text = text + kept.slice(done);
  }

  /** Where a part of the virtual text comes from. Undefined if from nothing that the user has written. */
  toOriginal({ start, end }: Span): Span | undefined {
    let added = 0;
    let span: Span | undefined;
    for (const [{ text, origin }, at] of this.#insertions) {
      if (at <= start && start < at + text.length) return origin;
      if (at > start) span ??= { start: start - added, end: 0 };
      if (at < end) added += text.length;
    }
    return { start: span?.start ?? start - added, end: end - added };
  }
}

export function virtualPage(file: string, text: string, knowledge: Knowledge, isForEditor: boolean): VirtualFile {
  const generated = generate(locate(text), { knowledge, isForEditor });
  const insertion: Insertion = { at: 0, text: RULES_IMPORT + generated.text, markup: [generated, RULES_IMPORT.length] };
  return new VirtualFile(file, text, file + PAGE_ENDING, '', [insertion]);
}

/** Code inside its class can name a class that is not exported. Without `knowledge`, templates are left unchecked. */
export function virtualSource(
  source: SourceFacts,
  knowledge: Knowledge | undefined,
  isForEditor: boolean,
): VirtualFile {
  const { file, text } = source;
  const insertions: Insertion[] = [];
  for (const control of source.classes) {
    const { bodyEnd: at, placeholders, template } = control;
    insertions.push(...placeholders.map(({ text: line, origin }) => ({ at, text: `\n;\n${line}\n`, origin })));
    if (!template || !knowledge) continue;
    const generated = generate(template.pieces && joinPieces(text, template.pieces), {
      knowledge,
      control,
      isForEditor,
    });
    const opening = '\n;static {\n';
    insertions.push({ at, text: `${opening}${generated.text}}\n`, markup: [generated, opening.length] });
  }
  const aliases = source.definitions.flatMap((each) =>
    each.expression ? `export const ${aliasOf(each)} = ${each.expression};\n` : [],
  );
  const imports = insertions.some(({ markup }) => markup) ? RULES_IMPORT : '';
  if (imports || aliases.length) insertions.push({ at: text.length, text: `\n;${imports}${aliases.join('')}` });
  return new VirtualFile(file, text, file, text, insertions);
}
