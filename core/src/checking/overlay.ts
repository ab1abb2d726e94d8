// All that TypeScript gets in memory, in place of what is on the disk.
import path from 'node:path';
import { problemsOf } from '../findings/problems.js';
import type { MemberTrait } from '../model/facts.js';
import { HEADER } from '../model/generated/print.js';
import type { ScriptedPage } from '../model/loading.js';
import { mayHaveMarkup } from '../model/page.js';
import type { Survey } from '../model/survey.js';
import { isInstalled } from '../project/paths.js';
import { readText } from '../project/text.js';
import { extrasOf, Knowledge } from '../rules/markup/knowledge.js';
import type { Declaration } from '../typescript/compiler.js';
import { virtualPage, virtualSource, type VirtualFile, type VirtualOptions } from './virtual-file.js';

/** Whether `bindable-props types` wrote it. */
export function isDeclarationFile(file: string): boolean {
  try {
    return /\.d\.[cm]?ts$|bindable-props\.ts$/.test(file) && readText(file).includes(HEADER);
  } catch (error) {
    problemsOf(error);
    return false;
  }
}

export class Overlay {
  /** By the user's file. */
  readonly files: Map<string, VirtualFile> = new Map();
  /** The declaration files of ours that `texts` has emptied. */
  readonly emptied: Set<string> = new Set();
  readonly survey: Survey;
  readonly knowledge: Knowledge;

  constructor(survey: Survey, pages: readonly ScriptedPage[], options: VirtualOptions) {
    this.survey = survey;
    const knowledge = (this.knowledge = new Knowledge(survey, extrasOf(pages)));
    for (const source of survey.sources.values())
      if (source.classes.length || source.definitions.length)
        this.files.set(source.file, virtualSource(source, knowledge, options));
    // An HTML file that a control imports is that control's template, and no page.
    const templates = new Set(survey.classes.map((owner) => knowledge.templates.importedFileOf(owner)));
    for (const { page } of pages)
      if (options.isSelected(page.file) && !templates.has(page.file) && mayHaveMarkup(page.text))
        this.files.set(page.file, virtualPage(page, knowledge, options.isForEditor));
  }

  /** By the names that TypeScript knows. A declaration file of ours may be stale, and is not needed, unless it is a library's. */
  texts(roots: readonly string[]): Map<string, string> {
    const stale = roots.filter((file) => !isInstalled(file) && isDeclarationFile(file));
    for (const file of stale) this.emptied.add(path.normalize(file));
    return new Map([
      ...stale.map((file): [string, string] => [file, 'export {};\n']),
      ...[...this.files.values()].map(({ name, text }): [string, string] => [name, text]),
    ]);
  }

  /** From a place that TypeScript gives to the one in the user's file. Generated code that has no origin leads to the start. */
  toOriginal(declaration: Declaration): Declaration {
    const file = path.normalize(declaration.file);
    const virtual = this.files.get(file);
    return {
      file,
      ...(virtual
        ? (virtual.toOriginal(declaration) ?? { start: 0, end: 0 })
        : { start: declaration.start, end: declaration.end }),
    };
  }

  /** What all of a member's declarations have in common. Their places are those in the user's files. */
  traitsOf(declarations: readonly Declaration[]): MemberTrait[] {
    const lists = declarations.map(({ file, start, end }): MemberTrait[] => {
      for (const owner of this.survey.sources.get(file)?.classes ?? []) {
        const member = owner.members.find(({ at }) => start <= at && at < end);
        if (member) return this.survey.traitsOf(owner, member);
      }
      return [];
    });
    return (lists[0] ?? []).filter((trait) => lists.every((list) => list.includes(trait)));
  }
}
