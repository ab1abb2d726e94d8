// Imports that a package.json resolves: `#lib/model.js` through `imports`, and the package's own name through `exports`.
import path from 'node:path';
import type { TsConfigJson } from 'get-tsconfig';
import { resolveExports, resolveImports } from 'resolve-pkg-maps';
import { Packages, type Package } from './packages.js';
import { isInside } from './paths.js';

function targetsIn({ name, imports, exports }: Package, specifier: string, conditions: string[]): string[] {
  if (specifier.startsWith('#')) return imports ? resolveImports(imports, specifier, conditions) : [];
  const isOwn = name && `${specifier}/`.startsWith(`${name}/`);
  return isOwn && exports ? resolveExports(exports, specifier.slice(name.length + 1), conditions) : [];
}

/** The file that gives TypeScript the types of a package's subpath. The package's root has an empty one. */
export function entryOf({ folder, exports, types, main }: Package, subpath: string): string | undefined {
  try {
    const [target] = exports
      ? resolveExports(exports, subpath, ['types', 'import', 'node'])
      : [subpath || types || main || 'index'];
    return target && path.resolve(folder, target);
  } catch {
    return undefined;
  }
}

/** Returns what lists the files that a specifier may mean. `folder` is that of the tsconfig. */
export function createPackageMatcher(
  folder: string,
  { customConditions = [], outDir, declarationDir, rootDir }: TsConfigJson.CompilerOptions,
): (specifier: string, importer: string) => string[] {
  const packages = new Packages();
  const outputs = [outDir, declarationDir].flatMap((each) => (each ? [path.resolve(folder, each)] : []));
  // A package.json names the built file, and tsc reads the source that it is built from.
  const toSource = (file: string): string => {
    const output = outputs.find((each) => isInside(each, file));
    const source = output && path.resolve(folder, rootDir ?? '.', path.relative(output, file));
    return source?.replace(/\.d(\.[cm]?ts)$/, '$1') ?? file;
  };

  return (specifier, importer) => {
    const format = /\.c[jt]s$/.test(importer) ? 'require' : 'import';
    try {
      const owner = packages.around(path.dirname(importer));
      if (!owner) return [];
      return targetsIn(owner, specifier, ['types', 'node', format, ...customConditions])
        .filter((target) => target.startsWith('./'))
        .map((target) => toSource(path.resolve(owner.folder, target)));
    } catch {
      // An import that leads nowhere is for tsc to report.
      return [];
    }
  };
}
