import { createWebpackPlugin } from 'unplugin';
import { createHooks, type Options } from './index.js';

export type { Options };

/** Compiles the decorators in webpack. */
const bindableProps: ReturnType<typeof createWebpackPlugin<Options | undefined, false>> =
  createWebpackPlugin(createHooks);

export default bindableProps;
