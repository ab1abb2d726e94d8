import path from 'node:path';
import { transformFileSync } from '@babel/core';
import esbuild from 'esbuild';
import type { Page } from 'playwright-core';
import { newPage, serve } from './browser';

const project = path.resolve(__dirname, '..');

export type Build = 'development' | 'production';

export async function bundle(entry: string, build: Build = 'development', alias: Record<string, string> = {}) {
  const compile = (file: string) =>
    transformFileSync(file, {
      configFile: false,
      plugins: ['@bindable-props/babel-plugin', ['@babel/plugin-proposal-decorators', { version: '2023-11' }]],
      presets: [['@babel/preset-typescript', { allowDeclareFields: true }]],
    })!.code!;
  const { outputFiles } = await esbuild.build({
    absWorkingDir: project,
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'esm',
    // Lit's development build would warn of itself.
    conditions: build === 'production' ? [build, 'module'] : ['module'],
    jsx: 'automatic',
    alias: { react: 'react', ...alias },
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [
      {
        name: 'babel',
        setup: (host) =>
          host.onLoad({ filter: /\.tsx?$/ }, (file) => ({ contents: compile(file.path), loader: 'jsx' })),
      },
    ],
  });
  return outputFiles[0].text;
}

/** Returns a function that opens a page with some markup, and with a fixture that puts its parts on `window`. */
export function useFixture(entry: string, build?: Build, alias?: Record<string, string>) {
  let url: string;
  let body: string;
  let page: Page | undefined;
  beforeAll(async () => {
    const script = await bundle(`fixtures/${entry}`, build, alias);
    const head = '<!doctype html><link rel="icon" href="icon.svg"><script type="module" src="fixture.js"></script>';
    const icon = '<svg xmlns="http://www.w3.org/2000/svg"/>';
    url = await serve(
      (name) => ({ 'index.html': `${head}<body>${body}`, 'fixture.js': script, 'icon.svg': icon })[name],
    );
  });
  return async (markup = '', policy?: string) => {
    body = markup;
    // Navigating clears all that these tests touch, and is much faster than a new page.
    page ??= await newPage();
    await page.goto(policy ? `${url}?${new URLSearchParams({ policy })}` : url);
    return page;
  };
}
