// Source files on the disk.
import fs from 'node:fs';
import path from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { refuse } from '../problems.js';

export function isSource(file: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/.test(file) && !/\.d\.([cm]?ts|[^./\\]+\.ts)$/.test(file);
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch {
    return undefined;
  }
}

export function requireSource(file: string): void {
  if (isSource(file) && statOf(file)?.isFile()) return;
  refuse('not-a-source', file, 'It is not a source file. Name a .ts, .tsx, .mts, .cts, .js, .jsx, .mjs or .cjs file.');
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** The sources that a pattern matches, outside `node_modules` and hidden folders. */
export function findSources(cwd: string, pattern: string = '**/*'): string[] {
  return globSync(pattern, { cwd, absolute: true, ignore: ['**/node_modules/**'] })
    .filter(isSource)
    .map((file) => path.normalize(file));
}

/** The part of a pattern before its first wildcard, as an absolute path. */
export function baseOf(folder: string, pattern: string, isWild: (part: string) => boolean = isDynamicPattern): string {
  const parts = pattern.split('/');
  const wild = parts.findIndex((part) => part !== '' && isWild(part));
  return path.resolve(folder, wild < 0 ? pattern : parts.slice(0, wild).join('/'));
}

/** The name under which TypeScript imports a source: `a.js` for `a.ts` and `a.tsx`, `a.mjs` for `a.mts`. */
export function importedName(file: string): string {
  return file.replace(/\.([cm]?)[jt]sx?$/, '.$1js');
}

/** Whether TypeScript passes over this JavaScript file for a typed one of the same name. */
export function hasTypedTwin(file: string): boolean {
  const [, stem, format] = /^(.*)\.([cm]?)jsx?$/s.exec(file) ?? [];
  return !!stem && [`.${format}ts`, `.${format}tsx`, `.d.${format}ts`].some((ending) => fs.existsSync(stem + ending));
}

export function relativeSpecifier(folder: string, file: string): string {
  const relative = path.relative(folder, file).replaceAll(path.sep, '/');
  return /^\.\.(\/|$)/.test(relative) ? relative : `./${relative}`;
}
