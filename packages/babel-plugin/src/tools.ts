// What the command-line tool and the plugins for bundlers and ESLint build on. It changes in step with them.
export { analyze, type Analysis } from './analyze.js';
export {
  DIAGNOSTIC_CODES,
  toBuildError,
  type BuildError,
  type Diagnostic,
  type DiagnosticCode,
} from './diagnostics.js';
export type { ClassModel, CommandModel, FileModel, Member, PropertyModel } from './model.js';
export { annotationOf, keyName, ownName, stringValue, unwrap, walk, writtenName } from './ast.js';
export { findTypeDeclarations } from './scope.js';
export { isGenerated } from './emit/locations.js';
export { descendantsOf, instanceNames, lineageOf } from './hierarchy.js';
export { labelOf } from './model.js';
export {
  BINDABLE_OBJECT_MEMBERS,
  BINDING_MODES,
  DECORATOR_WORD,
  DECORATORS,
  hookName,
  RUNTIME,
  stemOf,
} from './names.js';
export { ClassOutlines } from './read/class-outline.js';
export { readImports, resolveExport } from './read/imports.js';
export { originOf, originOfApplied, originOfDecorator, type Origin } from './read/origin.js';
export { templateOf, type Template, type TextPiece } from './read/template.js';
export { findScripts, findSpecifiers, importsDecorators, isComponentFile, type Script } from './source-text.js';
export { didYouMean, nearestName, offeredName } from './suggest.js';
export { readPluginOptions, type PluginOptions, type Settings } from './plugin-options.js';
export { importKeywordOf, refuseOtherErrors, withEitherDialect } from './syntax.js';
