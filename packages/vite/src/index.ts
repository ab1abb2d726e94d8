import babel from '@babel/core';
import babelPlugin from '@bindable-props/babel-plugin';
import {
  mayUseDecorators,
  readPluginOptions,
  withEitherDialect,
  type PluginOptions,
} from '@bindable-props/babel-plugin/tools';

export type Options = PluginOptions;

/** The part of Vite's `Plugin` that this one has, so that it needs no particular version of Vite. */
export interface VitePlugin {
  name: string;
  enforce: 'pre';
  transform(code: string, id: string): { code: string; map: string } | undefined;
}

const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/;

/** A script's file name; for a block of a Vue or Svelte file, one with the block's language. */
function scriptName(id: string): string | undefined {
  const [file = '', query = ''] = id.split(/\?(.*)/s);
  if (file.startsWith('\0') || file.includes('/node_modules/') || /(^|&)(raw|url)(&|$)/.test(query)) return undefined;
  const language: string | undefined = /(?:^|&)lang(\.[jt]sx?)(?:&|$)/.exec(query)?.[1];
  return SCRIPT.test(file) ? file : language && file + language;
}

/** Compiles the decorators ahead of Vite's own TypeScript step. The types stay, for that step to remove. */
export default function bindableProps(options: Options = {}): VitePlugin {
  readPluginOptions(options);
  return {
    name: 'bindable-props',
    enforce: 'pre',
    transform(code, id) {
      const filename: string | undefined = scriptName(id);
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
