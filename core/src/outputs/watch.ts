import { affectsTypes, type TypesGenerator, type TypesResult } from './generator.js';
import { watchFiles, type Watcher } from '../project/watch-files.js';

export type TypesWatcher = Watcher;

/** Runs the generator now and after each change. Resolves once no change can be missed. */
export function watchTypes(generator: TypesGenerator, onResult: (result: TypesResult) => void): Promise<TypesWatcher> {
  return watchFiles({
    run: () => onResult(generator.run()),
    roots: () => generator.watched,
    isAffectedBy: affectsTypes,
    onFailure: (problem) => onResult({ outputs: [], errors: [problem], warnings: [], unreachable: [] }),
  });
}
