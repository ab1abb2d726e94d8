// Follows a reference through imports, exports and mixins, to the class that it gives.
import { RUNTIME, type Settings } from '@bindable-props/babel-plugin/tools';
import type { Modules } from '../project/modules.js';
import type { Package } from '../project/packages.js';
import type { ClassFacts, ClassReference, SourceFacts } from './facts.js';
import type { Library } from './library.js';

export const DOM: string = '@bindable-props/dom';

/** The exports of our packages that a class can be built on. */
const BASES: Record<string, readonly string[]> = {
  [DOM]: ['ContentView', 'Behavior'],
  [RUNTIME]: ['BindableObject', 'Bindable'],
};

/** What a model reads, beyond the sources that it was given. */
export interface World {
  readonly settings: Settings;
  readonly modules: Modules;
  /** Parses the source if it has not been. Undefined if it cannot be read. */
  parse(file: string): SourceFacts | undefined;
  read(file: string): string | undefined;
  libraryOf(owner: Package): Library | undefined;
}

/** The arguments of the mixins around a class, by the offset of each function. */
export type Arguments = ReadonlyMap<number, readonly (Value | undefined)[]>;

export type Value =
  | { readonly kind: 'class'; readonly owner: ClassFacts; readonly given: Arguments }
  /** One of our base classes, or a global. */
  | { readonly kind: 'ours' | 'global'; readonly name: string }
  /** `Bindable(base)`. */
  | { readonly kind: 'bindable'; readonly base: Value | undefined }
  | { readonly kind: 'module'; readonly file: string; readonly specifier: string }
  | {
      readonly kind: 'function';
      readonly file: string;
      readonly reference: Extract<ClassReference, { function: number }>;
      readonly given: Arguments;
    };

/** Exports and functions may lead in a circle. */
const MOST_STEPS: number = 10_000;
const DEEPEST: number = 200;

export const NO_ARGUMENTS: Arguments = new Map();

class Search {
  readonly #world: World;
  readonly #entered: Set<string> = new Set();
  #steps: number = 0;
  #depth: number = 0;

  constructor(world: World) {
    this.#world = world;
  }

  follow(file: string, reference: ClassReference | undefined, given: Arguments): Value | undefined {
    if (!reference || ++this.#steps > MOST_STEPS || this.#depth > DEEPEST) return undefined;
    this.#depth++;
    const value = this.#take(file, reference, given);
    this.#depth--;
    return value;
  }

  #take(file: string, reference: ClassReference, given: Arguments): Value | undefined {
    if ('start' in reference) {
      const owner = this.#world.parse(file)?.classes.find(({ start }) => start === reference.start);
      return owner && { kind: 'class', owner, given };
    }
    if ('global' in reference) return { kind: 'global', name: reference.global };
    if ('specifier' in reference) return this.#imported(file, reference.specifier, reference.name);
    if ('function' in reference) return { kind: 'function', file, reference, given };
    if ('parameter' in reference) return given.get(reference.of)?.[reference.parameter];
    if ('object' in reference) {
      const object = this.follow(file, reference.object, given);
      return object?.kind === 'module' ? this.#imported(object.file, object.specifier, reference.member) : undefined;
    }
    const callee = this.follow(file, reference.callee, given);
    const values = (): (Value | undefined)[] => reference.arguments.map((each) => this.follow(file, each, given));
    if (callee?.kind === 'ours' && callee.name === 'Bindable') return { kind: 'bindable', base: values()[0] };
    if (callee?.kind !== 'function') return undefined;
    const { function: at, returns } = callee.reference;
    return this.follow(callee.file, returns, new Map(callee.given).set(at, values()));
  }

  #imported(file: string, specifier: string, name: string): Value | undefined {
    const { settings, modules } = this.#world;
    if (name === '*') return { kind: 'module', file, specifier };
    const isOurs = (owner: string): boolean => BASES[owner]!.includes(name);
    if (specifier === DOM) return isOurs(DOM) ? { kind: 'ours', name } : undefined;
    if (settings.isSource(specifier, file) && isOurs(RUNTIME)) return { kind: 'ours', name };
    const destination = specifier === RUNTIME ? undefined : modules.resolve(specifier, file);
    if (destination?.kind === 'source') return this.exported(destination.file, name);
    if (destination?.kind !== 'package') return undefined;
    const owner = this.#world.libraryOf(destination.package)?.exported(name, destination.subpath);
    return owner && { kind: 'class', owner, given: NO_ARGUMENTS };
  }

  exported(file: string, name: string): Value | undefined {
    const { exports, starExports = [] } = this.#world.parse(file)?.module ?? {};
    if (exports?.has(name)) return this.follow(file, exports.get(name), NO_ARGUMENTS);
    const key = `${file}\0${name}`;
    if (name === 'default' || this.#entered.has(key)) return undefined;
    this.#entered.add(key);
    let value: Value | undefined;
    for (const specifier of starExports) value ??= this.follow(file, { specifier, name }, NO_ARGUMENTS);
    this.#entered.delete(key);
    return value;
  }
}

/** Undefined if only running the code would show what it gives. */
export function follow(
  world: World,
  file: string,
  reference: ClassReference | 'unknown' | undefined,
  given: Arguments = NO_ARGUMENTS,
): Value | undefined {
  return reference === 'unknown' ? undefined : new Search(world).follow(file, reference, given);
}

export function followExport(world: World, file: string, name: string): Value | undefined {
  return new Search(world).exported(file, name);
}

/** The names that a source exports, with those of the sources that it passes on by `export *`. */
export function exportedNames(world: World, file: string): Set<string> {
  const names: Set<string> = new Set();
  const files = new Set([file]);
  for (const each of files) {
    const { exports, starExports = [] } = world.parse(each)?.module ?? {};
    for (const name of exports?.keys() ?? []) if (each === file || name !== 'default') names.add(name);
    for (const destination of starExports.map((specifier) => world.modules.resolve(specifier, each)))
      if (destination?.kind === 'source') files.add(destination.file);
  }
  return names;
}
