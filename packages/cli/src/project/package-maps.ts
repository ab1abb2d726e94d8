// Imports that a package.json resolves: `#lib/model.js` through `imports`, and the package's own name through `exports`.
import path from 'node:path';
import type { TsConfigJson } from 'get-tsconfig';
import { resolveExports, resolveImports, type PathConditions, type PathConditionsMap } from 'resolve-pkg-maps';
import { readText } from '../text.js';
import { isInside, statOf } from './files.js';

interface Package {
  folder: string;
  name?: string;
  imports?: PathConditionsMap;
  exports?: PathConditions;
}

function findPackage(folder: string, known: Map<string, Package | undefined>): Package | undefined {
  if (known.has(folder)) return known.get(folder);
  const [file, parent] = [path.join(folder, 'package.json'), path.dirname(folder)];
  if (statOf(file)) known.set(folder, { ...JSON.parse(readText(file)), folder });
  else known.set(folder, parent === folder ? undefined : findPackage(parent, known));
  return known.get(folder);
}

function targetsIn({ name, imports, exports }: Package, specifier: string, conditions: string[]): string[] {
  if (specifier.startsWith('#')) return imports ? resolveImports(imports, specifier, conditions) : [];
  const isOwn = name && `${specifier}/`.startsWith(`${name}/`);
  return isOwn && exports ? resolveExports(exports, specifier.slice(name.length + 1), conditions) : [];
}

/** Returns what lists the files that a specifier may mean. `folder` is that of the tsconfig. */
export function createPackageMatcher(
  folder: string,
  { customConditions = [], outDir, declarationDir, rootDir }: TsConfigJson.CompilerOptions,
): (specifier: string, importer: string) => string[] {
  const known: Map<string, Package | undefined> = new Map();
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
      const owner = findPackage(path.dirname(importer), known);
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
