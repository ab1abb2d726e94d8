import * as grammar from '@bindable-props/dom/markup';
import { problemsOf, type Problem } from '../findings/problems.js';
import { mayHaveMarkup, surveyPage, type PageFacts } from '../model/page.js';
import { readPage } from '../project/pages.js';

export interface PageReading {
  readonly pages: PageFacts[];
  readonly errors: Problem<string>[];
  readonly warnings: Problem<string>[];
}

/** Reads pages again and again, and parses only those that have changed. */
export class PageReader {
  #known: Map<string, PageFacts> = new Map();

  /** A page that has neither markup nor scripts is left out. */
  run(files: readonly string[], read: typeof readPage = readPage): PageReading {
    const reading: PageReading = { pages: [], errors: [], warnings: [] };
    for (const file of files) {
      try {
        const page = read(file);
        const known = this.#known.get(file);
        if (!('text' in page)) reading.warnings.push(page);
        else if (known?.text === page.text) reading.pages.push(known);
        else if (mayHaveMarkup(page.text) || /<script/i.test(page.text)) reading.pages.push(surveyPage(grammar, page));
      } catch (error) {
        reading.errors.push(...problemsOf(error));
      }
    }
    this.#known = new Map(reading.pages.map((page) => [page.file, page]));
    return reading;
  }
}
