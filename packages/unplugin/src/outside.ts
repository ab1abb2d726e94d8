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

/** Whether the file belongs to the runtime's package, under whatever name it was imported. */
export function isInRuntime(file: string): boolean {
  const folder = path.dirname(file);
  try {
    const { name } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as { name?: string };
    if (name) return name === RUNTIME;
  } catch {
    // The package begins further up.
  }
  return folder !== file && isInRuntime(folder);
}
