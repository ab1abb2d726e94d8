import path from 'node:path';
import { isLanguage, type Compiler } from '../compiler.js';
import { withSourceMap } from '../input-map.js';
import type { Bundle } from '../leftovers.js';
import { FileLoader, loaderOf, type Loaded } from './loading.js';

interface LoadArguments {
  path: string;
  suffix: string;
  with?: Record<string, string>;
}

interface Metafile {
  inputs: Record<string, { imports: { path: string; original?: string }[] }>;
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

/** No `onLoad` is called for it. */
function compileStdin({ initialOptions: options }: EsbuildBuild, compiler: Compiler): void {
  if (!options.stdin) return;
  const { contents, loader = 'js', resolveDir = '', sourcefile = 'stdin' } = options.stdin;
  const file = path.resolve(options.absWorkingDir ?? '', resolveDir, sourcefile);
  const text = Buffer.from(contents).toString();
  const compiled = isLanguage(loader) && compiler.compile(text, file, loader);
  if (compiled) options.stdin = { ...options.stdin, contents: withSourceMap(compiled, text, file) };
}

function resolverOf({ inputs }: Metafile, folder: string = ''): Bundle['resolve'] {
  const byFile = new Map(Object.entries(inputs).map(([file, { imports }]) => [path.resolve(folder, file), imports]));
  return (specifier, importer) => {
    const target = byFile.get(importer)?.find(({ original }) => original === specifier);
    return target && path.resolve(folder, target.path);
  };
}

export function setUpEsbuild(build: EsbuildBuild, compiler: Compiler): void {
  const options = build.initialOptions;
  const files = new FileLoader(compiler, options.plugins?.length === 1);
  // It is the only way to learn where imports lead, since `build.resolve` is closed when a build ends.
  options.metafile = true;

  compileStdin(build, compiler);
  build.onStart(() => files.reset());
  build.onLoad({ filter: /.*/, namespace: 'file' }, async (file) =>
    file.with?.type ? undefined : files.load(file.path, file.suffix, loaderOf(file.path, options.loader)),
  );
  build.onEnd(async ({ errors, metafile }) => {
    try {
      if (!errors.length && metafile) await files.check(resolverOf(metafile, options.absWorkingDir));
      return undefined;
    } catch (error) {
      return { errors: [{ text: (error as Error).message }] };
    }
  });
}
