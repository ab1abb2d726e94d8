import path from 'node:path';
import babel, { type BabelFile, type PluginObj } from '@babel/core';
import babelPlugin from '@bindable-props/babel-plugin';
import {
  DECORATOR_WORD,
  findScripts,
  importKeywordOf,
  importsDecorators,
  isGenerated,
  readPluginOptions,
  refuseOtherErrors,
  walk,
  withEitherDialect,
  type PluginOptions,
  type Script,
  type Settings,
} from '@bindable-props/babel-plugin/tools';
import { createFilter } from 'unplugin-utils';
import { GENERATED, splice, type Replacement } from './splice.js';

/** A glob pattern, taken from the project's folder, or an expression that is tried on the whole path. */
export type Pattern = string | RegExp;

export interface Options extends PluginOptions {
  /** The files to compile. If omitted, all that import the decorators, those of installed libraries too. */
  include?: Pattern | Pattern[];
  exclude?: Pattern | Pattern[];
}

/** Lets a bundler pass over most modules without calling the plugin. */
export interface Filter {
  id: RegExp;
  code: RegExp;
}

export interface Compiled {
  code: string;
  map: string;
}

/** What a bundler may have been told to read a file as, whatever its name. */
export type Language = 'js' | 'jsx' | 'ts' | 'tsx';

export function isLanguage(name: string | undefined): name is Language {
  return /^[jt]sx?$/.test(name ?? '');
}

/** Whether an import's query asks for the file's text or address. */
export function isTextRequest(query: string): boolean {
  return /(^|[?&])(raw|url)(&|$)/.test(query);
}

/** A module's file, and the query or the fragment that follows it. */
export function splitId(id: string): [file: string, query: string] {
  const [file = '', query = ''] = id.split(/(?:\?|(?<=\.[cm]?[jt]sx?)#(?=[^/\\]*$))(.*)/s);
  // Vite marks a page that is not on the disk as virtual. Its scripts are the user's all the same.
  return [/(^|&)html-proxy&/.test(query) ? file.replace(/^\0/, '') : file, query];
}

/** A script's file name; for a block that a plugin has cut from a component or a page, one with the block's language. */
function scriptName(id: string, given: Language | undefined): string | undefined {
  const [file, query] = splitId(id);
  if (file.startsWith('\0') || isTextRequest(query)) return undefined;
  // All JavaScript is parsed with JSX, so its ending need not say so.
  const ending = given?.startsWith('js') ? 'jsx?' : given;
  if (given) return new RegExp(`\\.[cm]?${ending}$`).test(file) ? file : `${file}.${given}`;
  if (/(^|&)html-proxy&(.*&)?index=\d+\.js(&|$)/.test(query)) return `${file}.js`;
  if (/\.[cm]?[jt]sx?$/.test(file)) return file;
  const language = /(?:^|&)lang(\.[jt]sx?)(?:&|$)/.exec(query)?.[1];
  return language ? file + language : /\.(vue|svelte)$/.test(file) ? file : undefined;
}

/** Babel maps a node that has no place to its parent's, and a coverage report would count it there. */
const markGenerated: PluginObj = {
  visitor: {},
  post({ ast }: BabelFile): void {
    const start = { line: 1, column: 0, index: 0 };
    const loc = { start, end: start, filename: GENERATED, identifierName: undefined };
    walk(ast.program, (node): void => {
      if (isGenerated(node)) Object.assign(node, { loc });
    });
  },
};

/** In dev, Svelte rewrites `=> owner.#name = value` into a write of the public `name`. It leaves a statement alone. */
const guardFromSvelte: PluginObj = {
  visitor: {},
  post({ ast }: BabelFile): void {
    walk(ast.program, (node): void => {
      if (node.type !== 'ArrowFunctionExpression' || !isGenerated(node)) return;
      const { body } = node;
      if (body.type !== 'AssignmentExpression' || body.operator !== '=') return;
      node.body = babel.types.blockStatement([babel.types.expressionStatement(body)]);
    });
  },
};

function checkPatterns(name: string, given: unknown): void {
  if ([given ?? []].flat().every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp)) return;
  const message = `bindable-props: ${name} must be a glob pattern, a RegExp, or an array of those. [invalid-plugin-option]`;
  throw Object.assign(new Error(message), { code: 'invalid-plugin-option' });
}

/** Compiles the decorators and nothing else. Types and other syntax stay, for the bundler's own steps. */
export class Compiler {
  readonly filter: Filter = { id: /\.([cm]?[jt]sx?|vue|svelte)([?&#]|$)/, code: DECORATOR_WORD };
  readonly settings: Settings;
  /** With each relative path as an absolute one too. */
  readonly importSources: string[];
  readonly #isIncluded: (file: string) => boolean;

  /** Relative paths in the options are taken from `folder`, and from each of `others` as well. */
  constructor({ include, exclude, ...options }: Options, folder: string = process.cwd(), ...others: string[]) {
    checkPatterns('include', include);
    checkPatterns('exclude', exclude);
    // Refuses bad options before they are used.
    readPluginOptions(options, folder);
    const folders = [...new Set([folder, ...others])];
    const includes = folders.map((resolve) => createFilter(include, undefined, { resolve }));
    const spares = folders.map((resolve) => createFilter(undefined, exclude, { resolve }));
    this.#isIncluded = (file): boolean => includes.some((test) => test(file)) && spares.every((test) => test(file));
    // Babel would take them from the working directory.
    const { importSources = [] } = options;
    const files = importSources.filter((source) => source.startsWith('.'));
    this.importSources = [
      ...importSources,
      ...folders.flatMap((each) => files.map((file) => path.resolve(each, file))),
    ];
    this.settings = readPluginOptions({ importSources: this.importSources }, folder);
  }

  compile(text: string, id: string, language?: Language): Compiled | undefined {
    const [file] = splitId(id);
    const name = scriptName(id, language);
    if (!name || !this.#isIncluded(file)) return undefined;
    const scripts = findScripts(text, name).filter(({ code, filename }) =>
      importsDecorators(code, filename, this.settings),
    );
    return scripts.length
      ? splice(
          text,
          file,
          scripts.map((script) => this.#compileScript(text, script)),
        )
      : undefined;
  }

  #compileScript(text: string, { code, start, filename }: Script): Replacement {
    // With blanks for what comes before it, errors and mappings have their places in the whole file.
    const padded = text.slice(0, start).replace(/[^\n]/g, ' ') + code;
    const result = withEitherDialect(filename, (parserOpts) =>
      babel.transformSync(padded, {
        filename,
        sourceType: 'unambiguous',
        parserOpts,
        plugins: [
          refuseOtherErrors,
          [babelPlugin, { importSources: this.importSources }],
          ...(filename.includes('.svelte.') ? [guardFromSvelte] : []),
          markGenerated,
        ],
        configFile: false,
        babelrc: false,
        browserslistConfigFile: false,
        sourceMaps: true,
        inputSourceMap: false as never,
        compact: false,
        generatorOpts: importKeywordOf(code),
      }),
    )!;
    return { start, end: start + code.length, code: result.code!, map: result.map! };
  }
}
