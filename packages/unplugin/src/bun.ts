import { createBunPlugin } from 'unplugin';
import { createHooks, type Options } from './index.js';

export type { Options };

/** Compiles the decorators in Bun. */
const bindableProps: ReturnType<typeof createBunPlugin<Options | undefined, false>> = createBunPlugin(createHooks);

export default bindableProps;
