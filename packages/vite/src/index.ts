import path from 'node:path';
import babel from '@babel/core';
import babelPlugin from '@bindable-props/babel-plugin';
import {
  mayUseDecorators,
  readPluginOptions,
  withEitherDialect,
  type PluginOptions,
} from '@bindable-props/babel-plugin/tools';
import { readTypesOption, TypesTask, type ResolvedConfig, type TypesSettings } from './types.js';

export type { TypesSettings };

export interface Options extends PluginOptions {
  /** Keeps `bindable-props.d.ts` current, as `bindable-props types` does: before a build, and while serving. */
  types?: boolean | TypesSettings;
}

/** The part of Vite's `Plugin` that this one has, so that it needs no particular version of Vite. */
export interface VitePlugin {
  name: string;
  enforce: 'pre';
  configResolved(config: ResolvedConfig): void;
  buildStart(): Promise<void>;
  watchChange(id: string): void;
  transform(code: string, id: string): { code: string; map: string } | undefined;
  buildEnd(): void;
}

const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/;

/** A script's file name; for a block of a Vue or Svelte file, one with the block's language. */
function scriptName(id: string): string | undefined {
  const [file = '', query = ''] = id.split(/\?(.*)/s);
  if (file.startsWith('\0') || file.includes('/node_modules/') || /(^|&)(raw|url)(&|$)/.test(query)) return undefined;
  const language = /(?:^|&)lang(\.[jt]sx?)(?:&|$)/.exec(query)?.[1];
  return SCRIPT.test(file) ? file : language && file + language;
}

/** Babel would take relative paths from the working directory, which need not be the folder of the config. */
function anchored({ importSources = [] }: PluginOptions, folder: string): PluginOptions {
  const files = importSources.filter((source) => source.startsWith('.'));
  return { importSources: [...importSources, ...files.map((file) => path.resolve(folder, file))] };
}

/** Compiles the decorators ahead of Vite's own TypeScript step. The types stay, for that step to remove. */
export default function bindableProps({ types, ...given }: Options = {}): VitePlugin {
  readPluginOptions(given);
  const typesSettings = readTypesOption(types);
  let options: PluginOptions = given;
  let task: TypesTask | undefined;
  return {
    name: 'bindable-props',
    enforce: 'pre',
    configResolved(config) {
      options = anchored(given, config.configFile ? path.dirname(config.configFile) : config.root);
      task = typesSettings && new TypesTask({ ...typesSettings, ...options }, config);
    },
    buildStart: async () => task?.start(),
    watchChange: (id) => task?.notice(id),
    buildEnd: () => task?.flush(),
    transform(code, id) {
      const filename = scriptName(id);
      if (!filename || !mayUseDecorators(code)) return undefined;
      const result = withEitherDialect(filename, (parserOpts) =>
        babel.transformSync(code, {
          filename,
          parserOpts,
          plugins: [[babelPlugin, options]],
          configFile: false,
          babelrc: false,
          browserslistConfigFile: false,
          sourceMaps: true,
          sourceFileName: filename,
          compact: false,
        }),
      )!;
      return { code: result.code!, map: JSON.stringify(result.map) };
    },
  };
}
