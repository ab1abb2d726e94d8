import { createRollupPlugin } from 'unplugin';
import { createHooks, type Options } from './index.js';

export type { Options };

/** Compiles the decorators in Rollup. */
const bindableProps: ReturnType<typeof createRollupPlugin<Options | undefined, false>> =
  createRollupPlugin(createHooks);

export default bindableProps;
