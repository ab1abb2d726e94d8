// What the command-line tool and the Vite plugin build on. It changes in step with them.
export { analyze, type Analysis } from './analyze.js';
export {
  DIAGNOSTIC_CODES,
  toBuildError,
  type BuildError,
  type Diagnostic,
  type DiagnosticCode,
} from './diagnostics.js';
export type { ClassModel, CommandModel, FileModel, Member, PropertyModel } from './model.js';
export { BINDABLE_OBJECT_MEMBERS, mayUseDecorators, RUNTIME } from './names.js';
export { readPluginOptions, type PluginOptions, type Settings } from './plugin-options.js';
export { withEitherDialect } from './syntax.js';
