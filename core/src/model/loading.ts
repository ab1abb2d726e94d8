// Which modules run on a page. A tag is defined there only if the module that defines it is among them.
import { isBuiltin } from 'node:module';
import type { Load, SourceFacts } from './facts.js';
import { DOM, type World } from './follow.js';
import type { PageFacts } from './page.js';

/** A page with the facts of its inline scripts. One that cannot be parsed is undefined. */
export interface ScriptedPage {
  readonly page: PageFacts;
  readonly inline: readonly (SourceFacts | undefined)[];
}

interface Loaded {
  /** Source files, and the folders of packages. */
  readonly places: Set<string>;
  /** Whether these are all. They are not if an import cannot be followed, or if other code starts the page. */
  readonly isComplete: boolean;
}

function findLoaded(world: World, { page, inline }: ScriptedPage): Loaded {
  const places: Set<string> = new Set();
  const pending = [...inline];
  let [isOpen, isStarted] = [false, false];
  const take = ({ specifier, names }: Omit<Load, 'isIdle'>, importer: string): void => {
    isStarted ||= specifier === DOM && (names.includes('bind') || names.includes('*'));
    if (specifier.startsWith('@bindable-props/') || isBuiltin(specifier)) return;
    const destination = world.modules.resolve(specifier, importer);
    if (!destination) isOpen = true;
    else if (destination.kind === 'package') places.add(destination.package.folder);
    else if (destination.kind === 'source' && places.size < places.add(destination.file).size)
      pending.push(world.parse(destination.file));
  };
  for (const specifier of page.scripts) take({ specifier, names: [] }, page.file);
  while (pending.length && !isOpen) {
    const source = pending.pop();
    isOpen = !source?.module || source.module.hasHiddenLoads;
    for (const load of source?.module?.loads ?? [])
      if (!load.isIdle || world.modules.keepsImports(source!.file)) take(load, source!.file);
  }
  return { places, isComplete: isStarted && !isOpen };
}

export class Loading {
  readonly #world: World;
  readonly #pages: readonly ScriptedPage[];
  #loaded: Map<string, Loaded> | undefined;

  constructor(world: World, pages: readonly ScriptedPage[]) {
    this.#world = world;
    this.#pages = pages.filter(({ page }) => page.scripts.length + page.inlineScripts.length);
  }

  /**
   * A page that shows the markup in `user`, and is known to load none of `places`. `user` is a page, a part of one, or
   * the source of a control.
   */
  findPageWithout(places: readonly string[], user: string, isPage: boolean): string | undefined {
    this.#loaded ??= new Map(this.#pages.map((each) => [each.page.file, findLoaded(this.#world, each)]));
    const lacks = ([, loaded]: [string, Loaded]): boolean =>
      loaded.isComplete && !places.some((place) => loaded.places.has(place));
    const all = [...this.#loaded];
    // Nothing says which page a part without scripts ends up in.
    if (isPage && !this.#loaded.has(user)) return all.every(lacks) ? all[0]?.[0] : undefined;
    return all.filter(([file, loaded]) => file === user || loaded.places.has(user)).find(lacks)?.[0];
  }
}
