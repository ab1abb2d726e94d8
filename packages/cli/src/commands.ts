// What the commands do, once their arguments are read. Each returns the exit code.
import codeFrame from '@babel/code-frame';
import type { ElementOptions } from '#core/outputs/elements.js';
import { expand } from '#core/outputs/expand.js';
import { TypesGenerator } from '#core/outputs/generator.js';
import type { JsxLibrary } from '#core/outputs/jsx.js';
import { writeManifest } from '#core/outputs/manifest.js';
import { formatProblem, problemsOf } from '#core/findings/problems.js';
import { Reporter } from '#core/outputs/reporter.js';

export interface TypesFlags {
  elements?: boolean;
  /** Each is a library, perhaps with `=` and a file. */
  jsx?: string[];
  out?: string;
  project?: string;
  importSource?: string[];
  check?: boolean;
  watch?: boolean;
  quiet?: boolean;
}

export interface ExpandFlags {
  importSource?: string[];
  color?: boolean;
}

function infoFor({ quiet }: TypesFlags): (message: string) => void {
  return quiet ? (): void => {} : console.log;
}

export function runManifest(paths: string[], flags: TypesFlags): number {
  const { out, project, importSource: importSources, check } = flags;
  const result = writeManifest({ paths, out, project, importSources, check });
  const reporter = new Reporter({ info: infoFor(flags), warn: console.error, error: console.error });
  reporter.report({ ...result, warnings: [], unreachable: [] });
  return result.errors.length ? 1 : 0;
}

function readJsx(given: string[] = []): Pick<ElementOptions, 'jsx' | 'jsxEntries'> {
  const plain = given.filter((value) => !value.includes('=')) as JsxLibrary[];
  const entries = given.filter((value) => value.includes('=')).map((value) => value.split(/=(.*)/s));
  return {
    jsx: plain.length ? [...new Set(plain)] : undefined,
    jsxEntries: entries.length ? Object.fromEntries(entries) : undefined,
  };
}

export async function runTypes(paths: string[], flags: TypesFlags): Promise<number> {
  const { out, project, importSource: importSources, check, elements, jsx } = flags;
  const generator = new TypesGenerator({ paths, out, project, importSources, check, elements, ...readJsx(jsx) });
  const info = infoFor(flags);
  const reporter = new Reporter({ info, warn: console.error, error: console.error });
  if (flags.watch) {
    const { watchTypes } = await import('#core/outputs/watch.js');
    await watchTypes(generator, (result) => reporter.report(result));
    info('Watching for changes.');
    return 0;
  }
  const result = generator.run();
  reporter.report(result);
  return result.errors.length ? 1 : 0;
}

function wantsColor(): boolean {
  const { FORCE_COLOR } = process.env;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function runExpand(file: string, flags: ExpandFlags): number {
  // The package's published types lag behind it.
  const { highlight } = codeFrame as unknown as { highlight(code: string): string };
  try {
    const { code, warnings } = expand(file, { importSources: flags.importSource });
    for (const problem of warnings) console.error(formatProblem(problem, 'warning', process.cwd()));
    process.stdout.write((flags.color ?? wantsColor()) ? highlight(code) : code);
    return 0;
  } catch (error) {
    for (const problem of problemsOf(error)) console.error(formatProblem(problem, 'error', process.cwd()));
    return 1;
  }
}
