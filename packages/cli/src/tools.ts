// What `@bindable-props/check` builds on. It changes in step with that package.
export { describe } from './declarations/describe.js';
export { HEADER } from './declarations/print.js';
export { isBindingName, quote } from './declarations/syntax.js';
export { formatPlace, formatProblem, problemsOf, reasonOf, refuse, type Place, type Problem } from './problems.js';
export { baseOf, findSources, importedName, isInside, isSource, requireSource, statOf } from './project/files.js';
export { findSource, followImports } from './project/imports.js';
export { findNearestConfig, readConfigs, resolveConfig, type Config } from './project/tsconfig.js';
export type * from './survey/facts.js';
export { isCustomTag } from './survey/source.js';
export { Survey, type Lineage } from './survey/survey.js';
export { Surveyor } from './survey/surveyor.js';
export { positionsIn, readText } from './text.js';
export { watchFiles, type Watcher } from './watch-files.js';
