export type { UnreachableClass } from '#core/outputs/describe.js';
export { expand, type Expansion } from '#core/outputs/expand.js';
export { affectsTypes, TypesGenerator, type TypesOptions, type TypesResult } from '#core/outputs/generator.js';
export { writeManifest, type ManifestOptions, type ManifestResult } from '#core/outputs/manifest.js';
export { InputError, PROBLEM_CODES, type Problem, type ProblemCode } from '#core/findings/problems.js';
export { Reporter, type Logger } from '#core/outputs/reporter.js';
export { watchTypes, type TypesWatcher } from '#core/outputs/watch.js';
