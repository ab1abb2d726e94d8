// The grammar of markup belongs to the DOM package, which a project need not have. So the model is given it.
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Markup from '@bindable-props/dom/markup';

export type Grammar = typeof Markup;

/** Undefined if neither this package nor that file can import it. A project that lacks it has no controls. */
export function loadGrammar(file: string): Grammar | undefined {
  for (const from of [import.meta.url, path.resolve(file)]) {
    try {
      return createRequire(from)('@bindable-props/dom/markup') as Grammar;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'MODULE_NOT_FOUND' && code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
    }
  }
  return undefined;
}
