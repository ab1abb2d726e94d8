// The files and options that a project of tsserver's is checked with.
import path from 'node:path';
import type * as TypeScript from 'typescript';
import { planCheck } from '#core/checking/groups.js';
import { PAGE_ENDING } from '#core/checking/virtual-file.js';
import { unlessRefused } from '#core/findings/problems.js';
import type { Modules } from '#core/project/modules.js';
import { isInstalled, isPage, isSource } from '#core/project/paths.js';
import { Project } from '#core/project/project.js';
import { Resolver } from '#core/project/resolver.js';

export interface Setting {
  readonly pages: string[];
  readonly modules: Modules;
  readonly sources: string[];
  readonly roots: string[];
  readonly options: TypeScript.CompilerOptions;
  readonly references: readonly TypeScript.ProjectReference[] | undefined;
  /**
   * Whether it is that of tsserver's project. A page that no tsconfig includes is in a project without one, until a script
   * is opened. And a tsconfig that only lists other projects has no sources.
   */
  readonly isOwn: boolean;
}

export function sourcesIn(program: TypeScript.Program | undefined): string[] {
  const names = (program?.getSourceFiles() ?? []).map(({ fileName }) => fileName);
  return names
    .filter((name) => isSource(name) && !isInstalled(name) && !name.endsWith(PAGE_ENDING))
    .map(path.normalize);
}

/** `file` is the one that a request is about. */
export function readSetting(
  ts: typeof TypeScript,
  { project, languageService }: TypeScript.server.PluginCreateInfo,
  file: string,
): Setting {
  const cwd = project.getCurrentDirectory();
  const isConfigured = project.projectKind === ts.server.ProjectKind.Configured;
  // TypeScript reports a faulty tsconfig itself.
  const place = isConfigured ? { cwd, project: project.getProjectName() } : { cwd: path.dirname(file) };
  const nearest = isConfigured || isPage(file) ? unlessRefused(() => new Project(place)) : undefined;
  const found = nearest?.configFile ? nearest : undefined;
  const own: Setting = {
    pages: found?.findPages() ?? [],
    modules: found?.modules ?? new Resolver(cwd),
    sources: sourcesIn(languageService.getProgram()),
    roots: project.getScriptFileNames().filter((name) => !isPage(name)),
    options: project.getCompilerOptions(),
    references: project.getProjectReferences(),
    isOwn: true,
  };
  if (!found || (isConfigured && found.configs.some((config) => config.file === found.configFile))) return own;

  const [application] = unlessRefused(() => planCheck(found, []).groups) ?? [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (): void => {} };
  const parsed = application?.config && ts.getParsedCommandLineOfConfigFile(application.config.file, {}, host);
  if (!parsed) return own;
  const { fileNames: roots, options, projectReferences: references } = parsed;
  return { ...own, sources: [...application.sources], roots, options, references, isOwn: false };
}
