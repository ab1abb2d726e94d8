import fs from 'node:fs';
import path from 'node:path';
import babel from '@babel/core';
import babelPlugin from '@bindable-props/babel-plugin';
import {
  importKeywordOf,
  readPluginOptions,
  withEitherDialect,
  type PluginOptions,
} from '@bindable-props/babel-plugin/tools';
import { inspect, unlessTooDeep, type Source } from '../model/compile.js';
import { refuse, type Problem } from '../findings/problems.js';
import { requireSource } from '../project/files.js';
import { findWarnings } from '../rules/file-warnings.js';
import { readText } from '../project/text.js';

export interface Expansion {
  /** In the language of the source. A file without our decorators is returned as it is. */
  code: string;
  warnings: Problem[];
}

function compile({ file, text }: Source, options: PluginOptions): string {
  const result = withEitherDialect(file, (parserOpts) =>
    babel.transformSync(text, {
      filename: file,
      sourceType: 'unambiguous',
      parserOpts,
      plugins: [[babelPlugin, options]],
      configFile: false,
      babelrc: false,
      browserslistConfigFile: false,
      compact: false,
      generatorOpts: { jsescOption: { minimal: true }, ...importKeywordOf(text) },
    }),
  );
  return result?.code ?? '';
}

/** What the plugin makes of a file. Throws an `InputError` if the file cannot be read or compiled. */
export function expand(name: string, options: PluginOptions = {}): Expansion {
  const file = path.resolve(name);
  if (!fs.existsSync(file)) refuse('missing-path', file, 'There is no such file. Check the path.');
  requireSource(file);
  const source: Source = { file, text: readText(file) };
  const settings = readPluginOptions(options);
  const { program, model } = inspect(source, settings);
  return {
    code: model?.classes.length ? `${unlessTooDeep(file, () => compile(source, options))}\n` : source.text,
    warnings: findWarnings(source, program, settings),
  };
}
