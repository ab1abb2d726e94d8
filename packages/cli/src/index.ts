export type { UnreachableClass } from './declarations/describe.js';
export { expand, type Expansion } from './expand.js';
export { affectsTypes, TypesGenerator, type TypesOptions, type TypesResult } from './generator.js';
export { writeManifest, type ManifestOptions, type ManifestResult } from './manifest.js';
export { InputError, PROBLEM_CODES, type Problem, type ProblemCode } from './problems.js';
export { Reporter, type Logger } from './report.js';
export { watchTypes, type TypesWatcher } from './watch.js';
