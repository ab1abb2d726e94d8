// The one place that starts Babel. The project's Babel config is not loaded: only our plugin matters here.
import { codeFrameColumns } from '@babel/code-frame';
import babel, { type BabelFile, type PluginItem, type PluginObj } from '@babel/core';
import {
  analyze,
  importKeywordOf,
  refuseOtherErrors,
  withEitherDialect,
  type Diagnostic,
  type FileModel,
  type Settings,
} from '@bindable-props/babel-plugin/tools';
import { InputError, refuse, type Problem, type ProblemCode } from '../findings/problems.js';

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

/** An error from Babel's scope analysis tells its place only by the marks in its code frame. */
function markedPosition(message: string): Position | undefined {
  const [, line, indent] = /^> *(\d+) \|.*\n *\| (\s*)\^/m.exec(message) ?? [];
  return line ? { line: Number(line), column: indent!.length } : undefined;
}

function toSyntaxProblem(source: Source, error: Error & { loc?: Position }): Problem {
  const [first = ''] = error.message.replace(`${source.file}: `, '').split('\n');
  const cause = first.replace(/\.? \(\d+:\d+\):?$/, '');
  return problemAt(source, error.loc ?? markedPosition(error.message), 'syntax-error', `${cause}. Correct the syntax.`);
}

function isSyntaxError(error: unknown): error is Error {
  const { code, message } = error as Error & { code?: string };
  // The last comes from Babel's scope analysis, which knows of clashes that its parser lets through.
  return (
    code === 'BABEL_PARSE_ERROR' || code === 'BABEL_PARSER_SYNTAX_ERROR' || message.includes('Duplicate declaration')
  );
}

/** No other error of Babel's or TypeScript's is a `RangeError`. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError;
}

export function refuseDepth(file: string): never {
  return refuse(
    'too-deep',
    file,
    'It nests too deeply to be read, as an expression with thousands of operators does. Split that expression, or move its data into a JSON file.',
  );
}

/** Returns the code that `plugin` leaves, if that is wanted. */
export function runBabel(source: Source, plugin: PluginItem, wantsCode: boolean): string {
  try {
    const result = withEitherDialect(source.file, (parserOpts) =>
      babel.transformSync(source.text, {
        filename: source.file,
        sourceType: 'unambiguous',
        parserOpts,
        plugins: [refuseOtherErrors, plugin],
        configFile: false,
        babelrc: false,
        browserslistConfigFile: false,
        highlightCode: false,
        code: wantsCode,
        compact: false,
        generatorOpts: { jsescOption: { minimal: true }, ...importKeywordOf(source.text) },
      }),
    );
    return result?.code ?? '';
  } catch (error) {
    if (isStackOverflow(error)) refuseDepth(source.file);
    throw isSyntaxError(error) ? new InputError([toSyntaxProblem(source, error)]) : error;
  }
}

export interface Inspection {
  program: babel.types.Program;
  model: FileModel | undefined;
}

/** Parses a source, and hands it to `read`. */
export function readWithBabel(source: Source, read: (file: BabelFile) => void): void {
  const reader: PluginObj = { visitor: {}, pre: read };
  runBabel(source, reader, false);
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
