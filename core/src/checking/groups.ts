// Decides which files to read, which run of TypeScript sees each, and which of them to report on.
import { refuse } from '../findings/problems.js';
import type { PageFacts } from '../model/page.js';
import { followImports, possibleImports } from '../project/imports.js';
import { isInside, isInstalled, isPage, isSource } from '../project/paths.js';
import type { Project } from '../project/project.js';
import type { Config } from '../project/tsconfig.js';

/** The sources that one run of TypeScript sees. */
export interface Group {
  readonly config: Config | undefined;
  readonly sources: Set<string>;
}

export interface Plan {
  readonly groups: Group[];
  readonly pages: string[];
  /** The types come from the whole project, whichever files were asked for. */
  isSelected(file: string): boolean;
}

/** `outputs` are folders whose pages a build has written. */
export function planCheck(project: Project, outputs: readonly string[]): Plan {
  const { configs, paths } = project;
  const groups = (configs.length ? configs : [undefined]).map((config): Group => ({
    config,
    sources: new Set(project.sourcesOf(config)),
  }));
  // What belongs to none goes to the first, which is then most likely the application.
  groups.sort((first, second) => second.sources.size - first.sources.size);

  // A build may write beside the pages that it reads.
  const skipped = outputs.filter((folder) => !isInside(folder, project.cwd));
  const pages = project.findPages().filter((page) => !skipped.some((folder) => isInside(folder, page)));
  const known = new Set([...pages, ...groups.flatMap(({ sources }) => [...sources])]);
  const selected = new Set(paths.flatMap((given) => project.filesAt(given, true, (file) => known.has(file))));
  for (const file of selected) if (isSource(file) && !known.has(file)) groups[0]!.sources.add(file);
  if (!known.size && !selected.size)
    refuse(
      'no-sources',
      project.configFile ?? project.cwd,
      'No HTML or source files were found. Run it in a project, or name a folder.',
    );
  return {
    groups,
    pages: [...new Set([...pages, ...[...selected].filter(isPage)])].sort(),
    isSelected: (file) => !paths.length || selected.has(file),
  };
}

function sourcesNamedBy({ file, types, scripts, inlineScripts }: PageFacts, { modules }: Project): string[] {
  return [...types, ...scripts, ...inlineScripts.flatMap(({ text }) => possibleImports(text))].flatMap((specifier) => {
    const destination = modules.resolve(specifier, file);
    return destination?.kind === 'source' && !isInstalled(destination.file) ? destination.file : [];
  });
}

/** Gives each page to the group that has its types, and that group the sources which the page leads to. Returns each file's group. */
export function assignPages(pages: readonly PageFacts[], { groups }: Plan, project: Project): Map<string, Group> {
  const owners: Map<string, Group> = new Map();
  const strangers: Map<Group, string[]> = new Map(groups.map((group) => [group, []]));
  const groupOf = (file: string): Group | undefined => groups.find(({ sources }) => sources.has(file));
  for (const page of pages) {
    const named = sourcesNamedBy(page, project);
    const group = named.map(groupOf).find(Boolean) ?? groups[0]!;
    owners.set(page.file, group);
    strangers.get(group)!.push(...named.filter((file) => !groupOf(file)));
  }
  for (const [{ sources }, files] of strangers) {
    const accepts = (file: string): boolean => !sources.has(file) && !isInstalled(file);
    for (const file of followImports(files, { aliases: () => [], rootDirs: [], accepts }, project.read))
      sources.add(file);
  }
  for (const group of groups.toReversed()) for (const file of group.sources) owners.set(file, group);
  return owners;
}
