import type { BabelFile, ConfigAPI, PluginObj, PluginPass } from '@babel/core';
import { analyze } from './analyze.js';
import { keepDecoratedClass } from './babel-7-workaround.js';
import { toBuildError } from './diagnostics.js';
import { toolkitOf } from './emit/builder.js';
import { emitFile } from './emit/file.js';
import { readPluginOptions, type PluginOptions as Options } from './plugin-options.js';
import { enableSyntax } from './syntax.js';

function bindableProps(
  api: ConfigAPI & Parameters<typeof toolkitOf>[0],
  given: Options = {},
  dirname?: string,
): PluginObj {
  api.assertVersion('^7.22.0 || ^8.0.0');
  const options = readPluginOptions(given, dirname);
  const toolkit = toolkitOf(api);

  return {
    name: 'bindable-props',
    manipulateOptions: enableSyntax,
    // Before every visitor, so that it makes no difference where the plugin is listed.
    pre(this: PluginPass, file: BabelFile): void {
      const { model, diagnostics } = analyze(file, options);
      if (diagnostics.length) throw toBuildError(file, diagnostics);
      if (!model?.classes.length) return;
      emitFile(toolkit, model);
      this.set('hasEmitted', true);
    },
    visitor: toolkit.isBabel8 ? {} : { NewExpression: keepDecoratedClass },
  };
}

// A module that assigns its export has no other way to export a type.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace bindableProps {
  export type PluginOptions = Options;
}

export = bindableProps;
