import { createEsbuildPlugin } from 'unplugin';
import { createHooks, type Options } from './index.js';

export type { Options };

/** Compiles the decorators in esbuild. */
const bindableProps: ReturnType<typeof createEsbuildPlugin<Options | undefined, false>> =
  createEsbuildPlugin(createHooks);

export default bindableProps;
