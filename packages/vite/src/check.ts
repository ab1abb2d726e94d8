// The `check` option.
import type * as Check from '@bindable-props/check';
import type { Overlay } from './overlay.js';
import { SETTLE_MS } from './settings.js';
import type { DevServer, ResolvedConfig } from './vite.js';

/** As the arguments of `bindable-props check`. Paths are relative to Vite's root. */
export interface CheckSettings {
  paths?: string[];
  project?: string;
  strict?: boolean;
}

/** In the overlay, it stands for the check as the finder of a mistake. */
const FINDER: string = 'check';

export class CheckTask {
  readonly #settings: CheckSettings & Pick<Check.CheckOptions, 'importSources'>;
  readonly #config: ResolvedConfig;
  #loaded: Promise<[typeof Check, Check.MarkupChecker]> | undefined;
  #overlay: Overlay | undefined;
  #onMended: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> = Promise.resolve();
  #prepared: Check.Report | undefined;
  #lastLines: string = '';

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

  /** A mistake fails a build. `watch` gets each file that may mend or cause one, since a bundle need not have them all. */
  async beforeBuild(watch: (file: string) => void): Promise<void> {
    const { lines, hasFailed, summary = '' } = this.#prepared ?? (await this.#run());
    this.#prepared = undefined;
    await this.close();
    if (this.#config.build?.watch) (await this.#load())[1].files.forEach((file) => watch(file));
    if (hasFailed) throw Object.assign(new Error([...lines, summary].join('\n')), { code: 'check-failed', stack: '' });
    if (lines.length) this.#config.logger.warn(lines.join('\n'));
  }

  /** The dev server goes on, because the next edit may put a mistake right. */
  serve(server: DevServer, overlay: Overlay, onMended: () => void): void {
    const { watcher } = server;
    [this.#overlay, this.#onMended] = [overlay, onMended];
    watcher.on('all', (_event, file): void => {
      void this.#load().then(([{ affectsCheck }]) => affectsCheck(file) && this.#schedule(), Boolean);
    });
    // With `bundledDev`, Vite leaves the sources to the bundler's own watcher.
    watcher.add([this.#config.root]);
    // A plugin's hooks do not tell which server has ended, or whether one has: a restart begins the next one first.
    const close = watcher.close.bind(watcher);
    watcher.close = (): Promise<void> => Promise.all([this.close(), close()]).then(() => undefined);
    this.#schedule();
  }

  #schedule(): void {
    this.#overlay?.suspend(FINDER);
    clearTimeout(this.#timer);
    this.#timer = setTimeout((): void => {
      this.#running = this.#running.then(() => this.#update()).catch((error) => this.#config.logger.error(`${error}`));
    }, SETTLE_MS);
  }

  async #update(): Promise<void> {
    const overlay = this.#overlay;
    if (!overlay) return;
    const { lines, hasFailed, summary = '', first } = await this.#run();
    const { logger } = this.#config;
    const text = lines.join('\n');
    if (text !== this.#lastLines) logger[hasFailed ? 'error' : text ? 'warn' : 'info'](`${text}\n${summary}`.trim());
    this.#lastLines = text;

    const loc = first?.line ? { file: first.file, line: first.line, column: first.column } : undefined;
    if (hasFailed) overlay.show(FINDER, { message: text, id: first?.file, loc });
    else if (overlay.withdraw(FINDER)) this.#onMended!();
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#overlay = this.#timer = undefined;
    await this.#running;
    (await this.#loaded?.catch(() => undefined))?.[1].close();
  }
}
