// What tools can tell from a file's text, without starting Babel.
import { DECORATOR_WORD } from './names.js';
import type { Settings } from './plugin-options.js';

const COMMENT: string = String.raw`/\*(?:[^*]|\*(?!/))*\*/|//[^\n]*\n`;
const CALL: string = String.raw`\b(?:require|import)\s*\(`;
/** What follows `from` or a call's bracket. A bundler's hints stand there, in comments. */
const SPECIFIER: string = String.raw`(?:\s|${COMMENT})*['"\x60]([^'"\x60\n]+)`;
/** A name in an import's clause may be in quotes. */
const CLAUSE: string = String.raw`(?:[^;'"\x60/]|${COMMENT}|['"]\w+['"](?=\s*as\b))*?`;

/** An import with its clause, or a call of `require` or `import`. */
const IMPORT: RegExp = new RegExp(String.raw`(?:\bimport\b(${CLAUSE})\bfrom|${CALL})${SPECIFIER}`, 'g');
const ANY_SPECIFIER: RegExp = new RegExp(String.raw`(?:\bfrom|${CALL})${SPECIFIER}`, 'g');

/** Whether the file imports a decorator of ours, or a whole module that has them and then names one. */
export function importsDecorators(code: string, filename: string, settings: Settings): boolean {
  if (!DECORATOR_WORD.test(code)) return false;
  for (const [, clause, specifier] of code.matchAll(IMPORT)) {
    const isNamed = clause !== undefined && clause.includes('{') && !/^\s*[\w$]+\s*,|\bdefault\s+as\b/.test(clause);
    if (settings.isSource(specifier!, filename) && (!isNamed || DECORATOR_WORD.test(clause))) return true;
  }
  return false;
}

/** The modules that a file imports or re-exports. Text that only looks like an import is listed too. */
export function findSpecifiers(code: string): string[] {
  return [...new Set(Array.from(code.matchAll(ANY_SPECIFIER), ([, specifier]) => specifier!))];
}

export interface Script {
  readonly code: string;
  /** Where the code begins in the file. */
  readonly start: number;
  /** The file's name, with the ending of the script's language. */
  readonly filename: string;
}

export function isComponentFile(filename: string): boolean {
  return /\.(vue|svelte)$/.test(filename);
}

/** A comment, or a script block. An attribute such as `generic` may have a `>` in it. */
const BLOCK: RegExp = /<!--[^]*?-->|(<script(?:\s(?:[^>"']|"[^"]*"|'[^']*')*)?>)([^]*?)<\/script\s*>/g;

/** The script blocks of a Vue or Svelte file; of any other, the whole text. */
export function findScripts(text: string, filename: string): Script[] {
  if (!isComponentFile(filename)) return [{ code: text, start: 0, filename }];
  return [...text.matchAll(BLOCK)].flatMap(({ 1: tag, 2: code, index }): Script[] => {
    const language = /\slang\s*=\s*['"]?([jt]sx?)\b/.exec(tag ?? '')?.[1] ?? 'js';
    return tag ? [{ code: code!, start: index + tag.length, filename: `${filename}.${language}` }] : [];
  });
}
