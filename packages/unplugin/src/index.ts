import type { UnpluginOptions } from 'unplugin';
import { Compiler, type Options } from './compiler.js';
import { checkBundle, type ModuleGraph } from './leftovers.js';

export { Compiler, type Compiled, type Filter, type Options, type Pattern } from './compiler.js';
export { checkBundle, type ModuleGraph } from './leftovers.js';

/** The plugin, as `unplugin` takes it. The entries for each bundler are made of this. */
export function createHooks(options: Options = {}): UnpluginOptions {
  const compiler = new Compiler(options);
  const withGraph = {
    async buildEnd(this: ModuleGraph, error?: Error): Promise<void> {
      if (!error) await checkBundle(this, compiler.settings);
    },
  };
  return {
    name: 'bindable-props',
    enforce: 'pre',
    transform: { filter: compiler.filter, handler: (code, id) => compiler.compile(code, id) },
    rollup: withGraph,
    rolldown: withGraph,
  };
}
