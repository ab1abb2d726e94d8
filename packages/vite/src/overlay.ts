// Vite's overlay, which several parts of the plugin show their mistakes in.
import { MENDED_EVENT } from './client/protocol.js';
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

  constructor(server: DevServer) {
    this.#server = server;
    // A reload takes the overlay away.
    server.ws.on('connection', () => this.repeat());
  }

  /** Shows the first mistake that is left. */
  repeat(): void {
    const [mistake] = this.#mistakes.values();
    // Vite would keep it for the next page, by when it may have been mended.
    if (!mistake || !this.#server.ws.clients.size) return;
    this.#send({ type: 'error', err: { ...mistake, stack: '', plugin: 'bindable-props', leavesPageRunning: true } });
  }

  #send(payload: object): void {
    this.#server.ws.send(payload as never);
  }

  show(finder: string, mistake: ShownMistake): void {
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
