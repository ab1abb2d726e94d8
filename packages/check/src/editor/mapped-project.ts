// What the content mapper knows of one project. It reads the disk, since TypeScript gives it only the pages.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { readPluginOptions, type PluginOptions, type Settings } from '@bindable-props/babel-plugin/tools';
import { isDeclarationFile } from '#core/checking/overlay.js';
import { PageReader } from '#core/checking/page-reader.js';
import { virtualPage } from '#core/checking/virtual-file.js';
import { unlessRefused } from '#core/findings/problems.js';
import { Survey } from '#core/model/survey.js';
import { Surveyor } from '#core/model/surveyor.js';
import { describe } from '#core/outputs/describe.js';
import { Project } from '#core/project/project.js';
import { extrasOf, Knowledge } from '#core/rules/markup/knowledge.js';
import { literal } from '#core/rules/markup/writer.js';
import { EMPTY, transformPage, type Transformed } from './transform.js';

export class MappedProject {
  readonly #survey: Survey;
  readonly #surveyor: Surveyor;
  readonly #settings: Settings;
  readonly #hasDeclarations: boolean;
  /** By the folder of the pages that they are for. */
  readonly #declarations: Map<string, string> = new Map();

  constructor(configFile: string, options: PluginOptions) {
    const folder = configFile ? path.dirname(configFile) : process.cwd();
    // TypeScript and the compiler report a faulty config or source themselves.
    const project = unlessRefused(() => new Project({ cwd: folder, project: configFile || undefined }));
    const { configs = [] } = project ?? {};
    this.#settings = readPluginOptions({ importSources: options.importSources }, folder);
    this.#surveyor = new Surveyor(this.#settings);
    const sources = (configs.length ? configs : [undefined]).flatMap((config) => project?.sourcesOf(config) ?? []);
    this.#survey = project ? this.#surveyor.run(sources, project.read, project.modules).survey : new Survey([]);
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
      .flatMap((source) => unlessRefused(() => describe(source, this.#settings, folder)) ?? []);
    const needed = [...new Set(descriptions.flatMap((each) => each.needed))];
    const runtime = descriptions.find((each) => each.runtime)?.runtime;
    const head = runtime ? [`import type { ${needed.join(', ')} } from ${literal(runtime)};`] : [];
    return [...head, ...descriptions.flatMap(({ lines }) => lines), ''].join('\n');
  }

  transform(file: string, text: string): Transformed {
    const folder = path.dirname(file);
    if (!this.#declarations.has(folder))
      this.#declarations.set(folder, this.#hasDeclarations ? '' : this.#declare(folder));
    const pages = new PageReader().run([file], () => ({ file, text })).pages;
    const knowledge = new Knowledge(this.#survey, extrasOf(pages.map((each) => this.#surveyor.withScripts(each))));
    // An imported template is checked inside its class, and a mapper cannot change that.
    if (
      !pages[0] ||
      this.#survey.classes.some((owner) => knowledge.templates.importedFileOf(owner) === path.normalize(file))
    )
      return EMPTY;
    const page = virtualPage(pages[0], knowledge, true);
    const { classes } = this.#survey;
    const written = new Set(
      classes.flatMap(({ members }) => members.flatMap(({ name, isAmbient }) => (isAmbient ? [] : name))),
    );
    const commands = new Set(classes.flatMap((owner) => owner.commands).filter((name) => !written.has(name)));
    return transformPage(page, page.units[0]!.generated.bindings.size ? this.#declarations.get(folder)! : '', commands);
  }
}
