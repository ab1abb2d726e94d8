// Modules that a bundle imports and does not contain. They may pass our decorators on all the same.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { RUNTIME } from '@bindable-props/babel-plugin/tools';

/** The script that Node would load. A bundler also takes `./a.js` for `./a.ts`. */
export function resolveOutside(specifier: string, importer: string): string | undefined {
  for (const each of [specifier, specifier.replace(/\.([cm]?)js$/, '.$1ts'), `${specifier}.ts`]) {
    try {
      const file = createRequire(importer).resolve(each);
      return /\.[cm]?[jt]sx?$/.test(file) && path.isAbsolute(file) ? file : undefined;
    } catch {
      // What cannot be found is the bundler's to report.
    }
  }
  return undefined;
}

function packageNameIn(folder: string): string | undefined {
  try {
    return (JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as { name?: string }).name;
  } catch {
    // The package begins further up.
    return undefined;
  }
}

/**
 * Returns a test of whether a file belongs to the runtime's package, under whatever name it was imported. It looks into
 * each folder once, so it serves one build only.
 */
export function createRuntimeTest(): (file: string) => boolean {
  const byFolder: Map<string, boolean> = new Map();
  return function isInRuntime(file: string): boolean {
    const folder = path.dirname(file);
    if (!byFolder.has(folder)) {
      const name = packageNameIn(folder);
      byFolder.set(folder, name ? name === RUNTIME : folder !== file && isInRuntime(folder));
    }
    return byFolder.get(folder)!;
  };
}
