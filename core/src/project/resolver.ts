import path from 'node:path';
import { findSource, targetsOf, type ImportRules } from './imports.js';
import type { Destination, Modules } from './modules.js';
import { entryOf } from './package-maps.js';
import { Packages, type Package } from './packages.js';
import { hasTypedTwin, isInside, isInstalled, isRelative, statOf, withSlashes } from './paths.js';
import type { Config } from './tsconfig.js';

const NO_RULES: ImportRules = { aliases: () => [], rootDirs: [] };

/** Any other file may have a loader that runs code in it, as a Vue component has. */
const ASSET: RegExp = /\.(css|s[ac]ss|less|json|html?|txt|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf)$/i;

/** Follows imports as the project's TypeScript does. It remembers its answers, so each run needs a new one. */
export class Resolver implements Modules {
  readonly #root: string;
  readonly #configs: readonly Config[];
  readonly #packages: Packages = new Packages();
  readonly #known: Map<string, Destination | undefined> = new Map();

  constructor(root: string, configs: readonly Config[] = []) {
    this.#root = root;
    this.#configs = configs;
  }

  #configOf(file: string): Config | undefined {
    return (this.#configs.length > 1 && this.#configs.find((config) => config.includes(file))) || this.#configs[0];
  }

  resolve(specifier: string, importer: string): Destination | undefined {
    const key = `${path.dirname(importer)}\0${specifier}`;
    if (!this.#known.has(key)) this.#known.set(key, this.#find(specifier, importer));
    return this.#known.get(key);
  }

  #find(given: string, importer: string): Destination | undefined {
    const [specifier, query = ''] = given.split('?') as [string, string?];
    const folder = path.dirname(importer);
    // A server's root may be the folder of a page, or that of the project.
    const fromRoot = specifier.startsWith('/') ? [folder, ...(isInside(this.#root, folder) ? [this.#root] : [])] : [];
    const rules = isRelative(specifier) ? [this.#configOf(importer)] : [this.#configOf(importer), ...this.#configs];
    const targets = [
      ...fromRoot.map((root) => path.join(root, specifier)),
      ...[...new Set(rules)].flatMap((each) => targetsOf(specifier, importer, each ?? NO_RULES)),
    ];
    const isAsset = /^(raw|url|inline)$/.test(query) || ASSET.test(specifier);
    for (const target of targets) {
      const found = this.#at(target, isAsset);
      if (found) return found;
    }
    const [, name, subpath = ''] = /^((?:@[^/]+\/)?[^./#][^/]*)(?:\/(.*))?$/s.exec(specifier) ?? [];
    const installed = name && this.#packages.installed(name, folder);
    return installed ? this.#inPackage(installed, subpath, isAsset) : undefined;
  }

  #at(target: string, isAsset: boolean): Destination | undefined {
    if (isAsset && statOf(target)?.isFile()) return { kind: 'asset', file: target };
    const file = findSource(target);
    if (file && !hasTypedTwin(file)) return { kind: 'source', file };
    const declared = file ?? [target.replace(/(\.([cm]?)js)?$/, '.d.$2ts'), `${target}/index.d.ts`].find(statOf);
    const owner = declared && this.#packages.around(path.dirname(declared));
    if (!owner) return undefined;
    const subpath = withSlashes(path.relative(owner.folder, declared));
    const stemOf = (each: string | undefined): string | undefined => each?.replace(/(\.d)?\.[cm]?[jt]s$/, '');
    return { kind: 'package', package: owner, subpath: stemOf(entryOf(owner, '')) === stemOf(declared) ? '' : subpath };
  }

  /** A linked package may give its sources as its types, and so may an installed one that is not compiled. */
  #inPackage(owner: Package, subpath: string, isAsset: boolean): Destination {
    const entry = entryOf(owner, subpath);
    if (isAsset) return { kind: 'asset', file: entry ?? path.join(owner.folder, subpath) };
    const file = entry && findSource(entry);
    const isReadable = file && !hasTypedTwin(file) && (!isInstalled(file) || /\.[cm]?tsx?$/.test(file));
    return isReadable ? { kind: 'source', file } : { kind: 'package', package: owner, subpath };
  }

  dependencies(): Package[] {
    const { dependencies, devDependencies } = this.#packages.around(this.#root) ?? {};
    const names = Object.keys({ ...dependencies, ...devDependencies });
    return names.flatMap((name) => this.#packages.installed(name, this.#root) ?? []);
  }

  keepsImports(file: string): boolean {
    return !/\.[cm]?tsx?$/.test(file) || !!this.#configOf(file)?.json.compilerOptions?.verbatimModuleSyntax;
  }
}
