// Which class a tag has: one of the project's, or one that a library's manifest lists.
import type { Source } from './compile.js';
import type { Definition } from './facts.js';
import { fitOf, type Library } from './library.js';
import type { Lineage } from './lineage.js';
import type { LibraryImport, Survey } from './survey.js';

export interface TagFacts {
  /** Undefined if its class cannot be followed. */
  readonly lineage: Lineage | undefined;
  /** Undefined if a library defines it. */
  readonly definition: Definition | undefined;
  readonly library: Library | undefined;
  /** The imports that bring in the library's definition: of the package's root, or of the defining module. */
  readonly imports: readonly LibraryImport[];
}

export class Tags {
  readonly #survey: Survey;
  readonly #scripts: readonly Source[];
  readonly #known: Map<string, TagFacts | undefined> = new Map();
  #imports: LibraryImport[] | undefined;
  #libraries: Library[] | undefined;

  /** `scripts` are those inside pages. */
  constructor(survey: Survey, scripts: readonly Source[] = []) {
    this.#survey = survey;
    this.#scripts = scripts;
  }

  /** Manifests can be large, so they are read only once a tag needs one. */
  get libraries(): readonly Library[] {
    const { world } = this.#survey;
    this.#imports ??= this.#survey.libraryImports(this.#scripts);
    return (this.#libraries ??= [
      ...new Set([
        ...this.#imports.map(({ library }) => library),
        ...world.modules.dependencies().flatMap((each) => world.libraryOf(each) ?? []),
      ]),
    ]);
  }

  get(tag: string): TagFacts | undefined {
    if (!tag.includes('-')) return undefined;
    if (!this.#known.has(tag)) this.#known.set(tag, this.#find(tag));
    return this.#known.get(tag);
  }

  #find(tag: string): TagFacts | undefined {
    const survey = this.#survey;
    const definition = survey.definitions.get(tag);
    if (definition) {
      const lineage = survey.lineageOf(definition);
      return { lineage: lineage.classes.length ? lineage : undefined, definition, library: undefined, imports: [] };
    }
    const library = this.libraries.find(({ tags }) => tags.has(tag));
    if (!library) return undefined;
    const { owner, module } = library.tags.get(tag)!;
    const imports = this.#imports!.filter(
      (each) => each.library === library && (!each.subpath || fitOf(each.subpath, module)),
    );
    return { lineage: survey.lineageOf(owner), definition, library, imports };
  }
}
