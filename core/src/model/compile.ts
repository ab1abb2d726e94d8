// Parses a source as the plugin gets it. The project's Babel config is not loaded: only our plugin matters here.
import { codeFrameColumns } from '@babel/code-frame';
import type { BabelFile, types as t } from '@babel/core';
import type { ParserOptions } from '@babel/parser';
import {
  analyze,
  refuseOtherErrors,
  withEitherDialect,
  type Diagnostic,
  type FileModel,
  type Settings,
} from '@bindable-props/babel-plugin/tools';
import { InputError, refuse, type Problem, type ProblemCode } from '../findings/problems.js';
import { parse, pathOf } from './babel.js';

export interface Source {
  file: string;
  text: string;
}

/** As Babel gives it: the column counts from 0. */
interface Position {
  line: number;
  column: number;
}

export function problemAt(
  { file, text }: Source,
  at: Position | undefined,
  code: ProblemCode,
  message: string,
): Problem {
  if (!at) return { code, file, message };
  const start: Position = { line: at.line, column: at.column + 1 };
  return { code, file, ...start, message, frame: codeFrameColumns(text, { start }) };
}

function syntaxError(source: Source, at: Position | undefined, cause: string): InputError {
  return new InputError([problemAt(source, at, 'syntax-error', `${cause}. Correct the syntax.`)]);
}

/** Throws an `InputError` in place of a stack overflow. */
export function unlessTooDeep<Result>(file: string, job: () => Result): Result {
  try {
    return job();
  } catch (error) {
    // No other error of Babel's or TypeScript's is a `RangeError`.
    if (!(error instanceof RangeError)) throw error;
    return refuse(
      'too-deep',
      file,
      'It nests too deeply to be read, as an expression with thousands of operators does. Split that expression, or move its data into a JSON file.',
    );
  }
}

function parseFile(source: Source): BabelFile {
  const { file: filename, text: code } = source;
  try {
    return withEitherDialect(filename, (parserOpts) => {
      const ast = parse(code, { ...(parserOpts as ParserOptions), sourceType: 'unambiguous' }) as t.File;
      // These are all the members that the plugin's analysis reads.
      const file = { ast, code, opts: { filename, parserOpts } } as BabelFile;
      refuseOtherErrors.pre!.call(undefined as never, file);
      file.path = pathOf(ast, (node, message) => syntaxError(source, node.loc?.start, message));
      return file;
    });
  } catch (error) {
    const { code: kind, loc, message } = error as Error & { code?: string; loc?: Position };
    if (!kind?.startsWith('BABEL_PARSE')) throw error;
    throw syntaxError(source, loc, message.replace(/\.? \(\d+:\d+\)$/, ''));
  }
}

export interface Inspection {
  program: t.Program;
  model: FileModel | undefined;
}

/** Parses a source, and hands it to `read`. */
export function readWithBabel(source: Source, read: (file: BabelFile) => void): void {
  unlessTooDeep(source.file, () => read(parseFile(source)));
}

export function messageOf({ member, cause, fix }: Diagnostic): string {
  return `${member}: ${cause} ${fix}`;
}

/** Reads a source as the plugin does, and refuses what the plugin refuses. */
export function inspect(source: Source, settings: Settings): Inspection {
  let inspection!: Inspection;
  let problems: Problem[] = [];
  readWithBabel(source, (file): void => {
    const { model, diagnostics } = analyze(file, settings);
    inspection = { program: file.path.node, model };
    problems = diagnostics.map((each) => ({
      ...problemAt(source, each.node.loc?.start, each.code, messageOf(each)),
      suggestion: each.suggestion,
    }));
  });
  if (problems.length) throw new InputError(problems);
  return inspection;
}
