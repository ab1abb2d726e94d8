// Which of TypeScript's answers from the last run still hold. In doubt, an answer is asked for again.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { Survey } from '../model/survey.js';
import { findSource, possibleImports } from '../project/imports.js';
import { isInstalled, statOf } from '../project/paths.js';
import { Answers } from './inquiry.js';
import type { Overlay } from './overlay.js';
import { PAGE_ENDING, type Unit, type VirtualFile } from './virtual-file.js';

/** Whether a source may declare types that other files see without importing it. */
function mayBeGlobal(text: string): boolean {
  return /\bdeclare\s+(global|module)\b/.test(text) || !/^\s*(import|export)\b/m.test(text);
}

/** A source's text, or else what changes when the file does. */
function stampOf(file: string, { survey, emptied }: Overlay): string {
  const text = survey.sources.get(file)?.text;
  if (text !== undefined || emptied.has(file)) return text ?? '';
  const stats = statOf(file);
  return `${stats?.mtimeMs} ${stats?.size}`;
}

/** The sources that these imports lead to. Null stands for an import that only TypeScript may be able to follow. */
function sourcesAt(specifiers: Iterable<string>, importer: string, { world }: Survey): (string | null)[] {
  return [...specifiers].flatMap((specifier): (string | null)[] => {
    if (path.isAbsolute(specifier)) return [findSource(path.normalize(specifier)) ?? null];
    const destination = world.modules.resolve(specifier, importer);
    if (!destination) return isBuiltin(specifier) ? [] : [null];
    return destination.kind === 'source' ? [destination.file] : [];
  });
}

/** The changed sources, and all that import one of them, however indirectly. Undefined if any file's types may differ. */
function findAffected(
  changed: readonly string[],
  files: readonly string[],
  { survey, emptied }: Overlay,
): Set<string | null> | undefined {
  const importers: Map<string | null, string[]> = new Map();
  for (const file of files.filter((each) => !isInstalled(each) && !emptied.has(each))) {
    const text = survey.sources.get(file)?.text ?? survey.world.read(file) ?? '';
    const specifiers = possibleImports(text).filter(
      (each) => survey.sources.has(file) || !each.startsWith('@bindable-props/'),
    );
    for (const imported of sourcesAt(specifiers, file, survey)) {
      if (!importers.has(imported)) importers.set(imported, []);
      importers.get(imported)!.push(file);
    }
  }
  const affected: Set<string | null> = new Set([null, ...changed]);
  for (const file of affected) {
    const text = file === null ? undefined : survey.sources.get(file)?.text;
    if (file !== null && (text === undefined || mayBeGlobal(text))) return undefined;
    for (const importer of importers.get(file) ?? []) affected.add(importer);
  }
  return affected;
}

/** It serves one tsconfig. */
export class Memory {
  #settings: string | undefined;
  #stamps: Map<string, string> = new Map();
  /** By a unit's place and code. */
  #answers: Map<string, Answers> = new Map();

  /** Call it once for each run. `settings` stands for all that decides how TypeScript reads the files. */
  open(
    settings: string,
    fileNames: readonly string[],
    overlay: Overlay,
  ): (virtual: VirtualFile, unit: Unit) => Answers {
    const [stamps, earlier] = [this.#stamps, this.#answers];
    const files = fileNames.filter((file) => !file.endsWith(PAGE_ENDING)).map(path.normalize);
    this.#stamps = new Map(files.map((file) => [file, stampOf(file, overlay)]));
    this.#answers = new Map();
    const changed = files.filter((file) => stamps.get(file) !== this.#stamps.get(file));
    // A file that comes or goes may change where any import leads.
    const isComparable =
      settings === this.#settings &&
      stamps.size === this.#stamps.size &&
      changed.every((file) => stamps.has(file) && !mayBeGlobal(stamps.get(file)!));
    const affected = !isComparable ? undefined : changed.length ? findAffected(changed, files, overlay) : new Set();
    this.#settings = settings;

    return ({ file, units }, unit) => {
      const { generated } = unit;
      const holds =
        affected && ![file, ...sourcesAt(generated.modules, file, overlay.survey)].some((each) => affected.has(each));
      // Two controls of one file may have the same code, in which `this` differs.
      const key = `${file}\0${units.indexOf(unit)}\0${generated.text}`;
      this.#answers.set(key, (holds && earlier.get(key)) || new Answers());
      return this.#answers.get(key)!;
    };
  }
}
