import { createRolldownPlugin } from 'unplugin';
import { createHooks, type Options } from './index.js';

export type { Options };

/** Compiles the decorators in Rolldown. */
const bindableProps: ReturnType<typeof createRolldownPlugin<Options | undefined, false>> =
  createRolldownPlugin(createHooks);

export default bindableProps;
