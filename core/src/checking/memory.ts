// Which of TypeScript's answers from the last run still hold. In doubt, an answer is asked for again.
import { statOf } from '../project/paths.js';
import { findDependents, readsAny, realFilesOf, type Imported } from './dependents.js';
import { Answers } from './inquiry.js';
import type { Overlay } from './overlay.js';
import type { Unit, VirtualFile } from './virtual-file.js';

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

/** The changed sources and their dependents. Undefined if any file's types may differ. */
function findAffected(
  changed: readonly string[],
  files: readonly string[],
  overlay: Overlay,
): Set<Imported> | undefined {
  const affected = findDependents([null, ...changed], files, overlay);
  const mayAffectAll = (file: Imported): boolean => {
    if (file === null) return false;
    const text = overlay.survey.sources.get(file)?.text;
    return text === undefined || mayBeGlobal(text);
  };
  return [...affected].some(mayAffectAll) ? undefined : affected;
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
    const files = realFilesOf(fileNames);
    this.#stamps = new Map(files.map((file) => [file, stampOf(file, overlay)]));
    this.#answers = new Map();
    const changed = files.filter((file) => stamps.get(file) !== this.#stamps.get(file));
    // A file that comes or goes may change where any import leads.
    const isComparable =
      settings === this.#settings &&
      stamps.size === this.#stamps.size &&
      changed.every((file) => stamps.has(file) && !mayBeGlobal(stamps.get(file)!));
    const affected = !isComparable
      ? undefined
      : changed.length
        ? findAffected(changed, files, overlay)
        : new Set<Imported>();
    this.#settings = settings;

    return ({ file, units }, unit) => {
      const { generated } = unit;
      const holds = affected && !readsAny(unit, file, affected, overlay.survey);
      // Two controls of one file may have the same code, in which `this` differs.
      const key = `${file}\0${units.indexOf(unit)}\0${generated.text}`;
      this.#answers.set(key, (holds && earlier.get(key)) || new Answers());
      return this.#answers.get(key)!;
    };
  }
}
