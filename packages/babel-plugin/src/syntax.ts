import type { BabelFile, ParserOptions, PluginObj } from '@babel/core';

type ParserPlugins = NonNullable<ParserOptions['plugins']>;

function hasParserPlugin(plugins: ParserPlugins | undefined, pattern: RegExp): boolean {
  return !!plugins?.some((plugin) => pattern.test(Array.isArray(plugin) ? plugin[0] : plugin));
}

/**
 * Switches on the standard decorators, unless another plugin brings a dialect: two at once are an error. That plugin may
 * come later and have any name, so the choice waits until the list is read.
 */
function addDefaultDialect(parser: { plugins: ParserPlugins }): void {
  const ours: ParserPlugins[number] = ['decorators', {}];
  let plugins = [...parser.plugins, ours];
  Object.defineProperty(parser, 'plugins', {
    enumerable: true,
    configurable: true,
    get(): ParserPlugins {
      const others = plugins.filter((plugin) => plugin !== ours);
      if (others.length < plugins.length && hasParserPlugin(others, /^decorators(-legacy)?$/))
        plugins.splice(plugins.indexOf(ours), 1);
      return plugins;
    },
    set: (given: ParserPlugins) => (plugins = given),
  });
}

export function enableSyntax(
  options: { plugins: { key?: string }[]; filename?: string | null },
  parser: { plugins: ParserPlugins },
): void {
  const isProvided = (pattern: RegExp): boolean =>
    hasParserPlugin(parser.plugins, pattern) || options.plugins.some(({ key }) => pattern.test(key ?? ''));

  addDefaultDialect(parser);
  parser.plugins.push('decoratorAutoAccessors');

  const filename = options.filename ?? '';
  if (/\.([cm]?ts|tsx)$/.test(filename) && !isProvided(/^((syntax|transform)-)?(typescript|flow(-strip-types)?)$/)) {
    parser.plugins.push(['typescript', { dts: /\.d\.[cm]?ts$/.test(filename) }]);
    if (filename.endsWith('x')) parser.plugins.push('jsx');
  }
}

export function usesSyntax(file: BabelFile, name: 'typescript' | 'decorators-legacy'): boolean {
  return hasParserPlugin(file.opts.parserOpts?.plugins, new RegExp(`^${name}$`));
}

/** Whether such syntax is allowed is for the bundler or the linter to say, so our parser takes all of it. */
const HOST_PLUGINS: ParserPlugins = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'sourcePhaseImports',
];
const HOST_OPTIONS: ParserOptions = {
  allowNewTargetOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
  // `import.defer(…)` needs it.
  createImportExpressions: true,
};

/** The generator's option that keeps a file's own keyword. Without it, Babel warns of `assert` and prints `with`. */
export function importKeywordOf(code: string): { importAttributesKeyword: 'assert' | 'with' } {
  return { importAttributesKeyword: /['"]\s*assert\s*\{/.test(code) ? 'assert' : 'with' };
}

/** What Babel's parser refuses and a bundler may accept: a mix of both dialects, and a mistake that is one of types. */
function isLeftToHost(error: unknown): boolean {
  return /^(UnsupportedParameterDecorator|OverrideNotInSubClass)$/.test(
    (error as { reasonCode?: string }).reasonCode ?? '',
  );
}

/** A parser that has gone on after an error has passed over all others too, and printing would hide them. */
export const refuseOtherErrors: PluginObj = {
  visitor: {},
  pre({ ast }: BabelFile): void {
    const error = (ast as { errors?: unknown[] }).errors?.find((each) => !isLeftToHost(each));
    if (error) throw error;
  },
};

/**
 * For tools that have no Babel config to tell them the dialect. Runs `parse` with the standard syntax, and again with
 * the legacy one if the file needs that, as one with parameter decorators does. A tool that reports syntax errors or
 * prints code must add `refuseOtherErrors` to its plugins.
 */
export function withEitherDialect<Result>(filename: string, parse: (parserOpts: ParserOptions) => Result): Result {
  const language: ParserPlugins = /\.([cm]?ts|tsx)$/.test(filename) ? ['typescript'] : [];
  if (!/\.[cm]?ts$/.test(filename)) language.push('jsx');
  const parseAs = (dialect: ParserPlugins[number], errorRecovery: boolean = false): Result =>
    parse({ ...HOST_OPTIONS, errorRecovery, plugins: [...language, dialect, ...HOST_PLUGINS] });
  const position = (error: unknown): number | undefined =>
    (error as { code?: string }).code?.startsWith('BABEL_PARSE') ? (error as { pos: number }).pos : undefined;

  try {
    return parseAs('decorators');
  } catch (standardError) {
    if (position(standardError) === undefined) throw standardError;
    try {
      return parseAs('decorators-legacy');
    } catch (legacyError) {
      if (position(legacyError) !== undefined && isLeftToHost(standardError)) return parseAs('decorators', true);
      // The dialect that got further is the one that the file is written in.
      throw (position(legacyError) ?? Infinity) > position(standardError)! ? legacyError : standardError;
    }
  }
}
