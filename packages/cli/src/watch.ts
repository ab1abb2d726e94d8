import path from 'node:path';
import { watch } from 'chokidar';
import { affectsTypes, type TypesGenerator, type TypesResult } from './generator.js';
import { reasonOf } from './problems.js';
import { isInside } from './project/files.js';

/** Editors save in several steps, and a checkout touches many files. Chokidar also drops events within 50 ms. */
const SETTLE_MS: number = 75;

export interface TypesWatcher {
  close(): Promise<void>;
}

/** Runs the generator now and after each change. Resolves once no change can be missed. */
export async function watchTypes(
  generator: TypesGenerator,
  onResult: (result: TypesResult) => void,
): Promise<TypesWatcher> {
  onResult(generator.run());
  const roots = new Set(generator.watched);
  const isOpenWay = (root: string, file: string): boolean =>
    isInside(root, file) &&
    !path
      .relative(root, file)
      .split(path.sep)
      .some((part) => part === 'node_modules' || part.startsWith('.'));
  const watcher = watch([...roots], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (file, stats) =>
      (!!stats?.isFile() && !affectsTypes(file)) ||
      ![...roots].some((root) => isOpenWay(root, file) || isInside(file, root)),
  });

  let timer: NodeJS.Timeout | undefined;
  const update = (): void => {
    onResult(generator.run());
    // An edit of the tsconfig may have brought in other folders.
    const added = generator.watched.filter((root) => !roots.has(root));
    for (const root of added) roots.add(root);
    if (added.length) watcher.add(added);
  };
  watcher.on('all', (): void => {
    clearTimeout(timer);
    timer = setTimeout(update, SETTLE_MS);
  });
  watcher.on('error', (error): void => {
    const message = `Changes may be missed: ${reasonOf(error)}. Set CHOKIDAR_USEPOLLING=1 to poll instead.`;
    const errors: TypesResult['errors'] = [{ code: 'watch-failed', file: generator.watched[0]!, message }];
    onResult({ outputs: [], errors, warnings: [], unreachable: [] });
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  // For whatever changed while the watcher was starting.
  update();
  return {
    close(): Promise<void> {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
