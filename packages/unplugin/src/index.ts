import type { UnpluginBuildContext, UnpluginOptions } from 'unplugin';
import { Compiler, type Compiled, type Options } from './compiler.js';
import { setUpBun, type BunBuild } from './hosts/bun.js';
import { setUpEsbuild, type EsbuildBuild } from './hosts/esbuild.js';
import { checkBundle, compileModule, type ModuleGraph, type ModuleKind } from './hosts/rollup.js';
import { checkCompilations, isAsset, type LoaderContext, type WebpackCompiler } from './hosts/webpack.js';

export { Compiler, type Compiled, type Filter, type Language, type Options, type Pattern } from './compiler.js';
export { setUpEsbuild, type EsbuildBuild } from './hosts/esbuild.js';
export { checkBundle, compileModule, type ModuleGraph, type ModuleKind } from './hosts/rollup.js';

/** The plugin, as `unplugin` takes it. The entries for each bundler are made of this. */
export function createHooks(options: Options = {}, { framework }: { framework?: string } = {}): UnpluginOptions {
  const name = 'bindable-props';
  let compiler = new Compiler(options);
  // A relative path counts from the bundler's folder. One that was written for the working directory holds too.
  const moveTo = (folder: string = process.cwd()): Compiler =>
    (compiler = new Compiler(options, folder, process.cwd()));

  if (framework === 'esbuild') {
    const setup = (build: EsbuildBuild): void => setUpEsbuild(build, moveTo(build.initialOptions.absWorkingDir));
    return { name, esbuild: { setup } };
  }
  if (framework === 'bun') return { name, bun: { setup: (build: BunBuild): void => setUpBun(build, compiler) } };

  function handler(this: UnpluginBuildContext, code: string, id: string, kind?: ModuleKind): Compiled | undefined {
    const { loaderContext } = (this.getNativeBuildContext?.() ?? {}) as { loaderContext?: LoaderContext };
    return loaderContext && isAsset(loaderContext) ? undefined : compileModule(compiler, code, id, kind);
  }
  const likeRollup = {
    buildStart: ({ cwd }: { cwd?: string; input?: unknown }): void => void moveTo(cwd),
    async buildEnd(this: ModuleGraph, error?: Error): Promise<void> {
      if (!error) await checkBundle(this, compiler.settings);
    },
  };
  const likeWebpack = (host: WebpackCompiler): void => checkCompilations(host, moveTo(host.context).settings);
  return {
    name,
    enforce: 'pre',
    transform: { filter: compiler.filter, handler },
    rollup: likeRollup,
    rolldown: likeRollup,
    webpack: likeWebpack,
    rspack: likeWebpack,
  };
}
