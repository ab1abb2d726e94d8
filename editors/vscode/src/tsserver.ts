// The plugin that VS Code loads into its own TypeScript, for every project. It has no rules itself. It runs the checker
// that the project has installed, so that the editor and the build agree.
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as TypeScript from 'typescript';
import { isPage } from '../../../packages/check/dist/core/project/paths.js';
import { guardPages } from '../../../packages/check/dist/editor/pages.js';

type Modules = { typescript: typeof TypeScript };
type Service = TypeScript.LanguageService;
type Plugin = TypeScript.server.PluginModule;

const CHECKER: string = '@bindable-props/check';

/** Undefined if the folder's project does not use the checker. */
function loadChecker(modules: Modules, project: TypeScript.server.Project, folder: string): Plugin | undefined {
  try {
    const load = createRequire(path.join(folder, 'package.json'));
    return (load(path.dirname(load.resolve(`${CHECKER}/package.json`))) as (given: Modules) => Plugin)(modules);
  } catch (error) {
    project.log(`${CHECKER} is not loaded: ${(error as Error).message}`);
    return undefined;
  }
}

/** A project without a tsconfig gathers files from anywhere. So it gets the checker when a page that has one is asked about. */
function checkOnDemand(inner: Service, start: (folder: string) => Service | undefined): Service {
  let checked: Service | undefined;
  const requests = Object.keys(inner).map((name) => [
    name,
    (...values: unknown[]): unknown => {
      const [file] = values;
      if (typeof file === 'string' && isPage(file)) checked ??= start(path.dirname(file));
      return Reflect.apply(Reflect.get(checked ?? inner, name) as () => unknown, checked ?? inner, values);
    },
  ]);
  return Object.fromEntries(requests) as Service;
}

export function createPlugin(modules: Modules): Plugin {
  let checker: Plugin | undefined;
  return {
    create(info): Service {
      const { project } = info;
      // VS Code now sends every HTML file, also those of other projects. None may be taken for code.
      const languageService = guardPages(modules.typescript, info);
      const listed = project.getCompilerOptions().plugins as TypeScript.PluginImport[] | undefined;
      const config = listed?.find(({ name }) => name === CHECKER) ?? {};
      const start = (folder: string): Service | undefined =>
        (checker = loadChecker(modules, project, folder))?.create({ ...info, languageService, config });
      // VS Code has a second server for syntax alone, which knows no types.
      if (project.projectService.serverMode !== modules.typescript.LanguageServiceMode.Semantic) return languageService;
      if (project.projectKind !== modules.typescript.server.ProjectKind.Configured)
        return checkOnDemand(languageService, start);
      return start(project.getCurrentDirectory()) ?? languageService;
    },
    getExternalFiles: (project, level) => checker?.getExternalFiles?.(project, level) ?? [],
  };
}
