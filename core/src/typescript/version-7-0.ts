// TypeScript 7.0, which Vite's templates ask for. It makes a program only from a tsconfig, so it is given one in memory.
import path from 'node:path';
import { DEFAULT_OPTIONS, FORCED_OPTIONS, type Compiler, type Program } from './compiler.js';
import { wrapProgram, type Checker } from './version-7.js';

// The parts of `typescript/unstable/sync` that are used here. Undefined from the file system means: ask the disk.
interface FileSystem {
  readFile(file: string): string | undefined;
  fileExists(file: string): boolean | undefined;
}

interface Project {
  readonly program: { getSourceFileNames(): readonly string[] };
  readonly checker: Checker;
}

interface Api {
  parseConfigFile(file: string): { fileNames: readonly string[] };
  updateSnapshot(parameters: { openProjects: string[] }): { getProjects(): readonly Project[] };
  close(): void;
}

export interface EarlyModule {
  API: new (options: { cwd: string; fs: FileSystem }) => Api;
}

export function compilerFor70({ API }: EarlyModule, cwd: string): Compiler {
  let api: Api | undefined;
  return {
    open(config, added, textsFor): Program {
      let texts: Map<string, string> = new Map();
      api?.close();
      api = new API({
        cwd,
        fs: { readFile: (file) => texts.get(file), fileExists: (file) => texts.has(file) || undefined },
      });
      const files = [...new Set([...(config ? api.parseConfigFile(config).fileNames : []), ...added])];
      // Beside the real one, since types are looked for from there.
      const ownConfig = path
        .join(config ? path.dirname(config) : cwd, 'tsconfig.bindable.json')
        .replaceAll(path.sep, '/');
      const compilerOptions = { ...(config ? {} : DEFAULT_OPTIONS), ...FORCED_OPTIONS };
      texts = textsFor(files).set(ownConfig, JSON.stringify({ extends: config, compilerOptions, files, include: [] }));
      const [project] = api.updateSnapshot({ openProjects: [ownConfig] }).getProjects();
      return wrapProgram(project!.program, project!.checker);
    },
    close: () => api?.close(),
  };
}
