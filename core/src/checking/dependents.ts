// Which source files, and which markup, depend on others.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { Survey } from '../model/survey.js';
import { findSource, possibleImports } from '../project/imports.js';
import { isInstalled } from '../project/paths.js';
import type { Overlay } from './overlay.js';
import { PAGE_ENDING, type Unit } from './virtual-file.js';

/** A source file. Null stands for an import that only TypeScript may be able to follow. */
export type Imported = string | null;

function sourcesAt(specifiers: Iterable<string>, importer: string, { world }: Survey): Imported[] {
  return [...specifiers].flatMap((specifier): Imported[] => {
    if (path.isAbsolute(specifier)) return [findSource(path.normalize(specifier)) ?? null];
    const destination = world.modules.resolve(specifier, importer);
    if (!destination) return isBuiltin(specifier) ? [] : [null];
    return destination.kind === 'source' ? [destination.file] : [];
  });
}

/** Of a program's files, those that are on the disk. */
export function realFilesOf(fileNames: readonly string[]): string[] {
  return fileNames.filter((file) => !file.endsWith(PAGE_ENDING)).map(path.normalize);
}

/** `starts`, and all of `files` that import one of them, however indirectly. */
export function findDependents(
  starts: Imported[],
  files: readonly string[],
  { survey, emptied }: Overlay,
): Set<Imported> {
  const importers: Map<Imported, string[]> = new Map();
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
  const dependents: Set<Imported> = new Set(starts);
  for (const file of dependents) for (const importer of importers.get(file) ?? []) dependents.add(importer);
  return dependents;
}

/** Whether the markup takes a type from one of `sources`. `file` is the one whose imports it uses. */
export function readsAny({ generated }: Unit, file: string, sources: ReadonlySet<Imported>, survey: Survey): boolean {
  return [file, ...sourcesAt(generated.modules, file, survey)].some((each) => sources.has(each));
}
