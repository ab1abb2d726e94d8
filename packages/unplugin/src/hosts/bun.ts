import fs from 'node:fs';
import path from 'node:path';
import type { Compiler } from '../compiler.js';
import { FileLoader, loaderOf, type Loaded } from './loading.js';

declare const Bun: { resolveSync(specifier: string, folder: string): string };

/** The part of Bun's `PluginBuilder` that the plugin uses. */
export interface BunBuild {
  config?: { loader?: Record<string, string>; plugins?: unknown[] };
  onStart?(run: () => void): void;
  onLoad(
    where: { filter: RegExp; namespace: string },
    run: (file: { path: string; suffix?: string; loader?: string }) => Promise<Loaded | undefined>,
  ): void;
  onEnd?(run: (result: { success: boolean }) => Promise<void>): void;
}

/** The end of an import such as `'./a.ts' with { type: 'text' }`, static or dynamic. */
const ASSET_IMPORT: RegExp =
  /['"]([^'"\n]+)['"]\s*(?:,\s*\{\s*)?(?:with|assert)\s*:?\s*\{\s*['"]?type['"]?\s*:\s*['"](?:text|file|bytes)['"]/g;

function resolve(specifier: string, importer: string): string | undefined {
  // Asked for a package that is not installed, Bun may try to download it.
  if (!/^[.#~$/]|^@\//.test(specifier) && !isInstalled(specifier, path.dirname(importer))) return undefined;
  try {
    return Bun.resolveSync(specifier, path.dirname(importer));
  } catch {
    return undefined;
  }
}

function isInstalled(specifier: string, folder: string): boolean {
  if (fs.existsSync(path.join(folder, 'node_modules', specifier.split('/')[0]!))) return true;
  return path.dirname(folder) !== folder && isInstalled(specifier, path.dirname(folder));
}

export function setUpBun(build: BunBuild, compiler: Compiler): void {
  const { config } = build;
  const files = new FileLoader(compiler, config?.plugins?.length === 1);
  // Bun does not tell a plugin of an import's attributes, so they are read from the importer, which is loaded first.
  const assets: Set<string | undefined> = new Set();
  build.onStart?.((): void => {
    files.reset();
    assets.clear();
  });
  build.onLoad({ filter: /.*/, namespace: 'file' }, async ({ path: file, suffix = '', loader }) => {
    if (assets.has(file)) return undefined;
    const loaded = await files.load(file, suffix, loader ?? loaderOf(file, config?.loader));
    for (const [, specifier] of files.codeOf(file)?.matchAll(ASSET_IMPORT) ?? []) assets.add(resolve(specifier!, file));
    return loaded;
  });
  build.onEnd?.(async ({ success }) => (success ? files.check(resolve) : undefined));
}
