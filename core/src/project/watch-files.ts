import path from 'node:path';
import type { FSWatcher } from 'chokidar';
import { reasonOf, type Problem } from '../findings/problems.js';
import { isInside, statOf } from './paths.js';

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

/** It differs once another folder has taken this one's name. */
function identityOf(folder: string): string | undefined {
  const stats = statOf(folder);
  return stats && `${stats.ino} ${stats.birthtimeMs}`;
}

class JobWatcher implements Watcher {
  readonly #job: WatchedJob;
  readonly #roots: Set<string> = new Set();
  /** The system watches a folder and not its name. So the watch begins anew when one of these has been replaced. */
  readonly #identities: Map<string, string | undefined> = new Map();
  #watcher: FSWatcher | undefined;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> = Promise.resolve();
  #hasChanged: boolean = false;
  #isClosed: boolean = false;

  constructor(job: WatchedJob) {
    this.#job = job;
  }

  #isIgnored(file: string, isFile: boolean): boolean {
    const isHidden = (part: string): boolean =>
      part === 'node_modules' || (part.startsWith('.') && part !== '.gitignore');
    const isOpenWay = (root: string): boolean =>
      isInside(root, file) && !path.relative(root, file).split(path.sep).some(isHidden);
    if (isFile && !this.#job.isAffectedBy(file)) return true;
    return ![...this.#roots].some((root) => isOpenWay(root) || isInside(file, root));
  }

  async #start(): Promise<void> {
    const { watch } = await import('chokidar');
    await this.#watcher?.close();
    for (const root of this.#job.roots()) this.#roots.add(root);
    const watcher = (this.#watcher = watch([...this.#roots], {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (file, stats) => this.#isIgnored(file, !!stats?.isFile()),
    }));
    watcher.on('all', () => this.#schedule(true));
    watcher.on('addDir', (folder) => this.#identities.set(folder, identityOf(folder)));
    // A folder may be replaced by one with the same files, which is no change to chokidar.
    watcher.on('raw', (event) => event === 'rename' && this.#schedule(false));
    watcher.on('error', (error): void => {
      const message = `Changes may be missed: ${reasonOf(error)}. Set CHOKIDAR_USEPOLLING=1 to poll instead.`;
      this.#job.onFailure({ code: 'watch-failed', file: this.#job.roots()[0]!, message });
    });
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
    this.#identities.clear();
    for (const folder of Object.keys(watcher.getWatched())) this.#identities.set(folder, identityOf(folder));
    // For whatever changed while the watcher was starting.
    this.#hasChanged = true;
  }

  #schedule(hasChanged: boolean): void {
    this.#hasChanged ||= hasChanged;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.update(), SETTLE_MS);
  }

  update(): Promise<void> {
    return (this.#running = this.#running.then(async (): Promise<void> => {
      if (this.#isClosed) return;
      const isReplaced = [...this.#identities].some(([folder, identity]) => identityOf(folder) !== identity);
      if (!this.#watcher || isReplaced) await this.#start();
      if (!this.#hasChanged) return;
      this.#hasChanged = false;
      await this.#job.run();
      // An edit of the tsconfig may have brought in other folders.
      const added = this.#job.roots().filter((root) => !this.#roots.has(root));
      for (const root of added) this.#roots.add(root);
      if (added.length) this.#watcher!.add(added);
    }));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#running;
    await this.#watcher?.close();
    clearTimeout(this.#timer);
  }
}

/** Runs the job now and after each change. Resolves once no change can be missed. */
export async function watchFiles(job: WatchedJob): Promise<Watcher> {
  await job.run();
  const watcher = new JobWatcher(job);
  await watcher.update();
  return watcher;
}
