// All that TypeScript gets in memory, in place of what is on the disk.
import path from 'node:path';
import { HEADER, problemsOf, readText, type MemberTrait, type Survey } from '@bindable-props/cli/tools';
import { Knowledge } from '../generate/knowledge.js';
import type { Span } from '../markup/html.js';
import { extrasOf, type Page } from './pages.js';
import { virtualPage, virtualSource, type VirtualFile } from './virtual-file.js';

export interface Declaration extends Span {
  readonly file: string;
}

export interface OverlayOptions {
  /** Whether a file's markup is to be checked. */
  isSelected(file: string): boolean;
  readonly isForEditor: boolean;
}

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
  readonly #survey: Survey;

  constructor(survey: Survey, pages: readonly Page[], { isSelected, isForEditor }: OverlayOptions) {
    this.#survey = survey;
    const knowledge = new Knowledge(survey, extrasOf(pages));
    for (const source of survey.sources.values()) {
      if (source.classes.length || source.definitions.length)
        this.files.set(
          source.file,
          virtualSource(source, isSelected(source.file) ? knowledge : undefined, isForEditor),
        );
    }
    for (const { file, text } of pages)
      if (isSelected(file)) this.files.set(file, virtualPage(file, text, knowledge, isForEditor));
  }

  /** By the names that TypeScript knows. A declaration file of ours may be stale, and is not needed. */
  texts(roots: readonly string[]): Map<string, string> {
    const stale = roots.filter(isDeclarationFile).map((file): [string, string] => [file, 'export {};\n']);
    return new Map([...stale, ...[...this.files.values()].map(({ name, text }): [string, string] => [name, text])]);
  }

  /** What all of a member's declarations have in common. Their places are those in the virtual files. */
  traitsOf(declarations: readonly Declaration[]): MemberTrait[] {
    const lists = declarations.map((declaration): MemberTrait[] => {
      const file = path.normalize(declaration.file);
      const span = this.files.get(file)?.toOriginal(declaration);
      const members = this.#survey.sources.get(file)?.classes.flatMap((owner) => owner.members) ?? [];
      return members.find(({ at }) => span && span.start <= at && at < span.end)?.traits ?? [];
    });
    return (lists[0] ?? []).filter((trait) => lists.every((list) => list.includes(trait)));
  }
}
