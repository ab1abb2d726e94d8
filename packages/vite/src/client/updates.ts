// What all hot updates have in common: they take turns, keep the focus, and end in a reload if they cannot be sure.
import { rememberFocus } from './focus.js';
import { Unsure } from './live-tree.js';
import { MENDED_EVENT, MISTAKE_EVENT, UPDATED_EVENT } from './protocol.js';

/** The part of Vite's `import.meta.hot` that the client uses. */
interface HotContext {
  on(event: string, listener: (payload: { err?: { leavesPageRunning?: boolean } }) => void): void;
  send(event: string, data: unknown): void;
  accept(listener: () => void): void;
}

/** Markup that the DOM package refuses. What was shown before it stays. */
export class Mistake extends Error {}

declare global {
  interface ImportMeta {
    readonly hot?: HotContext;
  }
}

let showsOurMistake: boolean = false;

function closeOverlay(): void {
  for (const overlay of showsOurMistake ? document.querySelectorAll('vite-error-overlay') : []) overlay.remove();
}

// If the first update finds an overlay, Vite takes the page for broken and reloads it. Our mistakes leave it running.
import.meta.hot?.on('vite:error', ({ err }) => (showsOurMistake = !!err?.leavesPageRunning && !!globalThis.document));
import.meta.hot?.on('vite:beforeUpdate', closeOverlay);
import.meta.hot?.on('vite:afterUpdate', () => import.meta.hot?.send(UPDATED_EVENT, undefined));
import.meta.hot?.on(MENDED_EVENT, closeOverlay);

let last: Promise<void> = Promise.resolve();

async function run(update: () => void | Promise<void>): Promise<void> {
  try {
    await update();
  } catch (error) {
    if (error instanceof Mistake) return import.meta.hot?.send(MISTAKE_EVENT, error.message);
    console.info(`[bindable-props] The page is reloaded, since ${error instanceof Unsure ? error.message : error}.`);
    location.reload();
  }
}

export function enqueue(update: () => void | Promise<void>): void {
  last = last.then(() => run(update));
}

export async function keepingFocus(change: () => void): Promise<void> {
  const giveBack = rememberFocus();
  change();
  // Bindings and rows follow in microtasks, of which there is no telling how many.
  await new Promise((resolve) => setTimeout(resolve));
  giveBack();
}
