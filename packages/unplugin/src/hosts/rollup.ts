// What Rollup, Rolldown and Vite have in common.
import fs from 'node:fs';
import { DECORATOR_WORD, type Settings } from '@bindable-props/babel-plugin/tools';
import { isLanguage, type Compiled, type Compiler } from '../compiler.js';
import { checkModules, type BundledModule } from '../leftovers.js';

/** The part of a Rollup plugin's context that the check needs. */
export interface ModuleGraph {
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): { code: string | null; meta?: { commonjs?: { isCommonJS?: unknown } } } | null;
  resolve(specifier: string, importer: string): Promise<{ id: string } | null>;
}

/** The third argument of `transform`. Rolldown gives the type, and Rollup the attributes of the import. */
export interface ModuleKind {
  moduleType?: string;
  attributes?: Record<string, string>;
}

export function compileModule(
  compiler: Compiler,
  code: string,
  id: string,
  { moduleType = 'js', attributes }: ModuleKind = {},
): Compiled | undefined {
  if (attributes?.type || /^(text|json|base64|dataurl|binary|empty|asset|copy)$/.test(moduleType)) return undefined;
  // `js` is also what Rolldown says when it does not know.
  return compiler.compile(code, id, moduleType !== 'js' && isLanguage(moduleType) ? moduleType : undefined);
}

/** One of our decorators, on a line that is no comment and no text. */
const STILL_WRITTEN: RegExp = new RegExp(`^[^/*'"\`\n]*@${DECORATOR_WORD.source}`, 'm');

/** Throws if a module still uses one of our decorators. */
export async function checkBundle(graph: ModuleGraph, settings: Settings): Promise<void> {
  const modules: Map<string, BundledModule> = new Map();
  for (const id of graph.getModuleIds()) {
    const { code, meta } = graph.getModuleInfo(id) ?? {};
    // Rollup's CommonJS plugin rewrites a module until its exports cannot be told.
    const isRewritten = !!meta?.commonjs?.isCommonJS && fs.existsSync(id);
    const isOriginal = isRewritten && !STILL_WRITTEN.test(code ?? '');
    modules.set(id, { code: isRewritten ? fs.readFileSync(id, 'utf8') : (code ?? ''), isOriginal });
  }
  const resolve = async (specifier: string, importer: string): Promise<string | undefined> =>
    (await graph.resolve(specifier, importer))?.id.replace(/^\0(.*)\?commonjs-[\w-]+$/, '$1');
  await checkModules({ modules, resolve }, settings);
}
