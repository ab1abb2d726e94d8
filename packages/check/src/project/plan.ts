// Decides which files to read, and which of them to report on.
import path from 'node:path';
import {
  baseOf,
  findNearestConfig,
  findSources,
  isInside,
  isSource,
  readConfigs,
  refuse,
  resolveConfig,
  statOf,
} from '@bindable-props/cli/tools';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { findPages, isPage } from './pages.js';

export interface PlanOptions {
  /** Files, folders or glob patterns to report on. All of the project if omitted. */
  paths?: string[] | undefined;
  /** A tsconfig, or its folder. The nearest one if omitted. */
  project?: string | undefined;
}

/** The sources that one run of TypeScript sees. */
export interface Group {
  readonly config: string | undefined;
  readonly sources: Set<string>;
}

export interface Plan {
  readonly root: string;
  readonly groups: Group[];
  readonly pages: string[];
  /** The types come from the whole project, whichever files were asked for. */
  isSelected(file: string): boolean;
  readonly watched: string[];
}

function filesAt(cwd: string, given: string, known: string[]): string[] {
  const place = path.resolve(cwd, given);
  const stats = statOf(place);
  if (stats?.isDirectory()) {
    // A folder that the project leaves out altogether can only have been named on purpose.
    const included = known.filter((file) => isInside(place, file));
    return included.length ? included : [...findSources(place), ...findPages(place, [])];
  }
  if (stats && !/\.d\.[cm]?ts$/.test(place) && !isSource(place) && !isPage(place))
    refuse('not-a-source', place, 'It is neither HTML nor a source. Name an .html, .ts or .js file, or a folder.');
  const pattern = { cwd, absolute: true, ignore: ['**/node_modules/**'] };
  const found = stats
    ? [place]
    : isDynamicPattern(given)
      ? globSync(given, pattern).map((file) => path.normalize(file))
      : [];
  if (!found.length) refuse('missing-path', place, 'No file or folder matches it. Check the path.');
  return found.filter((file) => isSource(file) || isPage(file));
}

export function planCheck({ paths = [], project }: PlanOptions, cwd: string): Plan {
  const configFile = project === undefined ? findNearestConfig(cwd) : resolveConfig(path.resolve(cwd, project));
  const configs = configFile ? readConfigs(configFile) : [];
  const root = configFile ? path.dirname(configFile) : cwd;
  const groups: Group[] = configs.map((config) => ({ config: config.file, sources: new Set(config.listSources()) }));
  if (!groups.length) groups.push({ config: undefined, sources: new Set(findSources(cwd)) });
  // What belongs to none goes to the first, which is then most likely the application.
  groups.sort((first, second) => second.sources.size - first.sources.size);

  const pages = findPages(root);
  const known = [...pages, ...groups.flatMap(({ sources }) => [...sources])];
  const selected = new Set(paths.flatMap((given) => filesAt(cwd, given, known)));
  for (const file of selected) if (isSource(file) && !known.includes(file)) groups[0]!.sources.add(file);
  if (!known.length && !selected.size)
    refuse(
      'no-sources',
      configFile ?? cwd,
      'No HTML or source files were found. Run it in a project, or name a folder.',
    );
  return {
    root,
    groups,
    pages: [...new Set([...pages, ...[...selected].filter(isPage)])].sort(),
    isSelected: (file) => !paths.length || selected.has(file),
    watched: [
      root,
      ...configs.flatMap((config) => [path.dirname(config.file), ...config.roots]),
      ...paths.map((given) => (statOf(path.resolve(cwd, given)) ? path.resolve(cwd, given) : baseOf(cwd, given))),
    ],
  };
}
