// `check` needs the grammar of markup, and a project that only writes declarations may lack that. So it is loaded late.
import { createRequire } from 'node:module';
import type { CheckFlags } from '#core/checking/command.js';
import { formatProblem } from '#core/findings/problems.js';

function isInstalled(name: string): boolean {
  try {
    return !!createRequire(import.meta.url).resolve(name);
  } catch {
    return false;
  }
}

export async function runCheck(paths: string[], flags: CheckFlags): Promise<number> {
  const missing = ['@bindable-props/runtime', '@bindable-props/dom'].filter((name) => !isInstalled(name));
  if (!missing.length) return (await import('#core/checking/command.js')).runCheck(paths, flags);
  const message = `This command needs ${missing.join(' and ')}. Install that beside @bindable-props/cli.`;
  console.error(formatProblem({ code: 'missing-package', file: '.', message }, 'error', process.cwd()));
  return 1;
}
