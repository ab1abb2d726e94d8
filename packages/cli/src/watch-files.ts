import path from 'node:path';
import { reasonOf, type Problem } from './problems.js';
import { isInside } from './project/files.js';

/** Editors save in several steps, and a checkout touches many files. Chokidar also drops events within 50 ms. */
const SETTLE_MS: number = 75;

export interface Watcher {
  close(): Promise<void>;
}

export interface WatchedJob {
  run(): void | Promise<void>;
  /** The files and folders that the last run depended on. */
  roots(): readonly string[];
  isAffectedBy(file: string): boolean;
  onFailure(problem: Problem): void;
}

/** Runs the job now and after each change. Resolves once no change can be missed. */
export async function watchFiles(job: WatchedJob): Promise<Watcher> {
  await job.run();
  const { watch } = await import('chokidar');
  const roots = new Set(job.roots());
  const isHidden = (part: string): boolean =>
    part === 'node_modules' || (part.startsWith('.') && part !== '.gitignore');
  const isOpenWay = (root: string, file: string): boolean =>
    isInside(root, file) && !path.relative(root, file).split(path.sep).some(isHidden);
  const watcher = watch([...roots], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (file, stats) =>
      (!!stats?.isFile() && !job.isAffectedBy(file)) ||
      ![...roots].some((root) => isOpenWay(root, file) || isInside(file, root)),
  });

  let timer: NodeJS.Timeout | undefined;
  let running: Promise<void> = Promise.resolve();
  const update = (): Promise<void> =>
    (running = running.then(async (): Promise<void> => {
      await job.run();
      // An edit of the tsconfig may have brought in other folders.
      const added = job.roots().filter((root) => !roots.has(root));
      for (const root of added) roots.add(root);
      if (added.length) watcher.add(added);
    }));
  watcher.on('all', (): void => {
    clearTimeout(timer);
    timer = setTimeout(update, SETTLE_MS);
  });
  watcher.on('error', (error): void => {
    const message = `Changes may be missed: ${reasonOf(error)}. Set CHOKIDAR_USEPOLLING=1 to poll instead.`;
    job.onFailure({ code: 'watch-failed', file: job.roots()[0]!, message });
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  // For whatever changed while the watcher was starting.
  await update();
  return {
    async close(): Promise<void> {
      clearTimeout(timer);
      await running;
      await watcher.close();
    },
  };
}
