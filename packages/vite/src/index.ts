import path from 'node:path';
import {
  checkBundle,
  Compiler,
  type Compiled,
  type ModuleGraph,
  type Options as CompilerOptions,
} from '@bindable-props/unplugin';
import forEsbuild from '@bindable-props/unplugin/esbuild';
import { readTypesOption, TypesTask, type ResolvedConfig, type TypesSettings } from './types.js';

export type { TypesSettings };

export interface Options extends CompilerOptions {
  /** Keeps `bindable-props.d.ts` current, as `bindable-props types` does: before a build, and while serving. */
  types?: boolean | TypesSettings;
}

/** The part of Vite's `Plugin` that this one has, so that it needs no particular version of Vite. */
export interface VitePlugin {
  name: string;
  enforce: 'pre';
  config(): object;
  configResolved(config: ResolvedConfig): void;
  buildStart(): Promise<void>;
  watchChange(id: string): void;
  transform(code: string, id: string): Compiled | undefined;
  buildEnd(error?: Error): Promise<void>;
}

/** Compiles the decorators ahead of Vite's own TypeScript step. The types stay, for that step to remove. */
export default function bindableProps({ types, ...options }: Options = {}): VitePlugin {
  const typesSettings = readTypesOption(types);
  let compiler = new Compiler(options);
  let task: TypesTask | undefined;
  let isServing = false;

  const compile = (code: string, id: string): Compiled | undefined => compiler.compile(code, id);
  // `order` puts it before the plugins of frameworks, which take a component's script out of its file.
  const transform = { order: 'pre', filter: compiler.filter, handler: compile };
  async function buildEnd(this: unknown, error?: Error): Promise<void> {
    if (!error && !isServing && (this as ModuleGraph)?.getModuleIds)
      await checkBundle(this as ModuleGraph, compiler.settings);
  }
  const name = 'bindable-props';

  const plugin: VitePlugin = {
    name,
    enforce: 'pre',
    // Vite builds workers, and bundles installed libraries for the dev server, with plugins of their own.
    config(this: { meta?: { rolldownVersion?: string } } | undefined): object {
      const optimizeDeps = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [{ name, transform }] } }
        : { esbuildOptions: { plugins: [forEsbuild(options)] } };
      return { optimizeDeps, worker: { plugins: () => [{ name, enforce: 'pre', transform, buildEnd }] } };
    },
    configResolved(config) {
      const folder = config.configFile ? path.dirname(config.configFile) : config.root;
      compiler = new Compiler(options, folder);
      isServing = config.command === 'serve';
      task = typesSettings && new TypesTask({ ...typesSettings, importSources: compiler.importSources }, config);
      // Tools that call the hook themselves need a function. Vite reads it after this, and gets its filter too.
      Object.assign(plugin, { transform });
    },
    buildStart: async () => task?.start(),
    watchChange: (id) => task?.notice(id),
    transform: compile,
    async buildEnd(error) {
      task?.flush();
      await buildEnd.call(this, error);
    },
  };
  return plugin;
}
