// Decides which sources to read, and where their declarations go.
import path from 'node:path';
import { isDynamicPattern } from 'tinyglobby';
import { refuse } from '../problems.js';
import { baseOf, findSources, isInside, requireSource, statOf } from './files.js';
import { findNearestConfig, readConfigs, resolveConfig, type Config } from './tsconfig.js';

const FILE_NAME: string = 'bindable-props.d.ts';

export interface ProjectOptions {
  /** What the other paths are relative to. The working directory if omitted. */
  cwd?: string;
  /** Files, folders or glob patterns to read. The sources of the tsconfig if omitted. */
  paths?: string[];
  /** A tsconfig, or its folder. The nearest one if omitted. */
  project?: string;
  /** The file to write. If omitted, `bindable-props.d.ts` in a folder that the tsconfig includes. */
  out?: string;
}

export interface Target {
  out: string;
  /** Sorted, so that the output is the same on every machine. */
  sources: string[];
  /** The tsconfig, if it does not include `out`. */
  missedBy: string | undefined;
}

export interface Plan {
  targets: Target[];
  /** Where a change may alter the plan or the sources. */
  watched: string[];
}

/** Beside the tsconfig, unless tsc would not look there. */
function defaultOut(config: Config): string {
  const folder = path.dirname(config.file);
  const inner = config.roots.filter((root) => isInside(folder, root));
  const candidates = [folder, path.join(folder, 'src'), ...inner]
    .filter((candidate) => statOf(candidate))
    .map((candidate) => path.join(candidate, FILE_NAME));
  return candidates.find(config.includes) ?? path.join(folder, FILE_NAME);
}

function resolveOut(cwd: string, given: string): string {
  const out = path.resolve(cwd, given);
  if (/[\\/]$/.test(given) || statOf(out)?.isDirectory()) return path.join(out, FILE_NAME);
  if (/\.[cm]?ts$/.test(out)) return out;
  return refuse('invalid-out', out, 'tsc would not read a file of this name. End it in ".d.ts", or name a folder.');
}

function sourcesAt(cwd: string, given: string, configs: Config[]): string[] {
  const place = path.resolve(cwd, given);
  const stats = statOf(place);
  if (stats && !stats.isDirectory()) {
    // The shell turns `src/*.ts` into a list that has our own output in it.
    if (/\.d\.[cm]?ts$/.test(place)) return [];
    requireSource(place);
    return [place];
  }
  const found = stats ? findSources(place) : isDynamicPattern(given) ? findSources(cwd, given) : [];
  if (!stats && !found.length) refuse('missing-path', place, 'No file or folder matches it. Check the path.');
  // A folder that the tsconfig leaves out altogether can only have been named on purpose.
  const included = found.filter((file) => configs.some((config) => config.includes(file)));
  return included.length ? included : found;
}

export function planProject(options: ProjectOptions, cwd: string): Plan {
  const { paths = [], project } = options;
  const configFile = project === undefined ? findNearestConfig(cwd) : resolveConfig(path.resolve(cwd, project));
  const configs = configFile ? readConfigs(configFile) : [];
  const givenOut = options.out === undefined ? undefined : resolveOut(cwd, options.out);

  const groups: Map<string, Set<string>> = new Map();
  const add = (config: Config | undefined, sources: string[]): void => {
    const out = givenOut ?? (config ? defaultOut(config) : path.join(cwd, FILE_NAME));
    const others = sources.filter((source) => source !== out);
    if (others.length) groups.set(out, new Set([...(groups.get(out) ?? []), ...others]));
  };
  if (paths.length || !configs.length) {
    const sources = (paths.length ? paths : ['.']).flatMap((given) => sourcesAt(cwd, given, configs));
    add(configs.find((config) => sources.some(config.includes)) ?? configs[0], sources);
  } else {
    for (const config of configs) add(config, config.listSources());
  }
  if (!groups.size) {
    const fix = configFile && !paths.length ? 'Check its "include", or name' : 'Name';
    refuse('no-sources', configFile ?? cwd, `No source files were found. ${fix} the folder that holds them.`);
  }

  const watched = [
    configFile ? path.dirname(configFile) : cwd,
    ...configs.flatMap((config) => [path.dirname(config.file), ...config.roots]),
    ...paths.map((given) => (statOf(path.resolve(cwd, given)) ? path.resolve(cwd, given) : baseOf(cwd, given))),
  ];
  const imported = [...groups.values()]
    .flatMap((sources) => [...sources])
    .filter((source) => !watched.some((place) => isInside(place, source)));
  return {
    targets: [...groups].map(([out, sources]) => ({
      out,
      sources: [...sources].sort((first, second) => (portable(first) < portable(second) ? -1 : 1)),
      missedBy: configs.some((config) => config.includes(out)) ? undefined : configFile,
    })),
    watched: [...watched, ...imported],
  };
}

function portable(file: string): string {
  return file.replaceAll(path.sep, '/');
}
