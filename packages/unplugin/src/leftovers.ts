// A bundler passes a decorator through, or makes a call of it. Either way the bundle would fail only when it is loaded.
import fs from 'node:fs';
import path from 'node:path';
import babel, { type BabelFile, type NodePath, type types as t } from '@babel/core';
import {
  DECORATOR_WORD,
  DECORATORS,
  findSpecifiers,
  RUNTIME,
  withEitherDialect,
  type Origin,
  type Settings,
} from '@bindable-props/babel-plugin/tools';
import { splitId, type Language } from './compiler.js';
import { inspect, type Offers } from './offers.js';
import { createRuntimeTest, resolveOutside } from './outside.js';

export interface BundledModule {
  code: string;
  /** Set if the code is the file's first text, and some plugin may have compiled it since. */
  isOriginal?: boolean;
  /** What the bundler reads it as, if its name may not tell. */
  language?: Language;
  /** It is not in the bundle, so only what it passes on matters. */
  isOutside?: boolean;
}

/** A build's modules, as every bundler can give them. */
export interface Bundle {
  modules: Map<string, BundledModule>;
  resolve(specifier: string, importer: string): Promise<string | undefined> | string | undefined;
}

/** A module can pass all of another's exports on without naming any. */
const PASSES_ON: RegExp =
  /\b(?:export|import)\s*\*|\bexports\s*[=,)]|\bexports\b[^\n]*\brequire\s*\(|\{\s*default\b|\bexport\s*=|\bexports\[/;

function parse({ code, language }: BundledModule, id: string): NodePath<t.Program> | undefined {
  let program: NodePath<t.Program> | undefined;
  const keep = { visitor: {}, pre: (file: BabelFile): void => void (program = file.path) };
  const filename = splitId(id)[0] + (language ? `.${language}` : '');
  const options = { filename, plugins: [keep], code: false, configFile: false, babelrc: false };
  try {
    withEitherDialect(filename, (parserOpts) =>
      babel.transformSync(code, { ...options, sourceType: 'unambiguous', parserOpts }),
    );
  } catch {
    // What Babel cannot read is the bundler's to judge.
  }
  return program;
}

/** Spares the bundler most questions: a relative import has the name of its file, or of that file's folder. */
function mayLeadTo(specifier: string, file: string): boolean {
  return !specifier.startsWith('.') || file.includes(path.basename(specifier).split(/[.?]/)[0]!);
}

function explain(id: string, { specifier, names }: Origin, isDirect: boolean): string {
  const fix = isDirect
    ? 'Change include or exclude, so that the plugin gets the file. In a component, import it in the block that uses it.'
    : `Import it from "${RUNTIME}", or list "${specifier}" in importSources and keep the decorator's own name.`;
  const name = names.length ? `@${names.join('.')}` : `The decorator from "${specifier}"`;
  return `${splitId(id)[0]}: ${name} was not compiled, and would fail at run time. ${fix} [not-compiled]`;
}

/** Throws if a module still uses one of our decorators, also through modules that re-export it. */
export async function checkModules({ modules, resolve }: Bundle, settings: Settings): Promise<void> {
  const offers: Map<string, Offers> = new Map();
  const problems: Map<string, string> = new Map();
  /** By module, how many decorators its imports offered when it was last inspected. */
  const counts: Map<string, number> = new Map();
  const isInRuntime = createRuntimeTest();

  /** A module that names a decorator may be about to use it, so each of its imports is followed wherever it leads. */
  const follow = async (specifier: string, id: string): Promise<Offers> => {
    const resolved = await resolve(specifier, id);
    if (resolved === RUNTIME) return DECORATORS;
    const target = resolved && modules.get(resolved)?.code ? resolved : resolveOutside(specifier, splitId(id)[0]);
    if (!target) return [];
    if (!specifier.startsWith('.') && isInRuntime(target)) return DECORATORS;
    if (!modules.get(target)?.code) {
      modules.delete(target);
      modules.set(target, { code: fs.readFileSync(target, 'utf8'), isOutside: true });
    }
    return offers.get(target) ?? [];
  };

  const findOffers = async (specifier: string, id: string, isSuspect: boolean): Promise<Offers> => {
    const own = settings.isSource(specifier, id) ? DECORATORS : [];
    if (specifier === RUNTIME) return own;
    if (isSuspect) return [...own, ...(await follow(specifier, id))];
    const isWorthAsking = [...offers.keys()].some((file) => mayLeadTo(specifier, file));
    const target = isWorthAsking ? await resolve(specifier, id) : undefined;
    return [...own, ...(offers.get(target ?? '') ?? [])];
  };

  /** Returns whether the module offers more than was known. */
  const visit = async (id: string, module: BundledModule): Promise<boolean> => {
    const { code, isOriginal, isOutside } = module;
    const offered: Map<string, Offers> = new Map();
    const isSuspect = DECORATOR_WORD.test(code) && !isInRuntime(id);
    // A function of any name may load it.
    for (const specifier of new Set([...findSpecifiers(code), ...(code.includes(RUNTIME) ? [RUNTIME] : [])]))
      offered.set(specifier, await findOffers(specifier, id, isOutside ? specifier.startsWith('.') : isSuspect));
    const count = [...offered.values()].flat().length;
    const program = count > (counts.get(id) ?? 0) && parse(module, id);
    counts.set(id, count);
    if (!program) return false;

    const { exported, used } = inspect(program, (specifier) => offered.get(specifier) ?? []);
    const isDirect = ({ specifier, names }: Origin): boolean =>
      settings.isSource(specifier, id) && DECORATORS.some((name) => name === names.join('.'));
    const left = used.find((origin) => !isOriginal || !isDirect(origin));
    if (left && !isOutside) problems.set(id, explain(id, left, isDirect(left)));
    if (exported.length <= (offers.get(id)?.length ?? 0)) return false;
    offers.set(id, exported);
    return true;
  };

  // Each round follows the re-exports one module further. A project without any needs only the first.
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    const names = [...new Set([...offers.values()].flat().map((offer) => offer.split('.').at(-1)!))];
    for (const [id, module] of modules) {
      const { code } = module;
      const mayMatter = DECORATOR_WORD.test(code) || PASSES_ON.test(code) || names.some((name) => code.includes(name));
      if (mayMatter && (await visit(id, module))) hasGrown = true;
    }
  }
  if (problems.size) throw Object.assign(new Error([...problems.values()].join('\n')), { code: 'not-compiled' });
}
