// The `types` option.
import type { Reporter, TypesGenerator, TypesOptions } from '@bindable-props/cli';
import { SETTLE_MS } from './settings.js';
import type { ResolvedConfig } from './vite.js';

/** As the arguments of `bindable-props types`. Paths are relative to Vite's root. */
export type TypesSettings = Pick<TypesOptions, 'paths' | 'project' | 'out' | 'elements' | 'jsx'>;

export class TypesTask {
  readonly #options: TypesOptions;
  readonly #config: ResolvedConfig;
  #loaded: { generator: TypesGenerator; reporter: Reporter; affectsTypes(file: string): boolean } | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(options: TypesOptions, config: ResolvedConfig) {
    this.#options = { ...options, cwd: config.root };
    this.#config = config;
  }

  /** An error fails a build. The dev server only logs it, because the next edit may put it right. */
  async start(watch: (file: string) => void): Promise<void> {
    // Loaded here, so that a project without the option does not pay for it.
    const cli = await import('@bindable-props/cli');
    const { generator, reporter } = (this.#loaded ??= {
      generator: new cli.TypesGenerator(this.#options),
      reporter: new cli.Reporter(this.#config.logger),
      affectsTypes: cli.affectsTypes,
    });
    const result = generator.run();
    if (result.errors.length && this.#config.command === 'build') {
      for (const { file } of result.errors) watch(file);
      throw new cli.InputError(result.errors);
    }
    reporter.report(result);
  }

  /** `vite build --watch` needs none of this: it starts again after each change. */
  notice(file: string): void {
    if (this.#config.command !== 'serve' || !this.#loaded?.affectsTypes(file)) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), SETTLE_MS);
  }

  /** Does now what is waiting, if anything is. */
  flush(): void {
    if (!this.#timer || !this.#loaded) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#loaded.reporter.report(this.#loaded.generator.run());
  }
}
