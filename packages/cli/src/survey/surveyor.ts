import type { Settings } from '@bindable-props/babel-plugin/tools';
import { problemsOf, type Problem } from '../problems.js';
import { hasTypedTwin } from '../project/files.js';
import { readText } from '../text.js';
import type { SourceFacts } from './facts.js';
import { surveySource } from './source.js';
import { Survey } from './survey.js';

/** Surveys sources again and again, and parses only those that have changed. */
export class Surveyor {
  readonly #settings: Settings;
  #remembered: Map<string, SourceFacts> = new Map();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** A source that cannot be read is left out. It is an error only if it seems to use our packages. */
  run(files: Iterable<string>, read: (file: string) => string = readText): { survey: Survey; errors: Problem[] } {
    const earlier = this.#remembered;
    const errors: Problem[] = [];
    this.#remembered = new Map();
    for (const file of files) {
      let text = '@bindable-props/';
      try {
        if (hasTypedTwin(file)) continue;
        text = read(file);
        const known = earlier.get(file);
        this.#remembered.set(file, known?.text === text ? known : surveySource({ file, text }, this.#settings));
      } catch (error) {
        const problems = problemsOf(error);
        if (/@bindable-props\/|@bindable[A-Z]/.test(text)) errors.push(...problems);
      }
    }
    return { survey: new Survey([...this.#remembered.values()]), errors };
  }
}
