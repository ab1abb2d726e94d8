// What a tsconfig.json or jsconfig.json says of a project's files.
import path from 'node:path';
import { createFilesMatcher, createPathsMatcher, type TsConfigJsonResolved } from 'get-tsconfig';
import { refuse } from '../findings/problems.js';
import { baseOf, findSources } from './files.js';
import { followImports, type ImportRules } from './imports.js';
import { createPackageMatcher } from './package-maps.js';
import { isInside, isInstalled, isSource, statOf } from './paths.js';
import { readTsconfig } from './read-tsconfig.js';

export interface Config extends ImportRules {
  file: string;
  /** With all that it extends. */
  json: TsConfigJsonResolved;
  /** The folders that `include` begins in, in its order. */
  roots: string[];
  includes(file: string): boolean;
  listSources(read?: (file: string) => string): string[];
}

function configIn(folder: string): string | undefined {
  return ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name)).find((file) => statOf(file));
}

export function findNearestConfig(folder: string): string | undefined {
  return configIn(folder) ?? (path.dirname(folder) === folder ? undefined : findNearestConfig(path.dirname(folder)));
}

/** A config is named by its file or by its folder, as with `tsc --project`. */
export function resolveConfig(given: string): string {
  const stats = statOf(given);
  const file = stats?.isDirectory() ? configIn(given) : stats && given;
  return file ?? refuse('invalid-tsconfig', given, 'There is no tsconfig here. Name its file or its folder.');
}

function parse(file: string): TsConfigJsonResolved {
  const json = readTsconfig(file);
  for (const key of ['files', 'include', 'exclude'] as const) {
    const list: unknown = json[key] ?? [];
    if (!Array.isArray(list) || list.some((entry) => typeof entry !== 'string')) {
      refuse('invalid-tsconfig', file, `"${key}" is not a list of paths. Write it like ["src"].`);
    }
  }
  const { allowJs, checkJs } = json.compilerOptions ?? {};
  const takesJs = allowJs ?? (!!checkJs || path.basename(file) === 'jsconfig.json');
  return { ...json, compilerOptions: { ...json.compilerOptions, allowJs: takesJs } };
}

function toConfig(file: string, json: TsConfigJsonResolved): Config {
  const folder = path.dirname(file);
  const match = createFilesMatcher({ path: file, config: json });
  const includes = (candidate: string): boolean => !!match(candidate);
  const bases = (json.include ?? (json.files ? [] : ['.'])).map((pattern) =>
    baseOf(folder, pattern, (part) => /[*?]/.test(part)),
  );
  const roots = [...new Set(bases)].filter((base) => statOf(base)?.isDirectory());
  const byPaths = createPathsMatcher({ path: file, config: json });
  const byPackage = createPackageMatcher(folder, json.compilerOptions ?? {});
  const rules: ImportRules = {
    aliases: (specifier, importer) => [...(byPaths?.(specifier) ?? []), ...byPackage(specifier, importer)],
    rootDirs: (json.compilerOptions?.rootDirs ?? []).map((root) => path.resolve(folder, root)),
  };
  return {
    ...rules,
    file,
    json,
    roots,
    includes,
    listSources(read): string[] {
      const named = [...(json.files ?? []).map((name) => path.resolve(folder, name)), ...bases.filter(includes)];
      const entries = named.filter((entry) => isSource(entry) && statOf(entry)?.isFile());
      // A wildcard does not enter a hidden folder, but a pattern may name one after it.
      const hidden = (json.include ?? [])
        .filter((pattern) => /[*?].*\/\./.test(pattern))
        .flatMap((pattern) => [pattern, `${pattern}/**/*`].flatMap((each) => findSources(folder, each)));
      const matched = [...roots.flatMap((root) => findSources(root)), ...hidden].filter(includes);
      // tsc reads the declarations of a project that this one refers to, and not its sources.
      const referenced = (json.references ?? [])
        .map((reference) => path.resolve(folder, reference.path).replace(/[\\/][^\\/]*\.json$/, ''))
        .filter((other) => !isInside(other, folder));
      const accepts = (source: string): boolean =>
        (!!json.compilerOptions?.allowJs || !/\.[cm]?jsx?$/.test(source)) &&
        !isInstalled(path.relative(folder, source)) &&
        !referenced.some((other) => isInside(other, source));
      return followImports([...entries, ...matched], { ...rules, accepts }, read);
    },
  };
}

/** The config itself or, if it has no files of its own, as in Vite's templates, those that it refers to. */
export function readConfigs(file: string, seen: Set<string> = new Set()): Config[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const json = parse(file);
  const isSolution = !!(json.files ?? json.include) && !json.files?.length && !json.include?.length;
  if (!isSolution || !json.references?.length) return [toConfig(file, json)];
  return json.references.flatMap((reference) =>
    readConfigs(resolveConfig(path.resolve(path.dirname(file), reference.path)), seen),
  );
}
