// Finds source files on the disk.
import path from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { refuse } from '../findings/problems.js';
import { isSource, statOf } from './paths.js';

export function requireSource(file: string): void {
  if (isSource(file) && statOf(file)?.isFile()) return;
  refuse('not-a-source', file, 'It is not a source file. Name a .ts, .tsx, .mts, .cts, .js, .jsx, .mjs or .cjs file.');
}

/** The files that a pattern matches, outside `node_modules` and the hidden folders that it does not name. */
export function findFiles(cwd: string, pattern: string): string[] {
  return globSync(pattern, { cwd, absolute: true, ignore: ['**/node_modules/**'] }).map((file) => path.normalize(file));
}

export function findSources(cwd: string, pattern: string = '**/*'): string[] {
  return findFiles(cwd, pattern).filter(isSource);
}

/** The part of a pattern before its first wildcard, as an absolute path. */
export function baseOf(folder: string, pattern: string, isWild: (part: string) => boolean = isDynamicPattern): string {
  const parts = pattern.split('/');
  const wild = parts.findIndex((part) => part !== '' && isWild(part));
  return path.resolve(folder, wild < 0 ? pattern : parts.slice(0, wild).join('/'));
}
