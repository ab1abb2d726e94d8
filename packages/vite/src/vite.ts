// The parts of Vite's types that the plugin uses, so that it needs no particular version of Vite.
import type { Logger } from '@bindable-props/cli';

export interface ResolvedConfig {
  root: string;
  configFile: string | undefined;
  command: 'build' | 'serve';
  mode?: string;
  build?: { outDir?: string; watch?: unknown };
  server?: { hmr?: unknown; middlewareMode?: unknown };
  experimental?: object;
  logger: Logger;
}

export interface DevServer {
  ws: {
    readonly clients: { readonly size: number };
    send(payload: never): void;
    on(event: string, listener: (data: never) => void): void;
  };
  watcher: {
    on(event: 'all', listener: (event: string, file: string) => void): unknown;
    add(paths: string[]): unknown;
    close(): Promise<void>;
  };
}

export interface ModuleNode {
  readonly id: string | null;
  readonly file: string | null;
  readonly importers: Set<ModuleNode>;
  readonly importedModules: Set<ModuleNode>;
}

export interface Environment {
  readonly name: string;
  readonly moduleGraph: { getModuleById(id: string): ModuleNode | undefined };
}

export interface HotUpdate {
  readonly type: 'create' | 'update' | 'delete';
  readonly file: string;
  readonly modules: ModuleNode[];
  read(): string | Promise<string>;
}
