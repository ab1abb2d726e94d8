// What the content mapper knows of one project. It reads the disk, since TypeScript gives it only the pages.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { readPluginOptions, type PluginOptions, type Settings } from '@bindable-props/babel-plugin/tools';
import { describe, findSources, problemsOf, readConfigs, Surveyor, type Survey } from '@bindable-props/cli/tools';
import { Knowledge } from '../generate/knowledge.js';
import { literal } from '../generate/writer.js';
import { isDeclarationFile } from '../project/overlay.js';
import { extrasOf } from '../project/pages.js';
import { virtualPage } from '../project/virtual-file.js';
import { transformPage, type Transformed } from './transform.js';

function orElse<Result>(job: () => Result, fallback: Result): Result {
  try {
    return job();
  } catch (error) {
    // TypeScript and the compiler report a faulty config or source themselves.
    problemsOf(error);
    return fallback;
  }
}

export class MappedProject {
  readonly #survey: Survey;
  readonly #settings: Settings;
  readonly #hasDeclarations: boolean;
  /** By the folder of the pages that they are for. */
  readonly #declarations: Map<string, string> = new Map();

  constructor(configFile: string, options: PluginOptions) {
    const folder = configFile ? path.dirname(configFile) : process.cwd();
    const configs = configFile ? orElse(() => readConfigs(configFile), []) : [];
    this.#settings = readPluginOptions({ importSources: options.importSources }, folder);
    const sources = configFile ? configs.flatMap((config) => config.listSources()) : findSources(folder);
    this.#survey = new Surveyor(this.#settings).run(sources).survey;
    const outs = [folder, ...configs.flatMap(({ roots }) => roots)].map((each) =>
      path.join(each, 'bindable-props.d.ts'),
    );
    this.#hasDeclarations = outs.some(
      (out) => configs.some((config) => config.includes(out)) && isDeclarationFile(out),
    );
  }

  /** When one of these changes, TypeScript opens the project again. */
  get watchedFiles(): string[] {
    return [...this.#survey.sources.keys()];
  }

  get identity(): string {
    const hash = createHash('sha256').update(`${this.#hasDeclarations}`);
    for (const { file, text, classes, definitions } of this.#survey.sources.values())
      if (classes.length + definitions.length) hash.update(`${file}\0${text}\0`);
    return hash.digest('hex');
  }

  /** A mapper cannot change a source. So the generated members come as `bindable-props types` would declare them. */
  #declare(folder: string): string {
    const descriptions = [...this.#survey.sources.values()]
      .filter(({ classes }) => classes.some(({ placeholders }) => placeholders.length))
      .flatMap((source) => orElse(() => [describe(source, this.#settings, folder)], []));
    const needed = [...new Set(descriptions.flatMap((each) => each.needed))];
    const runtime = descriptions.find((each) => each.runtime)?.runtime;
    const head = runtime ? [`import type { ${needed.join(', ')} } from ${literal(runtime)};`] : [];
    return [...head, ...descriptions.flatMap(({ lines }) => lines), ''].join('\n');
  }

  transform(file: string, text: string): Transformed {
    const folder = path.dirname(file);
    if (!this.#declarations.has(folder))
      this.#declarations.set(folder, this.#hasDeclarations ? '' : this.#declare(folder));
    const page = virtualPage(file, text, new Knowledge(this.#survey, extrasOf([{ file, text }])), true);
    return transformPage(page, page.units[0]!.generated.bindings.size ? this.#declarations.get(folder)! : '');
  }
}
