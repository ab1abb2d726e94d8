import path from 'node:path';
import { transformFileSync } from '@babel/core';
import esbuild from 'esbuild';
import type { Page } from 'playwright-core';
import { newPage, serve } from './browser';

const project = path.resolve(__dirname, '..');

export type Build = 'development' | 'production';

/** The files of a script by their names: the entry, and what that loads on demand if `splitting` is on. */
export async function bundleAll(entry: string, build: Build, alias: Record<string, string> = {}, splitting = true) {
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
    splitting,
    outdir: 'out',
    format: 'esm',
    // Lit's development build would warn of itself.
    conditions: build === 'production' ? [build, 'module'] : ['module'],
    jsx: 'automatic',
    alias: { react: 'react', ...alias },
    define: { 'process.env.NODE_ENV': '"development"', IS_DEVELOPMENT: `${build === 'development'}` },
    plugins: [
      {
        // What a library brings that has bundled the packages.
        name: 'second-copy',
        setup(host) {
          host.onResolve({ filter: /^second-copy$/ }, () => ({ path: 'second-copy', namespace: 'copy' }));
          host.onLoad({ filter: /./, namespace: 'copy' }, async () => ({
            contents: await bundle('pages/packages.ts', build),
          }));
        },
      },
      {
        name: 'babel',
        setup: (host) =>
          host.onLoad({ filter: /\.tsx?$/ }, (file) => ({ contents: compile(file.path), loader: 'jsx' })),
      },
    ],
  });
  return Object.fromEntries(outputFiles.map((file) => [path.basename(file.path), file.text]));
}

export async function bundle(entry: string, build: Build = 'development', alias?: Record<string, string>) {
  return Object.values(await bundleAll(entry, build, alias, false))[0];
}

/** Serves a script in a page whose body `markup` gives. Returns the page's address. */
export async function servePage(entry: string, markup: () => string, build?: Build, alias?: Record<string, string>) {
  const script = await bundle(entry, build, alias);
  const head = '<!doctype html><link rel="icon" href="icon.svg"><script type="module" src="page.js"></script>';
  const icon = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  return serve((name) => ({ 'index.html': `${head}<body>${markup()}`, 'page.js': script, 'icon.svg': icon })[name]);
}

/** Returns a function that opens some markup in Chromium, with a script of `pages/` that puts its parts on `window`. */
export function usePage(entry: string) {
  let url: string;
  let body: string;
  let page: Page | undefined;
  beforeAll(async () => void (url = await servePage(`pages/${entry}`, () => body)));
  return async (markup = '', policy?: string) => {
    body = markup;
    // Navigating clears all that these tests touch, and is much faster than a new page.
    page ??= await newPage();
    await page.goto(policy ? `${url}?${new URLSearchParams({ policy })}` : url);
    return page;
  };
}
