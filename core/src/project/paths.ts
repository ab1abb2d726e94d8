// The names of source files, and the ways between them.
import fs from 'node:fs';
import path from 'node:path';

export function isSource(file: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/.test(file) && !/\.d\.([cm]?ts|[^./\\]+\.ts)$/.test(file);
}

export function isPage(file: string): boolean {
  return /\.html?$/i.test(file);
}

export function isInstalled(file: string): boolean {
  return file.split(/[\\/]/).includes('node_modules');
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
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

/** As TypeScript names files, and so that a sorted list is the same on every machine. */
export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}
