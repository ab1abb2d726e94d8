// What webpack and Rspack have in common.
import type { Settings } from '@bindable-props/babel-plugin/tools';
import { checkModules, type BundledModule } from '../leftovers.js';

interface Module {
  type: string;
  resource?: string;
  originalSource(): { source(): string | Buffer } | null;
}

interface Connection {
  dependency?: { request?: string } | null;
  resolvedModule?: Module | null;
}

interface Compilation {
  errors: Error[];
  moduleGraph: { getOutgoingConnections(module: Module): Iterable<Connection> };
  hooks: { finishModules: { tapPromise(name: string, run: (modules: Iterable<Module>) => Promise<void>): void } };
}

/** The part of the bundler's `Compiler` that the plugin uses. */
export interface WebpackCompiler {
  context: string;
  hooks: { compilation: { tap(name: string, run: (compilation: Compilation) => void): void } };
}

export interface LoaderContext {
  _module?: Pick<Module, 'type'>;
  loaders: { path: string }[];
}

/** Whether the file is wanted as text or as an asset, and not as code. */
export function isAsset({ _module: module, loaders }: LoaderContext): boolean {
  return (
    /^(asset|json)/.test(module?.type ?? '') || loaders.some(({ path }) => /[\\/](raw|file|url)-loader[\\/]/.test(path))
  );
}

async function check({ moduleGraph }: Compilation, all: Iterable<Module>, settings: Settings): Promise<void> {
  const scripts: Map<string, Module> = new Map();
  const modules: Map<string, BundledModule> = new Map();
  for (const module of all) {
    if (!module.resource || !module.type.startsWith('javascript')) continue;
    scripts.set(module.resource, module);
    modules.set(module.resource, { code: String(module.originalSource()?.source() ?? '') });
  }
  const resolve = (specifier: string, importer: string): string | undefined =>
    [...moduleGraph.getOutgoingConnections(scripts.get(importer)!)].find(
      ({ dependency }) => dependency?.request === specifier,
    )?.resolvedModule?.resource;
  await checkModules({ modules, resolve }, settings);
}

/** Makes each compilation fail if a module still uses one of our decorators. */
export function checkCompilations(compiler: WebpackCompiler, settings: Settings): void {
  compiler.hooks.compilation.tap('bindable-props', (compilation): void => {
    compilation.hooks.finishModules.tapPromise('bindable-props', (modules) =>
      check(compilation, modules, settings).catch((error: Error): void => void compilation.errors.push(error)),
    );
  });
}
