// Parts of the core, for tools that build on it.
export { describe } from '#core/outputs/describe.js';
export { HEADER } from '#core/model/generated/print.js';
export { isBindingName, quote } from '#core/model/generated/syntax.js';
export {
  formatPlace,
  formatProblem,
  problemsOf,
  reasonOf,
  refuse,
  type Place,
  type Problem,
} from '#core/findings/problems.js';
export { baseOf, findSources, requireSource } from '#core/project/files.js';
export { importedName, isInside, isSource, statOf } from '#core/project/paths.js';
export { findSource, followImports } from '#core/project/imports.js';
export { findNearestConfig, readConfigs, resolveConfig, type Config } from '#core/project/tsconfig.js';
export type * from '#core/model/facts.js';
export { isCustomTag } from '#core/model/definitions.js';
export type { Lineage } from '#core/model/lineage.js';
export { Survey } from '#core/model/survey.js';
export { Surveyor } from '#core/model/surveyor.js';
export { positionsIn, readText } from '#core/project/text.js';
export { watchFiles, type Watcher } from '#core/project/watch-files.js';
