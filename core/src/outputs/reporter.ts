import type { UnreachableClass } from './describe.js';
import type { TypesResult } from './generator.js';
import { formatPlace, formatProblem } from '../findings/problems.js';

/** Where the messages go. Vite's logger is one. */
export interface Logger {
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

function formatAdvice(found: UnreachableClass, cwd: string): string {
  const { name, reason, placeholders, untyped } = found;
  const heading = `${formatPlace(found, cwd)}: note: The declaration file cannot reach ${name}: ${reason}.`;
  return [
    placeholders.length ? `${heading} Paste this into the class:` : heading,
    ...placeholders.map((line) => `  ${line}`),
    ...(untyped.length ? [`JavaScript has no placeholder for ${untyped.join(', ')}. Export the class by name.`] : []),
  ].join('\n');
}

/** Tells of one run after another, without repeating advice that it gave the last time. */
export class Reporter {
  readonly #logger: Logger;
  readonly #cwd: string;
  #said: Set<string> = new Set();
  #lastErrors: string | undefined;

  constructor(logger: Logger, cwd: string = process.cwd()) {
    this.#logger = logger;
    this.#cwd = cwd;
  }

  report({ outputs, errors, warnings, unreachable }: TypesResult): void {
    const cwd = this.#cwd;
    const cautions = warnings.map((problem) => formatProblem(problem, 'warning', cwd));
    const advice = unreachable.map((found) => formatAdvice(found, cwd));
    const failures = errors.map((problem) => formatProblem(problem, 'error', cwd)).join('\n\n');
    const isNew = (message: string): boolean => !this.#said.has(message);

    for (const message of cautions.filter(isNew)) this.#logger.warn(message);
    for (const message of advice.filter(isNew)) this.#logger.info(message);
    for (const { file, isChanged } of outputs) {
      if (isChanged) this.#logger.info(`Wrote ${formatPlace({ file }, cwd)}.`);
      // On the first run, and when an error has gone.
      else if (this.#lastErrors !== '') this.#logger.info(`${formatPlace({ file }, cwd)} is up to date.`);
    }
    if (failures && failures !== this.#lastErrors) this.#logger.error(failures);
    if (!failures) this.#said = new Set([...cautions, ...advice]);
    this.#lastErrors = failures;
  }
}
