import path from 'node:path';
import {
  checkBundle,
  compileModule,
  Compiler,
  setUpEsbuild,
  type Compiled,
  type EsbuildBuild,
  type ModuleGraph,
  type ModuleKind,
  type Options as CompilerOptions,
} from '@bindable-props/unplugin';
import { CheckTask, type CheckSettings, type DevServer } from './check.js';
import { readSettings } from './settings.js';
import { TypesTask, type ResolvedConfig, type TypesSettings } from './types.js';

export type { CheckSettings, TypesSettings };

export interface Options extends CompilerOptions {
  /** Keeps `bindable-props.d.ts` current, as `bindable-props types` does: before a build, and while serving. */
  types?: boolean | TypesSettings;
  /** Checks markup, as `bindable-props check` does. A mistake fails a build, and shows in the dev server's overlay. */
  check?: boolean | CheckSettings;
}

type PluginContext = { meta?: { rolldownVersion?: string } } | undefined;

/** The part of Vite's `Plugin` that this one has, so that it needs no particular version of Vite. */
export interface VitePlugin {
  name: string;
  enforce: 'pre';
  config(): object;
  configEnvironment(name: string): object | undefined;
  configResolved(config: ResolvedConfig): Promise<void> | undefined;
  configureServer(server: DevServer): void;
  buildStart(): Promise<void>;
  watchChange(id: string): void;
  transform(code: string, id: string): Compiled | undefined;
  buildEnd(error?: Error): Promise<void>;
}

/** Compiles the decorators ahead of Vite's own TypeScript step. The types stay, for that step to remove. */
export default function bindableProps({ types, check, ...options }: Options = {}): VitePlugin {
  const project = { paths: 'string[]', project: 'string' } as const;
  const typesSettings = readSettings('types', types, {
    ...project,
    out: 'string',
    elements: 'boolean',
    jsx: "'react' | 'preact' | 'vue'",
  });
  const checkSettings = readSettings('check', check, { ...project, strict: 'boolean' });
  let compiler = new Compiler(options);
  let task: TypesTask | undefined;
  let checkTask: CheckTask | undefined;
  let isServing = false;

  const compile = (code: string, id: string, kind?: object): Compiled | undefined =>
    compileModule(compiler, code, id, kind as ModuleKind | undefined);
  // `order` puts it before the plugins of frameworks, which take a component's script out of its file.
  const transform = { order: 'pre', filter: compiler.filter, handler: compile };
  async function buildEnd(this: unknown, error?: Error): Promise<void> {
    if (!error && !isServing && (this as ModuleGraph)?.getModuleIds)
      await checkBundle(this as ModuleGraph, compiler.settings);
  }
  const name = 'bindable-props';
  const forOptimizer = (context: PluginContext): object =>
    context?.meta?.rolldownVersion
      ? { rolldownOptions: { plugins: [{ name, transform }] } }
      : {
          esbuildOptions: { plugins: [{ name, setup: (build: EsbuildBuild): void => setUpEsbuild(build, compiler) }] },
        };

  const plugin: VitePlugin = {
    name,
    enforce: 'pre',
    // Vite builds workers, and bundles installed libraries for the dev server, with plugins of their own.
    config(this: PluginContext): object {
      const optimizeDeps = forOptimizer(this);
      return { optimizeDeps, worker: { plugins: () => [{ name, enforce: 'pre', transform, buildEnd }] } };
    },
    // The options above reach only the client. A server has its own, such as `ssr.optimizeDeps`.
    configEnvironment(this: PluginContext, environment: string): object | undefined {
      return environment === 'client' ? undefined : { optimizeDeps: forOptimizer(this) };
    },
    configResolved(config) {
      const folder = config.configFile ? path.dirname(config.configFile) : config.root;
      compiler = new Compiler(options, folder);
      isServing = config.command === 'serve';
      task = typesSettings && new TypesTask({ ...typesSettings, importSources: compiler.importSources }, config);
      // Vitest starts a dev server too, but has no page to show a mistake on.
      const isWanted = checkSettings && !(isServing && process.env.VITEST && config.mode === 'test');
      checkTask = isWanted
        ? new CheckTask({ ...checkSettings, importSources: compiler.importSources }, config)
        : undefined;
      // Tools that call the hook themselves need a function. Vite reads it after this, and gets its filter too.
      Object.assign(plugin, { transform });
      return isServing ? undefined : checkTask?.prepareBuild();
    },
    configureServer: (server) => checkTask?.serve(server),
    async buildStart() {
      await task?.start();
      if (!isServing) await checkTask?.beforeBuild();
    },
    watchChange: (id) => task?.notice(id),
    transform: compile,
    async buildEnd(error) {
      task?.flush();
      await checkTask?.close();
      await buildEnd.call(this, error);
    },
  };
  return plugin;
}
