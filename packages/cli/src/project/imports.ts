import path from 'node:path';
import { readText } from '../text.js';
import { isInside, isSource, statOf } from './files.js';

// Parsing every file would cost far more, and a match in a comment does no harm.
const RELATIVE_IMPORT: RegExp = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?(?:\/[^'"\n]*)?)['"]/g;

function resolveImport(importer: string, specifier: string): string | undefined {
  const target = path.resolve(path.dirname(importer), specifier);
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

/** The entry points, and the sources in `folder` that they reach through relative imports. */
export function followImports(entries: string[], folder: string): string[] {
  const found = new Set(entries);
  for (const importer of found) {
    for (const [, specifier] of readText(importer).matchAll(RELATIVE_IMPORT)) {
      const file = resolveImport(importer, specifier!);
      if (file && isInside(folder, file) && !path.relative(folder, file).includes('node_modules')) found.add(file);
    }
  }
  return [...found];
}
