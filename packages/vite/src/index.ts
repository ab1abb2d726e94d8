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
import { CheckTask, type CheckSettings } from './check.js';
import { HotTask, type Tag } from './hot/hot-task.js';
import { MAY_HAVE_APPEARANCE } from './hot/split.js';
import { Overlay } from './overlay.js';
import { readSettings, requireBoolean } from './settings.js';
import { TypesTask, type TypesSettings } from './types.js';
import type { DevServer, Environment, HotUpdate, ModuleNode, ResolvedConfig } from './vite.js';

export type { CheckSettings, TypesSettings };

export interface Options extends CompilerOptions {
  /** Keeps `bindable-props.d.ts` current, as `bindable-props types` does: before a build, and while serving. */
  types?: boolean | TypesSettings;
  /** Checks markup, as `bindable-props check` does. A mistake fails a build, and shows in the dev server's overlay. */
  check?: boolean | CheckSettings;
  /** With false, the dev server reloads the page after each edit of markup or of a control's styles. */
  hot?: boolean;
}

type PluginContext =
  { meta?: { rolldownVersion?: string }; environment?: Environment; addWatchFile?(file: string): void } | undefined;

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
  resolveId(specifier: string, importer: string | undefined): string | undefined;
  load(id: string): string | undefined;
  transform(code: string, id: string): Compiled | undefined;
  transformIndexHtml: { order: 'pre'; handler(html: string, page: { filename: string }): Tag[] | undefined };
  hotUpdate<Module>(
    update: Omit<HotUpdate, 'modules'> & { modules: Module[] },
  ): Promise<Module[] | undefined> | undefined;
  buildEnd(error?: Error): Promise<void>;
}

/** Compiles the decorators ahead of Vite's own TypeScript step. The types stay, for that step to remove. */
export default function bindableProps({ types, check, hot = true, ...options }: Options = {}): VitePlugin {
  const project = { paths: 'string[]', project: 'string' } as const;
  const typesSettings = readSettings('types', types, {
    ...project,
    out: 'string',
    elements: 'boolean',
    jsx: "'react' | 'preact' | 'vue'",
  });
  const checkSettings = readSettings('check', check, { ...project, strict: 'boolean' });
  requireBoolean('hot', hot);
  let compiler = new Compiler(options);
  let task: TypesTask | undefined;
  let checkTask: CheckTask | undefined;
  let hotTask: HotTask | undefined;
  let isServing = false;
  let isHot = false;
  let hasOwnPages = false;

  const compile = (code: string, id: string, kind?: object): Compiled | undefined =>
    compileModule(compiler, code, id, kind as ModuleKind | undefined);
  // `order` puts it before the plugins of frameworks, which take a component's script out of its file.
  const transform = { order: 'pre', filter: compiler.filter, handler: compile };
  const hotFor = (context: PluginContext): HotTask | undefined =>
    context?.environment?.name === 'client' ? hotTask : undefined;
  const hotTransform = {
    order: 'pre',
    // A control may have a template and no decorator.
    filter: { ...compiler.filter, code: [compiler.filter.code, MAY_HAVE_APPEARANCE] },
    handler(this: PluginContext, code: string, id: string, kind?: object): Compiled | undefined {
      const task = hotFor(this);
      return task ? task.transform(code, id, () => compile(code, id, kind)) : compile(code, id, kind);
    },
  };
  async function buildEnd(this: unknown, error?: Error): Promise<void> {
    if (!error && !isServing && (this as ModuleGraph)?.getModuleIds)
      await checkBundle(this as ModuleGraph, compiler.settings);
  }
  const hotModules: Pick<VitePlugin, 'resolveId' | 'load'> = {
    resolveId: (specifier, importer) => hotTask?.resolveId(specifier, importer),
    load: (id) => hotTask?.load(id),
  };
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
      // With `bundledDev`, Vite does not ask plugins about an edit.
      const isBundled = !!(config.experimental as { bundledDev?: boolean } | undefined)?.bundledDev;
      isHot = hot && isServing && !process.env.VITEST && config.server?.hmr !== false && !isBundled;
      // Another server may make each page anew from its file.
      hasOwnPages = !config.server?.middlewareMode;
      checkTask = isWanted
        ? new CheckTask({ ...checkSettings, importSources: compiler.importSources }, config)
        : undefined;
      // Tools that call the hook themselves need a function. Vite reads it after this, and gets its filter too.
      Object.assign(plugin, { transform: isHot ? hotTransform : transform });
      // A bundler would call these for every module.
      if (!isHot) Object.assign(plugin, { resolveId: undefined, load: undefined });
      else Object.assign(plugin, hotModules);
      return isServing ? undefined : checkTask?.prepareBuild();
    },
    configureServer(server) {
      const overlay = new Overlay(server);
      const own = (hotTask = isHot ? new HotTask(server, overlay) : undefined);
      checkTask?.serve(server, overlay, () => own?.hasPages || overlay.reload());
    },
    async buildStart(this: PluginContext) {
      const watch = (file: string): void => this?.addWatchFile?.(file);
      await task?.start(watch);
      if (!isServing) await checkTask?.beforeBuild(watch);
    },
    watchChange: (id) => task?.notice(id),
    ...hotModules,
    transform: compile,
    transformIndexHtml: {
      order: 'pre',
      handler: (html, { filename }) => (hasOwnPages ? hotTask?.tagsFor(html, filename) : undefined),
    },
    hotUpdate<Module>(this: PluginContext, update: Omit<HotUpdate, 'modules'> & { modules: Module[] }) {
      const modules = update.modules as ModuleNode[];
      return hotFor(this)?.update(this!.environment!, { ...update, modules }) as
        Promise<Module[] | undefined> | undefined;
    },
    async buildEnd(error) {
      task?.flush();
      await buildEnd.call(this, error);
    },
  };
  return plugin;
}
