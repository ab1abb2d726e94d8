import path from 'node:path';
import { readPluginOptions, type PluginOptions } from '@bindable-props/babel-plugin/tools';
import {
  followImports,
  isInside,
  isSource,
  positionsIn,
  problemsOf,
  Surveyor,
  type Problem,
} from '@bindable-props/cli/tools';
import { isError, judge } from './judge.js';
import { Overlay } from './project/overlay.js';
import { hasMarkup, isPage, readPage, sourcesOf, type Page } from './project/pages.js';
import { planCheck, type Group, type Plan, type PlanOptions } from './project/plan.js';
import type { VirtualFile } from './project/virtual-file.js';
import type { Compiler, Program } from './typescript/compiler.js';
import { loadCompiler } from './typescript/load.js';

export interface CheckOptions extends PlanOptions, PluginOptions {
  /** What the other paths are relative to. The working directory if omitted. */
  cwd?: string;
}

export interface CheckResult {
  errors: Problem<string>[];
  warnings: Problem<string>[];
  /** One for each binding that is not checked. Its message is the reason. */
  unchecked: Problem<string>[];
  /** How many bindings were checked, and how many files have any. Undefined if the check could not run. */
  counts: { bindings: number; files: number } | undefined;
}

/** Whether a change to this file may call for another run. */
export function affectsCheck(file: string): boolean {
  return isPage(file) || isSource(file) || /\.[cm]?ts$|[jt]sconfig[^\\/]*\.json$|\.gitignore$/.test(file);
}

function readPages({ pages, isSelected }: Plan, result: CheckResult): Page[] {
  return pages.flatMap((file): Page[] => {
    try {
      const page = readPage(file);
      if ('text' in page) return hasMarkup(page) ? [page] : [];
      if (isSelected(file)) result.warnings.push(page);
    } catch (error) {
      if (isSelected(file)) result.errors.push(...problemsOf(error));
    }
    return [];
  });
}

/** Gives each page to the group that has its types, and that group the sources which the page leads to. */
function assignPages(pages: Page[], { groups, root }: Plan): Map<string, Group> {
  const owners: Map<string, Group> = new Map();
  const strangers: Map<Group, string[]> = new Map(groups.map((group) => [group, []]));
  for (const page of pages) {
    const { types, scripts } = sourcesOf(page, root);
    const groupOf = (file: string): Group | undefined => groups.find(({ sources }) => sources.has(file));
    const group = [...types, ...scripts].map(groupOf).find(Boolean) ?? groups[0]!;
    owners.set(page.file, group);
    strangers.get(group)!.push(...[...types, ...scripts].filter((file) => !groupOf(file)));
  }
  for (const [{ sources }, files] of strangers) {
    const accepts = (file: string): boolean => !sources.has(file) && !file.split(path.sep).includes('node_modules');
    for (const file of followImports(files, { aliases: () => [], rootDirs: [], accepts })) sources.add(file);
  }
  for (const group of groups.toReversed()) for (const file of group.sources) owners.set(file, group);
  return owners;
}

/** Checks a project's markup. A later run parses only what has changed. */
export class MarkupChecker {
  readonly #options: CheckOptions;
  readonly #cwd: string;
  readonly #surveyor: Surveyor;
  #compiler: Compiler | undefined;
  #watched: string[];
  /** The sources that only TypeScript has found, as those of a linked package. */
  readonly #reached: Set<string> = new Set();

  constructor(options: CheckOptions = {}) {
    this.#options = options;
    this.#cwd = path.resolve(options.cwd ?? '.');
    this.#surveyor = new Surveyor(readPluginOptions({ importSources: options.importSources }, this.#cwd));
    this.#watched = [this.#cwd];
  }

  /** The files and folders that the last run depended on. */
  get watched(): readonly string[] {
    return this.#watched;
  }

  /** Bad input is returned in `errors`, not thrown. */
  async run(): Promise<CheckResult> {
    const result: CheckResult = { errors: [], warnings: [], unchecked: [], counts: undefined };
    try {
      const plan = planCheck(this.#options, this.#cwd);
      this.#watched = plan.watched;
      const compiler = this.#compiler ?? (await loadCompiler(plan.root));
      if ('code' in compiler) return { ...result, errors: [compiler] };
      this.#compiler = compiler;
      const pages = readPages(plan, result);
      const owners = assignPages(pages, plan);
      for (let checked: CheckResult | undefined; ;)
        if ((checked = this.#check(plan, pages, owners, result))) return checked;
    } catch (error) {
      return { ...result, errors: [...result.errors, ...problemsOf(error)] };
    }
  }

  /** Ends TypeScript's process, if it has one. */
  close(): void {
    this.#compiler?.close();
    this.#compiler = undefined;
  }

  /** Undefined if TypeScript has found more sources, so that it must be done again. */
  #check(plan: Plan, pages: Page[], owners: Map<string, Group>, earlier: CheckResult): CheckResult | undefined {
    const sources = new Set([...plan.groups.flatMap((group) => [...group.sources]), ...this.#reached]);
    this.#watched = [
      ...plan.watched,
      ...[...sources].filter((file) => !plan.watched.some((place) => isInside(place, file))),
    ];
    const { survey, errors } = this.#surveyor.run(sources);
    const isSelected = (file: string): boolean => owners.has(file) && plan.isSelected(file);
    const overlay = new Overlay(survey, pages, { isSelected, isForEditor: false });
    const result: CheckResult = {
      errors: [...earlier.errors, ...errors.filter(({ file }) => owners.has(file))],
      warnings: [...earlier.warnings],
      unchecked: [],
      counts: { bindings: 0, files: 0 },
    };
    for (const group of plan.groups) {
      const files = [...overlay.files.values()].filter(({ file, units }) => units.length && owners.get(file) === group);
      if (!files.length) continue;
      const roots = [
        ...[...group.sources].map((file) => file.replaceAll(path.sep, '/')),
        ...files.map(({ name }) => name),
      ];
      const program = this.#compiler!.open(group.config, roots, (all) => overlay.texts(all));
      const isNew = (file: string): boolean =>
        isSource(file) && !sources.has(file) && !/\.bindable\.ts$|[\\/]node_modules[\\/]/.test(file);
      const found = program.fileNames().map(path.normalize).filter(isNew);
      for (const file of found) this.#reached.add(file);
      if (found.length) return undefined;
      for (const file of files.sort((first, second) => (first.file < second.file ? -1 : 1)))
        record(file, program, overlay, result);
    }
    return result;
  }
}

function record(virtual: VirtualFile, program: Program, overlay: Overlay, result: CheckResult): void {
  const { findings, bindings } = judge(virtual, program, overlay);
  const positionOf = findings.length ? positionsIn(virtual.original) : undefined;
  for (const { code, span, message } of findings) {
    const list = code === 'unchecked' ? result.unchecked : isError(code) ? result.errors : result.warnings;
    list.push({ code, file: virtual.file, ...positionOf!(span.start), message });
  }
  result.counts!.bindings += bindings - findings.filter(({ code }) => code === 'unchecked').length;
  if (bindings) result.counts!.files++;
}
