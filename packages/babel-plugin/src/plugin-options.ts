import path from 'node:path';
import { RUNTIME } from './names.js';
import { didYouMean } from './suggest.js';

export interface PluginOptions {
  /**
   * Modules that re-export the decorators. A package must re-export the whole runtime. A relative path, taken from
   * the folder of the config, matches every import of that file.
   */
  importSources?: string[];
}

export interface Settings {
  /** Whether `specifier`, imported by `filename`, offers the decorators. */
  isSource(specifier: string, filename: string | null | undefined): boolean;
}

export function isFilePath(specifier: string): boolean {
  return specifier.startsWith('.') || path.isAbsolute(specifier);
}

function moduleId(...segments: string[]): string {
  return path
    .resolve(...segments)
    .replace(/\.[cm]?[jt]sx?$/, '')
    .replace(/[\\/]index$/, '');
}

function refuse(explanation: string): never {
  throw Object.assign(new Error(`bindable-props: ${explanation} [invalid-plugin-option]`), {
    code: 'invalid-plugin-option',
  });
}

export function readPluginOptions(options: PluginOptions, folder: string = process.cwd()): Settings {
  for (const name of Object.keys(options)) {
    if (name !== 'importSources')
      refuse(`"${name}" is not an option. ${didYouMean(name, ['importSources'])}Remove it.`);
  }
  const { importSources = [] } = options;
  if (!Array.isArray(importSources) || importSources.some((source) => typeof source !== 'string')) {
    refuse('importSources must be an array of module names, such as ["./src/props.js"].');
  }
  const specifiers = new Set([RUNTIME, ...importSources]);
  const files = new Set(importSources.filter(isFilePath).map((source) => moduleId(folder, source)));
  return {
    isSource: (specifier, filename): boolean =>
      specifiers.has(specifier) ||
      (files.size > 0 && !!filename && isFilePath(specifier) && files.has(moduleId(path.dirname(filename), specifier))),
  };
}
