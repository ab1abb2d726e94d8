import path from 'node:path';
import { readPluginOptions, type PluginOptions } from '@bindable-props/babel-plugin/tools';
import { problemsOf, type Problem } from '../findings/problems.js';
import { findLongChain, withinLimits } from '../model/depth.js';
import { mayHaveMarkup } from '../model/page.js';
import { Surveyor } from '../model/surveyor.js';
import { isInstalled, isPage, isSource, statOf, withSlashes } from '../project/paths.js';
import { affectsSources, Project, type ProjectOptions } from '../project/project.js';
import { findLostCharacters } from '../rules/file-warnings.js';
import { findInSource, inspectSource } from '../rules/source-rules.js';
import type { Compiler, Program } from '../typescript/compiler.js';
import { loadCompiler } from '../typescript/load.js';
import { findDependents, readsAny, realFilesOf } from './dependents.js';
import { assignPages, planCheck, type Group, type Plan } from './groups.js';
import { Inquiry } from './inquiry.js';
import { hear, setAside, type Hearing } from './judge.js';
import { Memory } from './memory.js';
import { Overlay } from './overlay.js';
import { PageReader, type PageReading } from './page-reader.js';
import { record, recordMarkup, type CheckResult } from './result.js';
import { PAGE_ENDING, type VirtualFile } from './virtual-file.js';

export interface CheckOptions extends ProjectOptions, PluginOptions {
  /** The folders that a build writes to. The pages in them are not checked. */
  outputs?: string[] | undefined;
}

const BROKEN: string = 'its types depend on a file that has a syntax error';

/** Whether a change to this file may call for another run. */
export function affectsCheck(file: string): boolean {
  return isPage(file) || affectsSources(file) || file.endsWith('.gitignore');
}

function isOwnDeclarationFile(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file) && !isInstalled(file) && !!statOf(file);
}

/** What one run has read before it surveys the sources. */
interface Run {
  readonly project: Project;
  readonly plan: Plan;
  readonly reading: PageReading;
  readonly owners: Map<string, Group>;
}

/** Runs every rule on a project. A later run parses only what has changed, and asks TypeScript only about that. */
export class MarkupChecker {
  readonly #options: CheckOptions;
  readonly #surveyor: Surveyor;
  readonly #pages: PageReader = new PageReader();
  /** By tsconfig. */
  readonly #memories: Map<string | undefined, Memory> = new Map();
  #compiler: Compiler | undefined;
  #watched: string[];
  #files: string[] = [];
  /** The sources that only TypeScript has found, as those of a linked package. */
  readonly #reached: Set<string> = new Set();

  constructor(options: CheckOptions = {}) {
    const cwd = path.resolve(options.cwd ?? '.');
    this.#options = { ...options, cwd, outputs: options.outputs?.map((folder) => path.resolve(cwd, folder)) };
    this.#surveyor = new Surveyor(readPluginOptions({ importSources: options.importSources }, cwd), inspectSource);
    this.#watched = [cwd];
  }

  /** The files and folders that the last run depended on. */
  get watched(): readonly string[] {
    return this.#watched;
  }

  /** The sources, pages and tsconfigs that the last run has read, for a watcher that takes no folders. */
  get files(): readonly string[] {
    return this.#files;
  }

  /** Bad input is returned in `errors`, not thrown. */
  async run(): Promise<CheckResult> {
    const failure = (errors: Problem<string>[]): CheckResult => ({
      errors,
      warnings: [],
      unchecked: [],
      counts: undefined,
    });
    try {
      const project = new Project(this.#options);
      const plan = planCheck(project, this.#options.outputs ?? []);
      this.#watched = project.placesToWatch([]);
      const compiler = this.#compiler ?? (await loadCompiler(project.root));
      if ('code' in compiler) return failure([compiler]);
      this.#compiler = compiler;
      const reading = this.#pages.run(plan.pages);
      const owners = assignPages(
        reading.pages.filter(({ text }) => mayHaveMarkup(text)),
        plan,
        project,
      );
      let result: CheckResult | undefined;
      while (!result) result = this.#check({ project, plan, reading, owners });
      return result;
    } catch (error) {
      return failure(problemsOf(error));
    }
  }

  /** Ends TypeScript's process, if it has one. */
  close(): void {
    this.#compiler?.close();
    this.#compiler = undefined;
  }

  /** Undefined if TypeScript has found more sources, so that it must be done again. */
  #check({ project, plan, reading, owners }: Run): CheckResult | undefined {
    const sources = new Set([...plan.groups.flatMap((group) => [...group.sources]), ...this.#reached]);
    this.#watched = project.placesToWatch(sources);
    this.#files = [...sources, ...plan.pages, ...project.configs.map(({ file }) => file)];
    const { survey, errors } = this.#surveyor.run(sources, project.read, project.modules);
    const isSelected = (file: string): boolean => (owners.has(file) || isPage(file)) && plan.isSelected(file);
    const result: CheckResult = {
      errors: [
        ...reading.errors.filter(({ file }) => isSelected(file)),
        ...errors.filter(({ file }) => owners.has(file)),
      ],
      warnings: reading.warnings.filter(({ file }) => isSelected(file)),
      unchecked: [],
      counts: { bindings: 0, files: 0 },
    };
    const broken = result.errors.filter(({ code }) => code === 'syntax-error').map(({ file }) => file);
    const chain = findLongChain(survey);
    if (chain.length) return { ...result, errors: [...result.errors, ...chain], counts: undefined };

    const pages = reading.pages.map((page) => this.#surveyor.withScripts(page));
    const overlay = new Overlay(survey, pages, { isSelected, isForEditor: false });
    for (const group of plan.groups) {
      const files = [...overlay.files.values()].filter(({ file, units }) => units.length && owners.get(file) === group);
      if (!files.length) continue;
      const hearings = withinLimits(survey, group.config?.file ?? project.root, (): Hearing[] | undefined => {
        const program = this.#open(group, files, overlay);
        if (this.#findsMore(program, sources)) return undefined;
        this.#files.push(...program.fileNames().filter(isOwnDeclarationFile));
        const answersFor = this.#recall(group, program, overlay, project);
        // A class that cannot be parsed lacks its commands, so the real mistake would be lost among false ones.
        const doubtful = broken.length ? findDependents(broken, realFilesOf(program.fileNames()), overlay) : undefined;
        const [heard, unheard]: [Inquiry[], Inquiry[]] = [[], []];
        for (const virtual of files)
          for (const unit of virtual.units) {
            const list = doubtful && readsAny(unit, virtual.file, doubtful, survey) ? unheard : heard;
            list.push(new Inquiry(unit, virtual.name, program, overlay, answersFor(virtual, unit)));
          }
        return [...hear(heard), ...unheard.map((inquiry) => setAside(inquiry, BROKEN))];
      });
      if (!hearings) return undefined;
      recordMarkup(result, hearings, survey);
    }
    for (const source of [...survey.sources.values()].filter(({ file }) => isSelected(file))) {
      record(result, source, findInSource(survey, source));
      if (source.classes.length) result.warnings.push(...findLostCharacters(source));
    }
    return result;
  }

  #open({ config, sources }: Group, files: VirtualFile[], overlay: Overlay): Program {
    const roots = [...[...sources].map(withSlashes), ...files.map(({ name }) => name)];
    return this.#compiler!.open(config?.file, roots, (all) => overlay.texts(all));
  }

  #findsMore(program: Program, sources: Set<string>): boolean {
    const isNew = (file: string): boolean =>
      isSource(file) && !sources.has(file) && !file.endsWith(PAGE_ENDING) && !isInstalled(file);
    const found = program.fileNames().map(path.normalize).filter(isNew);
    for (const file of found) this.#reached.add(file);
    return found.length > 0;
  }

  #recall({ config }: Group, program: Program, overlay: Overlay, { root }: Project): ReturnType<Memory['open']> {
    if (!this.#memories.has(config?.file)) this.#memories.set(config?.file, new Memory());
    const settings = JSON.stringify([config?.json, statOf(path.join(root, 'package.json'))?.mtimeMs]);
    return this.#memories.get(config?.file)!.open(settings, program.fileNames(), overlay);
  }
}
