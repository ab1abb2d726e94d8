// The `check` option.
import type * as Check from '@bindable-props/check';
import { SETTLE_MS } from './settings.js';
import type { ResolvedConfig } from './types.js';

/** As the arguments of `bindable-props check`. Paths are relative to Vite's root. */
export interface CheckSettings {
  paths?: string[];
  project?: string;
  strict?: boolean;
}

/** The part of Vite's `ViteDevServer` that the plugin uses. */
export interface DevServer {
  ws: { send(payload: never): void; on(event: 'connection', listener: () => void): void };
  watcher: { on(event: 'all', listener: (event: string, file: string) => void): unknown };
}

export class CheckTask {
  readonly #settings: CheckSettings & Pick<Check.CheckOptions, 'importSources'>;
  readonly #config: ResolvedConfig;
  #loaded: Promise<[typeof Check, Check.MarkupChecker]> | undefined;
  #server: DevServer | undefined;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> = Promise.resolve();
  #prepared: Check.Report | undefined;
  #lastLines: string = '';
  /** What the overlay is to show. */
  #failure: object | undefined;

  constructor(settings: CheckSettings & Pick<Check.CheckOptions, 'importSources'>, config: ResolvedConfig) {
    this.#settings = settings;
    this.#config = config;
  }

  /** Only a project with the option pays for loading it. */
  #load(): Promise<[typeof Check, Check.MarkupChecker]> {
    const { root: cwd, build } = this.#config;
    const outputs = build?.outDir ? [build.outDir] : [];
    return (this.#loaded ??= import('@bindable-props/check').then((check) => [
      check,
      new check.MarkupChecker({ ...this.#settings, cwd, outputs }),
    ]));
  }

  async #run(): Promise<Check.Report & { first: Check.CheckResult['errors'][number] | undefined }> {
    const [{ formatResult }, checker] = await this.#load();
    const result = await checker.run();
    const [first] = [...result.errors, ...result.warnings, ...result.unchecked];
    return { ...formatResult(result, { strict: this.#settings.strict, cwd: this.#config.root }), first };
  }

  /** The first check comes before the bundler starts, which would otherwise warn of a slow plugin. */
  async prepareBuild(): Promise<void> {
    this.#prepared = await this.#run();
    await this.close();
  }

  /** A mistake fails a build. */
  async beforeBuild(): Promise<void> {
    const { lines, hasFailed, summary = '' } = this.#prepared ?? (await this.#run());
    this.#prepared = undefined;
    await this.close();
    if (hasFailed) throw Object.assign(new Error([...lines, summary].join('\n')), { code: 'check-failed', stack: '' });
    if (lines.length) this.#config.logger.warn(lines.join('\n'));
  }

  /** The dev server goes on, because the next edit may put a mistake right. */
  serve(server: DevServer): void {
    this.#server = server;
    // An edit reloads the page, which takes the overlay away.
    server.ws.on('connection', () => this.#schedule(false));
    server.watcher.on('all', (_event, file): void => {
      void this.#load().then(([{ affectsCheck }]) => affectsCheck(file) && this.#schedule(true), Boolean);
    });
    this.#schedule(true);
  }

  #schedule(hasChanged: boolean): void {
    if (!hasChanged) {
      if (!this.#timer) this.#running = this.#running.then(() => this.#failure && this.#send(this.#failure));
      return;
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout((): void => {
      this.#timer = undefined;
      this.#running = this.#running.then(() => this.#update()).catch((error) => this.#config.logger.error(`${error}`));
    }, SETTLE_MS);
  }

  #send(payload: object): void {
    this.#server?.ws.send(payload as never);
  }

  async #update(): Promise<void> {
    if (!this.#server) return;
    const { lines, hasFailed, summary = '', first } = await this.#run();
    const { logger } = this.#config;
    const text = lines.join('\n');
    if (text !== this.#lastLines) logger[hasFailed ? 'error' : text ? 'warn' : 'info'](`${text}\n${summary}`.trim());
    this.#lastLines = text;

    const hadFailed = !!this.#failure;
    const loc = first?.line ? { file: first.file, line: first.line, column: first.column } : undefined;
    const err = { message: text, stack: '', plugin: 'bindable-props', id: first?.file, loc };
    this.#failure = hasFailed ? { type: 'error', err } : undefined;
    if (this.#failure) this.#send(this.#failure);
    // The mistake may have been mended in a file that the page does not load.
    else if (hadFailed) this.#send({ type: 'full-reload' });
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#server = this.#timer = undefined;
    await this.#running;
    (await this.#loaded?.catch(() => undefined))?.[1].close();
  }
}
