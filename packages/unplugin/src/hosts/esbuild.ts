import path from 'node:path';
import { RUNTIME } from '@bindable-props/babel-plugin/tools';
import { isLanguage, splitId, type Compiler } from '../compiler.js';
import { withSourceMap } from '../input-map.js';
import type { BundledModule } from '../leftovers.js';
import { FileLoader, loaderOf, type Loaded } from './loading.js';

interface LoadArguments {
  path: string;
  suffix: string;
  with?: Record<string, string>;
}

interface Metafile {
  inputs: Record<string, { bytes: number; imports: { path: string; original?: string }[] }>;
}

interface Outcome {
  errors: { text: string }[];
  metafile?: Metafile;
}

/** The part of esbuild's `PluginBuild` that the plugin uses. */
export interface EsbuildBuild {
  initialOptions: {
    absWorkingDir?: string;
    loader?: Record<string, string>;
    metafile?: boolean;
    plugins?: unknown[];
    stdin?: { contents: string | Uint8Array; loader?: string; resolveDir?: string; sourcefile?: string };
  };
  onStart(run: () => void): void;
  onLoad(where: { filter: RegExp; namespace: string }, run: (file: LoadArguments) => Promise<Loaded | undefined>): void;
  onEnd(run: (result: Outcome) => Promise<Outcome | undefined>): void;
}

/** No `onLoad` is called for it. Returns its name in the metafile, as a path, and what it holds. */
function compileStdin(
  { initialOptions: options }: EsbuildBuild,
  compiler: Compiler,
): [string, BundledModule] | undefined {
  if (!options.stdin) return undefined;
  const { contents, loader = 'js', resolveDir = '', sourcefile } = options.stdin;
  if (!isLanguage(loader)) return undefined;
  const folder = options.absWorkingDir ?? '';
  const file = path.resolve(folder, resolveDir, sourcefile ?? 'stdin');
  const text = Buffer.from(contents).toString();
  const compiled = compiler.compile(text, file, loader);
  if (compiled) options.stdin = { ...options.stdin, contents: withSourceMap(compiled, text, file) };
  return [sourcefile ? file : path.resolve(folder, '<stdin>'), { code: compiled?.code ?? text, language: loader }];
}

function check(files: FileLoader, { inputs }: Metafile, folder: string = ''): Promise<void> {
  const fileOf = (input: string): string => path.resolve(folder, splitId(input)[0]);
  const byFile = new Map(Object.entries(inputs).map(([input, facts]) => [fileOf(input), facts]));
  const resolve = (specifier: string, importer: string): string | undefined => {
    const target = byFile.get(importer)?.imports.find(({ original }) => original === specifier);
    return target && (target.path === RUNTIME ? RUNTIME : fileOf(target.path));
  };
  // A file that was loaded as text has no imports.
  return files.check(
    resolve,
    (file, code) => byFile.get(file)?.bytes === Buffer.byteLength(code) && !!byFile.get(file)!.imports.length,
  );
}

export function setUpEsbuild(build: EsbuildBuild, compiler: Compiler): void {
  const options = build.initialOptions;
  const files = new FileLoader(compiler, options.plugins?.length === 1);
  // It is the only way to learn where imports lead, since `build.resolve` is closed when a build ends.
  options.metafile = true;

  const stdin = compileStdin(build, compiler);
  build.onStart((): void => {
    files.reset();
    if (stdin) files.note(...stdin);
  });
  build.onLoad({ filter: /.*/, namespace: 'file' }, async (file) =>
    file.with?.type ? undefined : files.load(file.path, file.suffix, loaderOf(file.path, options.loader)),
  );
  build.onEnd(async ({ errors, metafile }) => {
    try {
      if (!errors.length && metafile) await check(files, metafile, options.absWorkingDir);
      return undefined;
    } catch (error) {
      return { errors: [{ text: (error as Error).message }] };
    }
  });
}
