// `bindable-props check`, once its arguments are read.
import { formatProblem } from '../findings/problems.js';
import { watchFiles } from '../project/watch-files.js';
import { affectsCheck, MarkupChecker } from './checker.js';
import { formatResult, type Report } from './report.js';

export interface CheckFlags {
  project?: string;
  importSource?: string[];
  watch?: boolean;
  quiet?: boolean;
  verbose?: boolean;
  strict?: boolean;
}

function print({ lines, summary }: Report, { quiet }: CheckFlags): void {
  if (lines.length) console.error(lines.join('\n'));
  if (summary && !quiet) console.log(summary);
}

/** Returns the exit code. */
export async function runCheck(paths: string[], flags: CheckFlags): Promise<number> {
  const checker = new MarkupChecker({ paths, project: flags.project, importSources: flags.importSource });
  if (!flags.watch) {
    const report = formatResult(await checker.run(), flags);
    checker.close();
    print(report, flags);
    return report.hasFailed ? 1 : 0;
  }
  let last: string | undefined;
  let isStarting = true;
  await watchFiles({
    async run(): Promise<void> {
      const report = formatResult(await checker.run(), flags);
      // The watcher runs it twice when it starts.
      if (!isStarting || JSON.stringify(report) !== last) print(report, flags);
      last = JSON.stringify(report);
    },
    roots: () => checker.watched,
    isAffectedBy: affectsCheck,
    onFailure: (problem) => console.error(formatProblem(problem, 'error', process.cwd())),
  });
  isStarting = false;
  if (!flags.quiet) console.log('Watching for changes.');
  return 0;
}
