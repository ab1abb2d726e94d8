// Which files belong to a project because another imports them.
import path from 'node:path';
import { isInside, isRelative, isSource, statOf } from './paths.js';
import { readText } from './text.js';

const IMPORT: RegExp =
  /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]|^\/\/\/\s*<reference\s+path\s*=\s*['"]([^'"\n]+)/gm;

/**
 * All that a file may import. Parsing every file would cost far more, so this also lists what stands in a comment. Use
 * it only where one module too many does no harm.
 */
export function possibleImports(text: string): string[] {
  return Array.from(
    text.matchAll(IMPORT),
    ([, specifier, reference]) => specifier ?? (isRelative(reference!) ? reference! : `./${reference}`),
  );
}

/** The source that an import of this absolute path leads to. */
export function findSource(target: string): string | undefined {
  const typed = target.replace(/\.([cm]?)jsx?$/, '.$1ts');
  const endings = ['.ts', '.tsx', '.js', '.jsx'];
  return [
    typed,
    `${typed}x`,
    target,
    ...endings.map((ending) => target + ending),
    ...endings.map((ending) => path.join(target, `index${ending}`)),
  ].find((file) => isSource(file) && statOf(file)?.isFile());
}

/** What a tsconfig says of imports. */
export interface ImportRules {
  /** The places that the tsconfig and the importer's package.json give for a specifier that is not relative. */
  aliases(specifier: string, importer: string): string[];
  /** The tsconfig's `rootDirs`, which relative imports see as one folder. */
  rootDirs: string[];
}

/** The absolute paths that a specifier may mean, apart from those in other packages. */
export function targetsOf(specifier: string, importer: string, { aliases, rootDirs }: ImportRules): string[] {
  if (!isRelative(specifier)) return aliases(specifier, importer);
  const target = path.resolve(path.dirname(importer), specifier);
  const own = rootDirs.filter((root) => isInside(root, target));
  return [target, ...own.flatMap((root) => rootDirs.map((other) => path.join(other, path.relative(root, target))))];
}

/**
 * The entry points and the sources that they reach, as tsc finds them: `include` and `exclude` do not stop an import.
 * `accepts` is whether tsc would read a file, if it met an import of it.
 */
export function followImports(
  entries: string[],
  rules: ImportRules & { accepts(file: string): boolean },
  read: (file: string) => string = readText,
): string[] {
  const found = new Set(entries);
  const tried: Set<string> = new Set();
  for (const importer of found) {
    for (const specifier of possibleImports(readOrSkip(importer, read))) {
      const targets = targetsOf(specifier, importer, rules);
      if (tried.size === tried.add(targets.join('\0')).size) continue;
      const file = targets.map(findSource).find(Boolean);
      if (file && rules.accepts(file)) found.add(file);
    }
  }
  return [...found];
}

/** A file that cannot be read is reported when it is described, together with all others. */
function readOrSkip(file: string, read: (file: string) => string): string {
  try {
    return read(file);
  } catch {
    return '';
  }
}
