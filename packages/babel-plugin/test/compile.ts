import fs from 'node:fs';
import { transformSync, type TransformOptions } from '@babel/core';

export const plugin = '@bindable-props/babel-plugin';

/** The plugin alone, so TypeScript syntax stays. */
export function compile(code: string, filename = 'input.ts', options: TransformOptions = {}) {
  return transformSync(code, { filename, configFile: false, highlightCode: false, plugins: [plugin], ...options })!
    .code!;
}

export function toCommonJs(code: string, filename = 'input.ts', options: TransformOptions = {}) {
  const plugins = [
    plugin,
    ['@babel/plugin-proposal-decorators', { version: '2023-11' }],
    '@babel/plugin-transform-modules-commonjs',
  ];
  return compile(code, filename, { plugins, presets: ['@babel/preset-typescript'], ...options });
}

/** Runs compiled code in this realm, so that its `String` and its runtime are the test's own. */
export function load(commonJs: string, modules: Record<string, unknown> = {}) {
  const exports: any = {};
  // eslint-disable-next-line no-new-func
  new Function('exports', 'require', commonJs)(exports, (name: string) => modules[name] ?? require(name));
  return exports;
}

export function diagnosticsOf(code: string, filename?: string) {
  try {
    compile(code, filename);
    return [];
  } catch (error: any) {
    if (!error.diagnostics) throw error;
    return error.diagnostics as { code: string; line: number }[];
  }
}

/** `UPDATE_FIXTURES=1 npx jest packages/babel-plugin` writes the files instead. */
export function expectFile(file: string, content: string) {
  if (process.env.UPDATE_FIXTURES) fs.writeFileSync(file, `${content}\n`);
  expect(`${content}\n`).toBe(fs.readFileSync(file, 'utf8'));
}
