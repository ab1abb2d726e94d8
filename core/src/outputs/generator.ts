import path from 'node:path';
import {
  DECORATOR_WORD,
  importsDecorators,
  readPluginOptions,
  RUNTIME,
  type PluginOptions,
  type Settings,
} from '@bindable-props/babel-plugin/tools';
import { describe, type Description, type UnreachableClass } from './describe.js';
import { describeElements, type ElementOptions } from './elements.js';
import { printFile } from '../model/generated/print.js';
import { readOutput, writeOutput } from './output.js';
import { problemsOf, refuse, unlessRefused, type Problem } from '../findings/problems.js';
import { hasTypedTwin, importedName, isPage, relativeSpecifier, statOf } from '../project/paths.js';
import { affectsSources, Project } from '../project/project.js';
import { planTargets, resolveOut, type OutputOptions, type Target } from './targets.js';
import { quote } from '../model/generated/syntax.js';
import { loadGrammar } from '../model/grammar.js';
import type { Survey } from '../model/survey.js';
import type { JsxLibrary } from './jsx.js';
import { describeNames, mayHaveNames } from './named-elements.js';
import { Surveyor } from '../model/surveyor.js';

export interface TypesOptions extends OutputOptions, PluginOptions, ElementOptions {
  /** Write nothing, and report a file that is out of date as an error. */
  check?: boolean;
}

export interface TypesResult {
  /** The declaration files that are now current. There are several only for a tsconfig that lists projects. */
  outputs: { file: string; isChanged: boolean }[];
  errors: Problem[];
  warnings: Problem[];
  unreachable: UnreachableClass[];
}

interface Remembered {
  text: string;
  description: Description;
}

function printDescriptions(descriptions: Description[], elements: string[][]): string {
  const declaring = descriptions.filter(({ lines }) => lines.length);
  const runtime = (declaring.find((each) => each.runtime === RUNTIME) ?? declaring[0])?.runtime;
  const needed = new Set(declaring.flatMap((each) => each.needed));
  return printFile([...declaring.map(({ lines }) => lines), ...elements], [...needed], runtime ?? RUNTIME);
}

/** Whether a change to this file may call for another run. Declaration files count: ours may have been deleted. */
export function affectsTypes(file: string): boolean {
  // An HTML file may be a template with names.
  return affectsSources(file) || isPage(file);
}

/** Keeps a project's declaration file current. A later run parses only the sources that have changed. */
export class TypesGenerator {
  readonly #options: TypesOptions;
  readonly #cwd: string;
  readonly #settings: Settings;
  readonly #surveyors: Map<string, Surveyor> = new Map();
  #remembered: Map<string, Remembered> = new Map();
  #watched: string[];

  constructor(options: TypesOptions = {}) {
    this.#options = options;
    this.#cwd = path.resolve(options.cwd ?? '.');
    this.#settings = readPluginOptions({ importSources: options.importSources }, this.#cwd);
    this.#watched = [this.#cwd];
  }

  /** The files and folders that the last run depended on. */
  get watched(): readonly string[] {
    return this.#watched;
  }

  /** Bad input is returned in `errors`, not thrown. If any source is bad, nothing is written. */
  run(): TypesResult {
    const result: TypesResult = { outputs: [], errors: [], warnings: [], unreachable: [] };
    try {
      const project = new Project({ ...this.#options, cwd: this.#cwd });
      const targets = planTargets(project, this.#options.out);
      this.#watched = project.placesToWatch(targets.flatMap(({ sources }) => sources));
      const earlier = this.#remembered;
      this.#remembered = new Map();
      const described = targets.map((target) => this.#describe(project, target, earlier, result));
      if (result.errors.length) return result;
      const surveys = targets.map((target) => this.#survey(project, target, result));
      if (result.errors.length) return result;

      targets.forEach((target, index): void => {
        const descriptions = described[index]!;
        result.warnings.push(...descriptions.flatMap(({ warnings }) => warnings));
        result.unreachable.push(...descriptions.flatMap(({ unreachable }) => unreachable));
        // Of several projects, those that declare nothing are spared an empty file.
        const blocks = surveys[index] ? this.#describeElements(surveys[index], target, result) : [];
        const isIdle = targets.length > 1 && !blocks.length && !descriptions.some(({ lines }) => lines.length);
        if (!isIdle || statOf(target.out)) this.#update(target, printDescriptions(descriptions, blocks), result);
      });
      if (surveys[0]) this.#updateEntries(surveys[0], targets[0]!, result);
    } catch (error) {
      result.errors.push(...problemsOf(error));
    }
    return result;
  }

  #describe(
    project: Project,
    { out, sources }: Target,
    earlier: Map<string, Remembered>,
    result: TypesResult,
  ): Description[] {
    return sources.flatMap((file): Description[] => {
      let isOurs = true;
      try {
        const text = project.read(file);
        if (!DECORATOR_WORD.test(text) || !text.includes('@') || hasTypedTwin(file)) return [];
        // Any other is read only to warn of a module that may re-export the decorators.
        isOurs = importsDecorators(text, file, this.#settings);
        const key = `${out}\0${file}`;
        const known = earlier.get(key);
        const description =
          known?.text === text ? known.description : describe({ file, text }, this.#settings, path.dirname(out));
        this.#remembered.set(key, { text, description });
        return [description];
      } catch (error) {
        if (isOurs) result.errors.push(...problemsOf(error));
        return [];
      }
    });
  }

  /** Undefined if neither an option nor an `x:Name` needs it. */
  #survey(project: Project, { out, sources }: Target, result: TypesResult): Survey | undefined {
    const { elements, jsx, jsxEntries } = this.#options;
    const hasNames = (file: string): boolean => mayHaveNames(unlessRefused(() => project.read(file)) ?? '');
    if (!elements && !jsx && !jsxEntries && !sources.some(hasNames)) return undefined;
    if (!this.#surveyors.has(out)) this.#surveyors.set(out, new Surveyor(this.#settings));
    const { survey, errors } = this.#surveyors.get(out)!.run(sources, project.read, project.modules);
    // Without an option, a file that has no decorators was never this command's concern.
    if (elements || jsx || jsxEntries) result.errors.push(...errors);
    return survey;
  }

  #describeElements(survey: Survey, { out }: Target, result: TypesResult): string[][] {
    const folder = path.dirname(out);
    const grammar = loadGrammar(out);
    const names = grammar && describeNames(survey, folder, grammar);
    const { elements, jsx } = this.#options;
    const tags = elements || jsx ? describeElements(survey, folder, this.#options) : undefined;
    result.unreachable.push(...(names?.unreachable ?? []));
    result.warnings.push(...(tags?.warnings ?? []));
    return [...(names?.blocks ?? []), ...(tags?.blocks ?? [])];
  }

  /** Each of these files is an entry of a library, so it brings the main declarations along. */
  #updateEntries(survey: Survey, main: Target, result: TypesResult): void {
    for (const [jsx, name] of Object.entries(this.#options.jsxEntries ?? {}) as [JsxLibrary, string][]) {
      const out = resolveOut(this.#cwd, name);
      if (out === main.out)
        refuse('invalid-out', out, `It is the declaration file itself. Give ${jsx} a file of its own.`);
      const { blocks, warnings } = describeElements(survey, path.dirname(out), { jsx });
      const link = `export type {} from ${quote(relativeSpecifier(path.dirname(out), importedName(main.out.replace(/\.d(\.\w+)$/, '$1'))))};`;
      result.warnings.push(...warnings);
      this.#update({ out, sources: [], missedBy: undefined }, printFile([[link], ...blocks], [], RUNTIME), result);
    }
  }

  #update({ out, missedBy }: Target, text: string, result: TypesResult): void {
    if (missedBy) {
      const name = JSON.stringify(path.relative(path.dirname(missedBy), out).replaceAll(path.sep, '/'));
      const message = `It does not include ${name}, so tsc may not see the declarations. Add that to its "files" or "include".`;
      result.warnings.push({ code: 'out-not-included', file: missedBy, message });
    }
    const present = readOutput(out);
    const isChanged = present !== text;
    if (isChanged && this.#options.check) {
      const state = present === undefined ? 'missing' : 'out of date';
      result.errors.push({
        code: 'out-of-date',
        file: out,
        message: `It is ${state}. Run the same command without --check.`,
      });
      return;
    }
    if (isChanged) writeOutput(out, text);
    result.outputs.push({ file: out, isChanged });
  }
}
