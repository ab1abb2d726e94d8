import type { Settings } from '@bindable-props/babel-plugin/tools';
import { problemsOf, unlessRefused, type Problem } from '../findings/problems.js';
import type { Modules } from '../project/modules.js';
import { hasTypedTwin } from '../project/paths.js';
import { Resolver } from '../project/resolver.js';
import { readText } from '../project/text.js';
import type { Source } from './compile.js';
import type { SourceFacts } from './facts.js';
import type { World } from './follow.js';
import { Libraries } from './library.js';
import type { ScriptedPage } from './loading.js';
import type { PageFacts } from './page.js';
import { isWorthParsing, surveySource, unparsed, type Inspect } from './source.js';
import { Survey } from './survey.js';

/** Surveys sources again and again, and parses only those that have changed. */
export class Surveyor {
  readonly #settings: Settings;
  readonly #inspect: Inspect | undefined;
  readonly #libraries: Libraries = new Libraries();
  /** What the latest run has parsed, and the one before it. */
  #parsed: Map<string, SourceFacts> = new Map();
  #earlier: Map<string, SourceFacts> = new Map();

  constructor(settings: Settings, inspect?: Inspect) {
    this.#settings = settings;
    this.#inspect = inspect;
  }

  #parse(source: Source): SourceFacts {
    const known = this.#parsed.get(source.file) ?? this.#earlier.get(source.file);
    const facts = known?.text === source.text ? known : surveySource(source, this.#settings, this.#inspect);
    this.#parsed.set(source.file, facts);
    return facts;
  }

  /** Parses the scripts that stand in a page. Call it after `run`. */
  withScripts(page: PageFacts): ScriptedPage {
    return { page, inline: page.inlineScripts.map((script) => unlessRefused(() => this.#parse(script))) };
  }

  /** A source that cannot be read is left out. It is an error only if it seems to use our packages. */
  run(
    files: Iterable<string>,
    read: (file: string) => string = readText,
    modules: Modules = new Resolver(process.cwd()),
  ): { survey: Survey; errors: Problem[] } {
    [this.#earlier, this.#parsed] = [this.#parsed, new Map()];
    const sources: SourceFacts[] = [];
    const errors: Problem[] = [];
    const found: Map<string, SourceFacts | undefined> = new Map();
    for (const file of files) {
      let text = '@bindable-props/';
      try {
        if (hasTypedTwin(file)) continue;
        text = read(file);
        const facts = isWorthParsing(text) ? this.#parse({ file, text }) : unparsed({ file, text });
        sources.push(facts);
        if (facts.module) found.set(file, facts);
      } catch (error) {
        const problems = problemsOf(error);
        found.set(file, undefined);
        if (/@bindable-props\/|@bindable[A-Z]/.test(text)) errors.push(...problems);
      }
    }
    const world: World = {
      settings: this.#settings,
      modules,
      parse: (file) => {
        if (!found.has(file))
          found.set(
            file,
            unlessRefused(() => this.#parse({ file, text: read(file) })),
          );
        return found.get(file);
      },
      read: (file) => unlessRefused(() => read(file)),
      libraryOf: (owner) => this.#libraries.of(owner),
    };
    return { survey: new Survey(sources, world), errors };
  }
}
