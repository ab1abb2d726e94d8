// esbuild and Bun have no step between loading and parsing, so there the plugin loads its files itself.
import fs from 'node:fs/promises';
import { isLanguage, isTextRequest, type Compiler, type Language } from '../compiler.js';
import { withSourceMap } from '../input-map.js';
import { checkModules, type Bundle, type BundledModule } from '../leftovers.js';

export interface Loaded {
  contents: string;
  loader: Language;
}

/** The loader for a file. As in the bundlers, the longest ending that has one decides. */
export function loaderOf(file: string, given: Record<string, string> = {}): string | undefined {
  const endings = Object.keys(given).filter((ending) => ending && file.endsWith(ending));
  const [longest] = endings.sort((first, second) => second.length - first.length);
  return longest && given[longest] !== 'default' ? given[longest] : /\.[cm]?([jt]sx?)$/.exec(file)?.[1];
}

/** Compiles the files of one build, and keeps their code for the check at its end. */
export class FileLoader {
  readonly #compiler: Compiler;
  readonly #isAlone: boolean;
  #modules: Map<string, BundledModule> = new Map();

  /** Beside other plugins, a file that this one leaves may yet be compiled by the next. */
  constructor(compiler: Compiler, isAlone: boolean) {
    this.#compiler = compiler;
    this.#isAlone = isAlone;
  }

  /** Undefined leaves the file to other plugins and to the bundler. */
  async load(file: string, suffix: string, loader: string | undefined): Promise<Loaded | undefined> {
    if (!isLanguage(loader) || isTextRequest(suffix)) return undefined;
    // A file that is not on the disk may be one that another plugin makes up.
    const text = await fs.readFile(file, 'utf8').catch((): undefined => undefined);
    if (text === undefined) return undefined;
    const compiled = this.#compiler.compile(text, file, loader);
    this.note(file, { code: compiled?.code ?? text, isOriginal: !compiled && !this.#isAlone, language: loader });
    return compiled && { contents: withSourceMap(compiled, text, file), loader };
  }

  note(file: string, module: BundledModule): void {
    this.#modules.set(file, module);
  }

  /** The code of a file that has been loaded. */
  codeOf(file: string): string | undefined {
    return this.#modules.get(file)?.code;
  }

  /** Forgets the files, since the next build may have others. */
  reset(): void {
    this.#modules = new Map();
  }

  /** Throws if a module still uses one of our decorators. `isAsItWas` knows of files that no other plugin has changed. */
  check(resolve: Bundle['resolve'], isAsItWas?: (file: string, code: string) => boolean): Promise<void> {
    for (const [file, module] of this.#modules) module.isOriginal &&= !isAsItWas?.(file, module.code);
    return checkModules({ modules: this.#modules, resolve }, this.#compiler.settings);
  }
}
