// A file as TypeScript gets it in memory: a page as its generated code, and a source with what the plugin would add.
import { fileURLToPath } from 'node:url';
import type { Span } from '../findings/finding.js';
import type { Source } from '../model/compile.js';
import type { SourceFacts } from '../model/facts.js';
import type { PageFacts } from '../model/page.js';
import { withSlashes } from '../project/paths.js';
import { generate } from '../rules/markup/generate.js';
import { aliasOf, type Knowledge } from '../rules/markup/knowledge.js';
import type { Generated } from '../rules/markup/output.js';
// Only generated code uses these. The import has the build put them beside this file.
import type {} from '../rules/markup/types/index.js';
import { importRules } from '../rules/markup/writer.js';

export const RULES_IMPORT: string = importRules(
  withSlashes(fileURLToPath(new URL('../rules/markup/types/index.js', import.meta.url))),
);

export const PAGE_ENDING: string = '.bindable.ts';

export interface VirtualOptions {
  /** Whether the markup in a file is to be checked. */
  isSelected(file: string): boolean;
  readonly isForEditor: boolean;
}

interface Insertion {
  /** In the original. */
  readonly at: number;
  readonly text: string;
  /** What it was made from. */
  readonly origin?: Span;
  /** Its `base` is where the generated code begins in `text`. */
  readonly unit?: Unit;
}

/** The code for one page or template. */
export interface Unit {
  /** The file that has the markup. For an imported template, that is not the control's. */
  readonly source: Source;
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
    this.name = withSlashes(name);
    let text = '';
    let done = 0;
    for (const insertion of insertions.toSorted((first, second) => first.at - second.at)) {
      text += kept.slice(done, (done = insertion.at));
      this.#insertions.push([insertion, text.length]);
      if (insertion.unit) this.units.push({ ...insertion.unit, base: text.length + insertion.unit.base });
      text += insertion.text;
    }
    this.text = text + kept.slice(done);
  }

  /** Where an offset of a source is in the virtual text. */
  toVirtual(offset: number): number {
    return this.#insertions.reduce((sum, [{ at, text }]) => sum + (at <= offset ? text.length : 0), offset);
  }

  /** Whether the user has not written what stands at this offset of the virtual text. */
  isInserted(offset: number): boolean {
    return this.#insertions.some(([{ text }, at]) => at <= offset && offset < at + text.length);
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

export function virtualPage(page: PageFacts, knowledge: Knowledge, isForEditor: boolean): VirtualFile {
  const { file, text, located } = page;
  const generated = generate(located, { knowledge, file, isForEditor });
  const unit: Unit = { source: page, generated, base: RULES_IMPORT.length };
  return new VirtualFile(file, text, file + PAGE_ENDING, '', [{ at: 0, text: RULES_IMPORT + generated.text, unit }]);
}

/** Code inside its class can name a class that is not exported. */
export function virtualSource(
  source: SourceFacts,
  knowledge: Knowledge,
  { isSelected, isForEditor }: VirtualOptions,
): VirtualFile {
  const { file, text } = source;
  const insertions: Insertion[] = [];
  for (const control of source.classes) {
    const { bodyEnd: at, placeholders, template } = control;
    insertions.push(...placeholders.map(({ text: line, origin }) => ({ at, text: `\n;\n${line}\n`, origin })));
    if (!template || ![file, knowledge.templates.importedFileOf(control) ?? file].some(isSelected)) continue;
    const markup = knowledge.templates.markupOf(control);
    const generated = generate(markup?.located, { knowledge, control, file: markup?.file ?? file, isForEditor });
    const opening = '\n;static {\n';
    const holder = markup && markup.file !== file ? { file: markup.file, text: markup.located.text } : source;
    insertions.push({
      at,
      text: `${opening}${generated.text}}\n`,
      unit: { source: holder, generated, base: opening.length },
    });
  }
  const aliases = source.definitions.flatMap((each) =>
    each.expression ? `export const ${aliasOf(each)} = ${each.expression};\n` : [],
  );
  const imports = insertions.some(({ unit }) => unit) ? RULES_IMPORT : '';
  if (imports || aliases.length) insertions.push({ at: text.length, text: `\n;${imports}${aliases.join('')}` });
  return new VirtualFile(file, text, file, text, insertions);
}
