// What the generator must know of a project, apart from its types.
import type { ClassFacts, Definition, Lineage, Survey } from '@bindable-props/cli/tools';
import { importedName } from '@bindable-props/cli/tools';
import { HOLE, joinPieces } from '@bindable-props/dom/markup';
import { literal } from './writer.js';

/** A script that is not among the sources, as one inside a page, can only be searched. */
export interface Extras {
  readonly tags: readonly string[];
  readonly converters: readonly string[];
  readonly texts: readonly string[];
}

export function moduleOf(file: string): string {
  return literal(importedName(file).replaceAll('\\', '/'));
}

/** The export that a source is given in memory, so that a class which it keeps to itself can be named. */
export function aliasOf({ at }: Definition): string {
  return `__bpElement${at}`;
}

/** TypeScript drops an import of types, and one whose names the file never uses. */
function withoutDroppedImports(text: string): string {
  return text.replace(/^import\s+(type\s+)?\{([^{}]+)\}\s*from\s*(['"]).*?\3/gm, (whole, isType, list: string) => {
    const isUsed = (entry: string): boolean =>
      !/^type\s/.test(entry) && text.replace(whole, '').includes(entry.split(/\s/).at(-1)!);
    const entries = list.split(',').flatMap((entry) => entry.trim() || []);
    return !isType && entries.some(isUsed) ? whole : '';
  });
}

export class Knowledge {
  readonly #survey: Survey;
  readonly #extras: Extras;
  readonly #quoted: Map<string, boolean> = new Map();
  readonly #unimported: Map<string, boolean> = new Map();
  readonly tags: readonly string[];
  readonly converters: readonly string[];
  /** Those that the project's classes raise. */
  readonly events: readonly string[];
  /** The names of members whose declaration may tell more than their type. */
  readonly silentNames: ReadonlySet<string>;
  readonly readOnlyNames: ReadonlySet<string>;

  constructor(survey: Survey, extras: Extras = { tags: [], converters: [], texts: [] }) {
    this.#survey = survey;
    this.#extras = extras;
    this.tags = [...survey.definitions.keys(), ...extras.tags];
    this.converters = [...[...survey.sources.values()].flatMap(({ converters }) => converters), ...extras.converters];
    this.events = survey.classes.flatMap(({ events }) => events);
    const members = survey.classes.flatMap((owner) => owner.members);
    const named = (pattern: RegExp): Set<string> =>
      new Set(members.filter(({ traits }) => traits.some((trait) => pattern.test(trait))).map(({ name }) => name));
    this.silentNames = named(/^silent/);
    this.readOnlyNames = named(/^read-only/);
  }

  /** The code for the type of a tag's class, if the project defines the tag and the class can be named. */
  classOf(tag: string): string | undefined {
    const definition = this.#survey.definitions.get(tag);
    const owner = definition && this.#survey.resolve(definition.file, definition.owner);
    if (owner?.exportName) return `typeof import(${moduleOf(owner.file)}).${owner.exportName}`;
    return definition?.expression && `typeof import(${moduleOf(definition.file)}).${aliasOf(definition)}`;
  }

  lineageOf(tag: string): Lineage | undefined {
    const definition = this.#survey.definitions.get(tag);
    const owner = definition && this.#survey.resolve(definition.file, definition.owner);
    return owner && this.#survey.lineageOf(owner);
  }

  /** A base class's template may read what only its subclasses have. */
  namesInSubclassesOf(owner: ClassFacts): Set<string> {
    const inherits = (each: ClassFacts): boolean => {
      const { classes } = this.#survey.lineageOf(each);
      return each !== owner && classes.find(({ template }) => template) === owner;
    };
    const levels = this.#survey.classes.filter(inherits).flatMap((each) => this.#survey.lineageOf(each).classes);
    const own = this.#survey.lineageOf(owner).classes;
    return new Set(
      levels
        .filter((level) => !own.includes(level))
        .flatMap(({ members, properties }) => [...members, ...properties])
        .flatMap(({ name }) => [name, `${name}Command`]),
    );
  }

  /** Whether any script has this name in quotes, outside of markup. */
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

  /** A name that code works out may be any that the project mentions. */
  mayDefine(tag: string): boolean {
    const sources = [...this.#survey.sources.values()];
    return this.tags.includes(tag) || (sources.some(({ hasHiddenTags }) => hasHiddenTags) && this.isQuoted(tag));
  }

  /** The names of a control's `<slot bind:item>`s. Undefined unless the sources show its whole template. */
  itemSlotsOf(tag: string): string[] | undefined {
    const owner = this.lineageOf(tag)?.classes.find(({ template }) => template);
    const pieces = owner?.template!.pieces;
    const text = pieces && joinPieces(this.#survey.sources.get(owner.file)!.text, pieces).text;
    if (!text || text.includes(HOLE)) return undefined;
    const slots =
      text.match(/<slot\s(?:"[^"]*"|'[^']*'|[^>"'])*/gi)?.filter((slot) => /\sbind:item\b/i.test(slot)) ?? [];
    return slots.map((slot) => /\sname\s*=\s*(["']?)(.*?)\1(?=\s|$)/i.exec(slot)?.[2] ?? '');
  }

  /** Whether any other script has an import, or anything like one, that ends in this file's name. */
  #isMentioned(file: string, texts: readonly string[]): boolean {
    const stem = /([^\\/]+?)(?:[\\/]index)?\.\w+$/.exec(file)![1]!.replace(/[^\w-]/g, '.');
    const pattern = new RegExp(`/${stem}(/index)?(\\.\\w+)?['"\`?\\s>]`);
    return texts.some((text) => pattern.test(text) && pattern.test(withoutDroppedImports(text)));
  }

  /**
   * The file that defines a tag, if a page starts the application and nothing leads to that file. An import that is
   * worked out at run time may lead anywhere.
   */
  unimportedFileOf(tag: string): string | undefined {
    const file = this.#survey.definitions.get(tag)?.file;
    const { texts: scripts } = this.#extras;
    if (!file || !scripts.length) return undefined;
    if (!this.#unimported.has(file)) {
      const sources = [...this.#survey.sources.values()];
      const texts = [...scripts, ...sources.flatMap((source) => (source.file === file ? [] : source.text))];
      const isStarted = sources.some(
        (source) => /(?<![.\w])bind\(/.test(source.text) && this.#isMentioned(source.file, scripts),
      );
      const isOpen = (text: string): boolean => /import\.meta\.glob|require\.context|\bimport\(\s*[^'"\s]/.test(text);
      this.#unimported.set(file, isStarted && !this.#isMentioned(file, texts) && !texts.some(isOpen));
    }
    return this.#unimported.get(file) ? file : undefined;
  }

  mayRegister(converter: string): boolean {
    const hides = ({ hasHiddenConverters }: { hasHiddenConverters: boolean }): boolean => hasHiddenConverters;
    return this.converters.includes(converter) || [...this.#survey.sources.values()].some(hides);
  }
}
