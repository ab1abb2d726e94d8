// Vite's overlay, which several parts of the plugin show their mistakes in.
import { MENDED_EVENT, UPDATED_EVENT } from './client/protocol.js';
import type { DevServer } from './vite.js';

/** As the overlay takes it. */
export interface ShownMistake {
  message: string;
  id?: string | undefined;
  loc?: { file: string; line: number; column: number | undefined } | undefined;
}

export class Overlay {
  readonly #server: DevServer;
  /** By who has found them: a file's name, or the check. */
  readonly #mistakes: Map<string, ShownMistake> = new Map();
  /** The finders that are looking again, and whose mistakes may have been mended. */
  readonly #busy: Set<string> = new Set();

  constructor(server: DevServer) {
    this.#server = server;
    // A reload takes the overlay away.
    server.ws.on('connection', () => this.repeat());
    server.ws.on(UPDATED_EVENT, () => this.repeat());
  }

  /** Shows the first mistake that is left. */
  repeat(): void {
    const [, mistake] = [...this.#mistakes].find(([finder]) => !this.#busy.has(finder)) ?? [];
    // Vite would keep it for the next page, by when it may have been mended.
    if (!mistake || !this.#server.ws.clients.size) return;
    this.#send({ type: 'error', err: { ...mistake, stack: '', plugin: 'bindable-props', leavesPageRunning: true } });
  }

  #send(payload: object): void {
    this.#server.ws.send(payload as never);
  }

  /** The finder's mistake is not shown again until the finder calls `show`. */
  suspend(finder: string): void {
    this.#busy.add(finder);
  }

  show(finder: string, mistake: ShownMistake): void {
    this.#busy.delete(finder);
    this.#mistakes.set(finder, mistake);
    this.repeat();
  }

  /** Returns whether that has emptied the overlay. */
  withdraw(finder: string): boolean {
    if (!this.#mistakes.delete(finder)) return false;
    this.#send({ type: 'custom', event: MENDED_EVENT });
    this.repeat();
    return !this.#mistakes.size;
  }

  /** For a page that lacks our client, and so cannot be told to close the overlay. */
  reload(): void {
    this.#send({ type: 'full-reload' });
  }
}
