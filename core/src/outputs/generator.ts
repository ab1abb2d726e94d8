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
import { problemsOf, type Problem } from '../findings/problems.js';
import { hasTypedTwin, statOf } from '../project/paths.js';
import { affectsSources, Project } from '../project/project.js';
import { planTargets, type OutputOptions, type Target } from './targets.js';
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
  return affectsSources(file);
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
      const elements = targets.map((target) => this.#describeElements(project, target, result));
      if (result.errors.length) return result;

      targets.forEach((target, index): void => {
        const descriptions = described[index]!;
        result.warnings.push(...descriptions.flatMap(({ warnings }) => warnings));
        result.unreachable.push(...descriptions.flatMap(({ unreachable }) => unreachable));
        // Of several projects, those that declare nothing are spared an empty file.
        const blocks = elements[index]!;
        const isIdle = targets.length > 1 && !blocks.length && !descriptions.some(({ lines }) => lines.length);
        if (!isIdle || statOf(target.out)) this.#update(target, printDescriptions(descriptions, blocks), result);
      });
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

  #describeElements(project: Project, { out, sources }: Target, result: TypesResult): string[][] {
    if (!this.#options.elements && !this.#options.jsx) return [];
    if (!this.#surveyors.has(out)) this.#surveyors.set(out, new Surveyor(this.#settings));
    const { survey, errors } = this.#surveyors.get(out)!.run(sources, project.read, project.modules);
    const { blocks, warnings } = describeElements(survey, path.dirname(out), this.#options);
    result.errors.push(...errors);
    result.warnings.push(...warnings);
    return blocks;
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
