// `check` lives in a package of its own, which builds on this one. So it is looked for when it is needed.
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatProblem } from './problems.js';

const MODULE: string = '@bindable-props/check/command';

function findModule(from: string): string | undefined {
  try {
    return createRequire(from).resolve(MODULE);
  } catch {
    return undefined;
  }
}

export async function runCheck(paths: string[], flags: object): Promise<number> {
  const file = findModule(import.meta.url) ?? findModule(path.resolve('package.json'));
  if (!file) {
    const message = 'This command needs @bindable-props/check. Install that beside @bindable-props/cli.';
    console.error(formatProblem({ code: 'missing-package', file: '.', message }, 'error', process.cwd()));
    return 1;
  }
  const command = (await import(pathToFileURL(file).href)) as { runCheck: typeof runCheck };
  return command.runCheck(paths, flags);
}
