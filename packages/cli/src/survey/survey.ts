// The facts of all sources together.
import path from 'node:path';
import { findSource } from '../project/imports.js';
import type { ClassFacts, ClassReference, Definition, PropertyFacts, SourceFacts } from './facts.js';

/** A class with its bases, as far as the project's sources show them. */
export interface Lineage {
  classes: ClassFacts[];
  /** The last base, if it is one whose members are all known. */
  root: 'ContentView' | 'Behavior' | 'HTMLElement' | undefined;
  /** A subclass's declaration stands for its base's. */
  properties: PropertyFacts[];
}

function rootOf(base: ClassFacts['base']): Lineage['root'] {
  if (typeof base !== 'object') return undefined;
  if ('global' in base) return base.global === 'HTMLElement' ? base.global : undefined;
  const name = 'specifier' in base && base.specifier === '@bindable-props/dom' ? base.name : undefined;
  return name === 'ContentView' || name === 'Behavior' ? name : undefined;
}

export class Survey {
  readonly sources: ReadonlyMap<string, SourceFacts>;
  readonly classes: readonly ClassFacts[];
  /** By tag. The first definition counts, as in a browser. */
  readonly definitions: Map<string, Definition> = new Map();
  readonly #lineages: Map<ClassFacts, Lineage> = new Map();

  constructor(sources: SourceFacts[]) {
    this.sources = new Map(sources.map((source) => [source.file, source]));
    this.classes = sources.flatMap(({ classes }) => classes);
    for (const definition of sources.flatMap(({ definitions }) => definitions))
      if (!this.definitions.has(definition.tag)) this.definitions.set(definition.tag, definition);
  }

  /** The class that `file` refers to. */
  resolve(file: string, reference: ClassReference | 'unknown' | undefined): ClassFacts | undefined {
    if (typeof reference !== 'object' || 'global' in reference) return undefined;
    if ('start' in reference) return this.sources.get(file)?.classes.find(({ start }) => start === reference.start);
    const { specifier, name } = reference;
    const isExported = (each: ClassFacts): boolean => each.exportName === name && each.file !== file;
    const source = specifier.startsWith('.') ? findSource(path.resolve(path.dirname(file), specifier)) : undefined;
    const direct = this.sources.get(source ?? '')?.classes.find(isExported);
    if (direct || name === 'default' || !/^([.~#]|@\/)/.test(specifier)) return direct;
    // Through a barrel or an alias. The name decides, if only one class has it.
    const namesakes = this.classes.filter(isExported);
    return namesakes.length === 1 ? namesakes[0] : undefined;
  }

  lineageOf(owner: ClassFacts): Lineage {
    const known = this.#lineages.get(owner);
    if (known) return known;
    const classes: ClassFacts[] = [];
    for (
      let each: ClassFacts | undefined = owner;
      each && !classes.includes(each);
      each = this.resolve(each.file, each.base)
    )
      classes.push(each);
    const properties: Map<string, PropertyFacts> = new Map();
    for (const property of classes.toReversed().flatMap((each) => each.properties))
      properties.set(property.name, property);
    const lineage: Lineage = { classes, root: rootOf(classes.at(-1)!.base), properties: [...properties.values()] };
    this.#lineages.set(owner, lineage);
    return lineage;
  }
}
