import path from 'node:path';
import { isDynamicPattern } from 'tinyglobby';
import { refuse } from '../findings/problems.js';
import { baseOf, findFiles, findSources, requireSource } from './files.js';
import { findPages } from './pages.js';
import { isInside, isPage, isSource, statOf } from './paths.js';
import { Resolver } from './resolver.js';
import { readText } from './text.js';
import { findNearestConfig, readConfigs, resolveConfig, type Config } from './tsconfig.js';

export interface ProjectOptions {
  /** What the other paths are relative to. The working directory if omitted. */
  cwd?: string | undefined;
  /** Files, folders or glob patterns. All of the project if omitted. */
  paths?: string[] | undefined;
  /** A tsconfig, or its folder. The nearest one if omitted. */
  project?: string | undefined;
}

/** Whether a change to this file may alter a project's sources or their types. */
export function affectsSources(file: string): boolean {
  return isSource(file) || /\.[cm]?ts$|[jt]sconfig[^\\/]*\.json$|(package|custom-elements)\.json$/.test(file);
}

/** A project's files, as they are during one run of a tool. Throws an `InputError` if its tsconfig is faulty. */
export class Project {
  readonly cwd: string;
  readonly paths: readonly string[];
  readonly configFile: string | undefined;
  /** There are several for a tsconfig that only lists other projects, and none without a tsconfig. */
  readonly configs: readonly Config[];
  readonly root: string;
  readonly modules: Resolver;
  readonly #texts: Map<string, string> = new Map();

  constructor({ cwd = '.', paths = [], project }: ProjectOptions) {
    this.cwd = path.resolve(cwd);
    this.paths = paths;
    this.configFile =
      project === undefined ? findNearestConfig(this.cwd) : resolveConfig(path.resolve(this.cwd, project));
    this.configs = this.configFile ? readConfigs(this.configFile) : [];
    this.root = this.configFile ? path.dirname(this.configFile) : this.cwd;
    this.modules = new Resolver(this.root, this.configs);
  }

  /** Each file is read once, so all parts of a run see the same text. */
  readonly read = (file: string): string => {
    if (!this.#texts.has(file)) this.#texts.set(file, readText(file));
    return this.#texts.get(file)!;
  };

  /** Without a config, all sources below the working directory. */
  sourcesOf(config: Config | undefined): string[] {
    return config ? config.listSources(this.read) : findSources(this.cwd);
  }

  findPages(): string[] {
    return findPages(this.root);
  }

  /** The files that a path on the command line stands for. `isIncluded` says which files the project has by itself. */
  filesAt(given: string, takesPages: boolean, isIncluded: (file: string) => boolean): string[] {
    const place = path.resolve(this.cwd, given);
    const stats = statOf(place);
    const isWanted = (file: string): boolean => isSource(file) || (takesPages && isPage(file));
    if (stats && !stats.isDirectory()) {
      // The shell turns `src/*.ts` into a list that has our own output in it.
      if (/\.d\.[cm]?ts$/.test(place)) return [];
      if (!takesPages) requireSource(place);
      if (isWanted(place)) return [place];
      refuse('not-a-source', place, 'It is neither HTML nor a source. Name an .html, .ts or .js file, or a folder.');
    }
    const matches = stats
      ? [...findSources(place), ...(takesPages ? findPages(place, []) : [])]
      : isDynamicPattern(given)
        ? findFiles(this.cwd, given)
        : [];
    const found = matches.filter(isWanted);
    if (!stats && !(takesPages ? matches : found).length)
      refuse('missing-path', place, 'No file or folder matches it. Check the path.');
    // A folder that the project leaves out altogether can only have been named on purpose.
    const included = found.filter(isIncluded);
    return included.length ? included : found;
  }

  /** Where a change may alter the project, or one of these files. */
  placesToWatch(files: Iterable<string>): string[] {
    const { cwd } = this;
    const places = [
      this.root,
      ...this.configs.flatMap((config) => [path.dirname(config.file), ...config.roots]),
      ...this.paths.map((given) => (statOf(path.resolve(cwd, given)) ? path.resolve(cwd, given) : baseOf(cwd, given))),
    ];
    // A watch does not enter hidden folders by itself.
    const isCovered = (file: string): boolean =>
      places.some((place) => isInside(place, file) && !/(^|[\\/])\./.test(path.relative(place, file)));
    return [...places, ...[...files].filter((file) => !isCovered(file))];
  }
}
