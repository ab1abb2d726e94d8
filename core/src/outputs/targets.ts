// Decides which sources to read, and where their declarations go.
import path from 'node:path';
import { refuse } from '../findings/problems.js';
import { isInside, statOf, withSlashes } from '../project/paths.js';
import type { Project, ProjectOptions } from '../project/project.js';
import type { Config } from '../project/tsconfig.js';

const FILE_NAME: string = 'bindable-props.d.ts';

export interface OutputOptions extends ProjectOptions {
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

/** Beside the tsconfig, unless tsc would not look there. */
function defaultOut(config: Config): string {
  const folder = path.dirname(config.file);
  const inner = config.roots.filter((root) => isInside(folder, root));
  const candidates = [folder, path.join(folder, 'src'), ...inner]
    .filter((candidate) => statOf(candidate))
    .map((candidate) => path.join(candidate, FILE_NAME));
  return candidates.find(config.includes) ?? path.join(folder, FILE_NAME);
}

export function resolveOut(cwd: string, given: string): string {
  const out = path.resolve(cwd, given);
  if (/[\\/]$/.test(given) || statOf(out)?.isDirectory()) return path.join(out, FILE_NAME);
  if (/\.[cm]?ts$/.test(out)) return out;
  return refuse('invalid-out', out, 'tsc would not read a file of this name. End it in ".d.ts", or name a folder.');
}

export function planTargets(project: Project, given?: string): Target[] {
  const { cwd, paths, configFile, configs } = project;
  const givenOut = given === undefined ? undefined : resolveOut(cwd, given);
  const isIncluded = (file: string): boolean => configs.some((config) => config.includes(file));

  const groups: Map<string, Set<string>> = new Map();
  const add = (config: Config | undefined, sources: string[]): void => {
    const out = givenOut ?? (config ? defaultOut(config) : path.join(cwd, FILE_NAME));
    const others = sources.filter((source) => source !== out);
    if (others.length) groups.set(out, new Set([...(groups.get(out) ?? []), ...others]));
  };
  if (paths.length || !configs.length) {
    const sources = (paths.length ? paths : ['.']).flatMap((place) => project.filesAt(place, false, isIncluded));
    add(configs.find((config) => sources.some(config.includes)) ?? configs[0], sources);
  } else {
    for (const config of configs) add(config, project.sourcesOf(config));
  }
  if (!groups.size) {
    const fix = configFile && !paths.length ? 'Check its "include", or name' : 'Name';
    refuse('no-sources', configFile ?? cwd, `No source files were found. ${fix} the folder that holds them.`);
  }

  return [...groups].map(([file, sources]) => ({
    out: file,
    sources: [...sources].sort((first, second) => (withSlashes(first) < withSlashes(second) ? -1 : 1)),
    missedBy: isIncluded(file) ? undefined : configFile,
  }));
}
