import { createRspackPlugin } from 'unplugin';
import { createHooks, type Options } from './index.js';

export type { Options };

/** Compiles the decorators in Rspack. */
const bindableProps: ReturnType<typeof createRspackPlugin<Options | undefined, false>> =
  createRspackPlugin(createHooks);

export default bindableProps;
