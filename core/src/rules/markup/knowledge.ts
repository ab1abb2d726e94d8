// What the generator must know of a project, apart from its types.
import path from 'node:path';
import * as grammar from '@bindable-props/dom/markup';
import type { ClassFacts, Definition, MemberTrait, SourceFacts } from '../../model/facts.js';
import type { Lineage } from '../../model/lineage.js';
import { Loading, type ScriptedPage } from '../../model/loading.js';
import type { Survey } from '../../model/survey.js';
import { Tags } from '../../model/tags.js';
import { Templates } from '../../model/templates.js';
import { importedName, isRelative, withSlashes } from '../../project/paths.js';

/** What is known of the scripts that are not among the sources. */
export interface Extras {
  readonly tags: readonly string[];
  readonly converters: readonly string[];
  readonly texts: readonly string[];
  readonly pages?: readonly ScriptedPage[];
}

export function extrasOf(pages: readonly ScriptedPage[]): Extras {
  const scripts = pages.flatMap(({ inline }) => inline.flatMap((script) => script ?? []));
  return {
    tags: scripts.flatMap(({ definitions }) => definitions.map(({ tag }) => tag)),
    converters: scripts.flatMap(({ converters }) => converters),
    texts: pages.flatMap(({ page }) => page.inlineScripts.map(({ text }) => text)),
    pages,
  };
}

/** An export of a module. */
export interface ClassName {
  readonly specifier: string;
  readonly name: string;
}

/** The export that a source is given in memory, so that a class which it keeps to itself can be named. */
export function aliasOf({ at }: Definition): string {
  return `__bpElement${at}`;
}

function specifierOf(file: string): string {
  return withSlashes(importedName(file));
}

function withFolders(file: string): string[] {
  return path.dirname(file) === file ? [] : [file, ...withFolders(path.dirname(file))];
}

export class Knowledge {
  readonly #survey: Survey;
  readonly #extras: Extras;
  /** The sources, and the scripts inside pages. */
  readonly #scripts: readonly SourceFacts[];
  readonly #loading: Loading;
  readonly #quoted: Map<string, boolean> = new Map();
  readonly #definers: Map<string, string[]> = new Map();
  readonly elements: Tags;
  readonly templates: Templates;
  /** Those that the project defines. */
  readonly tags: readonly string[];
  readonly converters: readonly string[];
  /** Those that the project's classes raise. */
  readonly events: readonly string[];
  /** The names of members whose declaration may tell more than their type. */
  readonly silentNames: ReadonlySet<string>;
  readonly readOnlyNames: ReadonlySet<string>;

  /** Each package has its own copy of `Survey`, and that of any will do. */
  constructor(given: Pick<Survey, keyof Survey>, extras: Extras = extrasOf([])) {
    const survey = (this.#survey = given as Survey);
    const { pages = [] } = extras;
    this.#extras = extras;
    this.#scripts = [
      ...survey.sources.values(),
      ...pages.flatMap(({ inline }) => inline.flatMap((each) => each ?? [])),
    ];
    this.#loading = new Loading(survey.world, pages);
    this.elements = new Tags(
      survey,
      pages.flatMap(({ page }) => page.inlineScripts),
    );
    this.templates = new Templates(survey, grammar, (tag) => this.lineageOf(tag));
    this.tags = [...survey.definitions.keys(), ...extras.tags];
    this.converters = [...[...survey.sources.values()].flatMap(({ converters }) => converters), ...extras.converters];
    this.events = survey.classes.flatMap(({ events }) => events.map(({ name }) => name));
    for (const { tag, file } of this.#scripts.flatMap(({ definitions }) => definitions))
      this.#definers.set(tag, [...(this.#definers.get(tag) ?? []), file]);
    const members = survey.classes.flatMap((owner) => owner.members);
    const named = (...wanted: MemberTrait[]): Set<string> =>
      new Set(members.filter(({ traits }) => traits.some((trait) => wanted.includes(trait))).map(({ name }) => name));
    this.silentNames = named('silent-field', 'silent-getter');
    this.readOnlyNames = named('read-only');
  }

  /** The exports that may be a tag's class. Those of a library are many, since its manifest may name other modules than its package. */
  classNamesOf(tag: string): ClassName[] {
    const { definition, library, imports = [] } = this.elements.get(tag) ?? {};
    if (definition) {
      const owner = this.#survey.resolve(definition.file, definition.owner);
      // What a mixin returns is known only where it is applied.
      const isNamed = owner?.exportName && !('callee' in definition.owner!);
      if (isNamed) return [{ specifier: specifierOf(owner.file), name: owner.exportName! }];
      return definition.expression ? [{ specifier: specifierOf(definition.file), name: aliasOf(definition) }] : [];
    }
    const names = new Set(
      library?.exports.filter(({ owner }) => owner === library.tags.get(tag)!.owner).map(({ name }) => name),
    );
    return imports.flatMap(({ specifier: given, importer, subpath }) => {
      const specifier = isRelative(given) ? withSlashes(path.resolve(path.dirname(importer), given)) : given;
      // The default export of a package's root may be any of its classes.
      return [...names].flatMap((name) => (name === 'default' && !subpath ? [] : { specifier, name }));
    });
  }

  lineageOf(tag: string): Lineage | undefined {
    return this.elements.get(tag)?.lineage;
  }

  lineageOfClass(owner: ClassFacts): Lineage {
    return this.#survey.lineageOf(owner);
  }

  /** A base class's template may read what only its subclasses have. */
  namesInSubclassesOf(owner: ClassFacts): Set<string> {
    const own = new Set(this.#survey.lineageOf(owner).classes);
    return new Set(
      this.#survey
        .descendantsOf(owner)
        .filter(({ classes }) => classes.find(({ template }) => template) === owner)
        .flatMap(({ classes }) => classes.filter((level) => !own.has(level)))
        .flatMap(({ members, properties, commands }) => [
          ...[...members, ...properties].map(({ name }) => name),
          ...commands,
        ]),
    );
  }

  /** Whether any script has this name in quotes, outside of markup. That only ever withholds a warning. */
  isQuoted(name: string): boolean {
    if (!this.#quoted.has(name)) {
      const pattern = new RegExp(`(?<!=)(['"\`])${name.replace(/[^\w-]/g, '.')}\\1`);
      const texts = [...[...this.#survey.sources.values()].map(({ text }) => text), ...this.#extras.texts];
      this.#quoted.set(
        name,
        texts.some((text) => pattern.test(text)),
      );
    }
    return this.#quoted.get(name)!;
  }

  /** The tags of the project and of its libraries, one of which a misspelt tag may have meant. */
  offeredTags(): string[] {
    return [...this.tags, ...this.elements.libraries.flatMap((library) => [...library.tags.keys()])];
  }

  /** A name that code works out may be any that the project mentions. */
  mayDefine(tag: string): boolean {
    if (this.#definers.has(tag) || this.#extras.tags.includes(tag) || this.elements.get(tag)?.imports.length)
      return true;
    return this.#scripts.some(({ hasHiddenTags }) => hasHiddenTags) && this.isQuoted(tag);
  }

  /** A page that shows the markup in `user`, and that is known not to load the tag's definition. */
  findUnloaded(tag: string, user: string, isPage: boolean): { page: string; definer: string } | undefined {
    const { definition, library, imports = [] } = this.elements.get(tag) ?? {};
    const definer = definition ? path.basename(definition.file) : imports[0]?.specifier;
    if (!definer || this.#extras.tags.includes(tag)) return undefined;
    // A page may load the build of a package whose sources are in the project.
    const places = [...(this.#definers.get(tag) ?? []).flatMap(withFolders), ...(library ? [library.folder] : [])];
    const page = this.#loading.findPageWithout(places, user, isPage);
    return page ? { page, definer } : undefined;
  }

  mayRegister(converter: string): boolean {
    return this.converters.includes(converter) || this.#scripts.some(({ hasHiddenConverters }) => hasHiddenConverters);
  }
}
