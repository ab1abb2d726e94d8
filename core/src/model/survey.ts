// The facts of all sources together, and of the libraries that they import.
import { possibleImports } from '../project/imports.js';
import { isRelative } from '../project/paths.js';
import type { Source } from './compile.js';
import type { ClassFacts, ClassReference, Definition, MemberFacts, MemberTrait, SourceFacts } from './facts.js';
import { follow, NO_ARGUMENTS, type World } from './follow.js';
import type { Library } from './library.js';
import { lineageFrom, type Lineage } from './lineage.js';
import { worldOf } from './world.js';

/** A library, and how a file imports it. */
export interface LibraryImport {
  readonly library: Library;
  readonly importer: string;
  readonly specifier: string;
  readonly subpath: string;
}

export class Survey {
  readonly world: World;
  readonly sources: ReadonlyMap<string, SourceFacts>;
  readonly classes: readonly ClassFacts[];
  /** By tag. The first definition counts, as in a browser. */
  readonly definitions: Map<string, Definition> = new Map();
  readonly #lineages: Map<ClassFacts | Definition, Lineage> = new Map();
  #descendants: Map<ClassFacts, Lineage[]> | undefined;

  /** Without `world`, nothing is known beyond these sources. */
  constructor(sources: SourceFacts[], world: World = worldOf(sources)) {
    this.world = world;
    this.sources = new Map(sources.map((source) => [source.file, source]));
    this.classes = sources.flatMap(({ classes }) => classes);
    for (const definition of sources.flatMap(({ definitions }) => definitions))
      if (!this.definitions.has(definition.tag)) this.definitions.set(definition.tag, definition);
  }

  /** The class that `file` refers to. */
  resolve(file: string, reference: ClassReference | 'unknown' | undefined): ClassFacts | undefined {
    const value = follow(this.world, file, reference);
    return value?.kind === 'class' ? value.owner : undefined;
  }

  /** Of a class, or of the one that a tag is defined with, which a mixin may have made. */
  lineageOf(subject: ClassFacts | Definition): Lineage {
    if (!this.#lineages.has(subject)) {
      const start =
        'tag' in subject
          ? follow(this.world, subject.file, subject.owner)
          : ({ kind: 'class', owner: subject, given: NO_ARGUMENTS } as const);
      this.#lineages.set(subject, lineageFrom(this.world, start));
    }
    return this.#lineages.get(subject)!;
  }

  /** The lineages of the project's classes that extend this one, however indirectly. */
  descendantsOf(owner: ClassFacts): readonly Lineage[] {
    if (!this.#descendants) {
      const all = (this.#descendants = new Map<ClassFacts, Lineage[]>());
      for (const lineage of this.classes.map((each) => this.lineageOf(each)))
        for (const base of lineage.classes.slice(1)) (all.get(base) ?? all.set(base, []).get(base)!).push(lineage);
    }
    return this.#descendants.get(owner) ?? [];
  }

  /** The class, its bases, and the classes that extend it with theirs. Any of them may declare what the class uses. */
  familyOf(owner: ClassFacts): ClassFacts[] {
    return [...new Set([this.lineageOf(owner), ...this.descendantsOf(owner)].flatMap(({ classes }) => classes))];
  }

  /** A member is not silent if its class, a base or a subclass announces it by hand. */
  traitsOf(owner: ClassFacts, { name, traits }: MemberFacts): MemberTrait[] {
    const family = this.familyOf(owner);
    // A base class that cannot be read may have a method that announces what it is given.
    const mayForward = (method: string): boolean =>
      family.some(({ announcements }) => announcements.forwarders.includes(method)) ||
      (!this.lineageOf(owner).isWhole && !family.some(({ members }) => members.some((each) => each.name === method)));
    const isAnnounced = family.some(
      ({ announcements: { names, passed } }) =>
        names.includes(name) || passed.some(({ method, text }) => text === name && mayForward(method)),
    );
    return isAnnounced ? traits.filter((trait) => trait === 'read-only') : traits;
  }

  /** The libraries that the sources, or these other scripts, may import. */
  libraryImports(scripts: readonly Source[] = []): LibraryImport[] {
    const found: Map<string, LibraryImport> = new Map();
    for (const { file: importer, text } of [...this.sources.values(), ...scripts]) {
      for (const specifier of possibleImports(text).filter((each) => isRelative(each) || !found.has(each))) {
        const destination = this.world.modules.resolve(specifier, importer);
        const library = destination?.kind === 'package' ? this.world.libraryOf(destination.package) : undefined;
        if (library && destination?.kind === 'package')
          found.set(specifier, { library, importer, specifier, subpath: destination.subpath });
      }
    }
    return [...found.values()];
  }
}
