// The package.json files around a project.
import fs from 'node:fs';
import path from 'node:path';
import type { PathConditions, PathConditionsMap } from 'resolve-pkg-maps';
import { statOf } from './paths.js';
import { readText } from './text.js';

export interface Package {
  /** Without links. */
  readonly folder: string;
  readonly name?: string;
  readonly imports?: PathConditionsMap;
  readonly exports?: PathConditions;
  readonly types?: string;
  readonly main?: string;
  /** The path of its Custom Elements Manifest. */
  readonly customElements?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

/** Reads each package.json once. */
export class Packages {
  readonly #own: Map<string, Package | undefined> = new Map();

  #at(folder: string): Package | undefined {
    if (this.#own.has(folder)) return this.#own.get(folder);
    const file = path.join(folder, 'package.json');
    let found: Package | undefined;
    try {
      if (statOf(file)) found = { ...JSON.parse(readText(file)), folder: fs.realpathSync(folder) };
    } catch {
      // A faulty package.json is for the package manager to report.
    }
    this.#own.set(folder, found);
    return found;
  }

  #search(folder: string, way: string): Package | undefined {
    const parent = path.dirname(folder);
    return this.#at(path.join(folder, way)) ?? (parent === folder ? undefined : this.#search(parent, way));
  }

  /** The package that a folder belongs to. */
  around(folder: string): Package | undefined {
    return this.#search(folder, '');
  }

  /** The package that an import in this folder gets by that name. */
  installed(name: string, folder: string): Package | undefined {
    return this.#search(folder, path.join('node_modules', name));
  }
}
