// Where an import leads. `resolver.ts` answers that for a project; this file has only the shape of the answer, so that
// the model does not load what reads a tsconfig.
import type { Package } from './packages.js';

export type Destination =
  /** A source that can be read. */
  | { readonly kind: 'source'; readonly file: string }
  /** Code that is known only by its declarations and its package's manifest. The package's root has no subpath. */
  | { readonly kind: 'package'; readonly package: Package; readonly subpath: string }
  /** A file that is not run, such as a style sheet or imported text. */
  | { readonly kind: 'asset'; readonly file: string };

export interface Modules {
  /** Undefined if nothing in the project says where it leads, as with an alias that only a bundler knows. */
  resolve(specifier: string, importer: string): Destination | undefined;
  /** The installed packages that the project's package.json names. */
  dependencies(): Package[];
  /** Whether the file's imports stay in its output, also if it uses none of their names. */
  keepsImports(file: string): boolean;
}

/** For a front end that sees one file at a time. */
export const NO_MODULES: Modules = { resolve: () => undefined, dependencies: () => [], keepsImports: () => false };
