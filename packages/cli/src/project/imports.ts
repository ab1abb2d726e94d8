import path from 'node:path';
import { readText } from '../text.js';
import { isInside, isSource, statOf } from './files.js';

// Parsing every file would cost far more, and a match in a comment does no harm.
const IMPORT: RegExp =
  /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]|^\/\/\/\s*<reference\s+path\s*=\s*['"]([^'"\n]+)/gm;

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

export interface Resolution {
  /** The places that the tsconfig and the importer's package.json give for a specifier that is not relative. */
  aliases(specifier: string, importer: string): string[];
  /** The tsconfig's `rootDirs`, which relative imports see as one folder. */
  rootDirs: string[];
  /** Whether tsc would read the file, if it met an import of it. */
  accepts(file: string): boolean;
}

function inEachRoot(target: string, roots: string[]): string[] {
  const own = roots.filter((root) => isInside(root, target));
  return [target, ...own.flatMap((root) => roots.map((other) => path.join(other, path.relative(root, target))))];
}

/** The entry points and the sources that they reach, as tsc finds them: `include` and `exclude` do not stop an import. */
export function followImports(entries: string[], { aliases, rootDirs, accepts }: Resolution): string[] {
  const found = new Set(entries);
  const tried: Set<string> = new Set();
  for (const importer of found) {
    for (const [, specifier, reference] of readOrSkip(importer).matchAll(IMPORT)) {
      const isRelative = reference !== undefined || /^\.\.?(\/|$)/.test(specifier!);
      const targets = isRelative
        ? inEachRoot(path.resolve(path.dirname(importer), reference ?? specifier!), rootDirs)
        : aliases(specifier!, importer);
      if (tried.size === tried.add(targets.join('\0')).size) continue;
      const file = targets.map(findSource).find(Boolean);
      if (file && accepts(file)) found.add(file);
    }
  }
  return [...found];
}

/** A file that cannot be read is reported when it is described, together with all others. */
function readOrSkip(file: string): string {
  try {
    return readText(file);
  } catch {
    return '';
  }
}
