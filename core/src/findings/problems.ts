// A problem is a finding as the commands give it: with its file, its line and its column. Bad input is one too.
import path from 'node:path';
import type { DiagnosticCode } from '@bindable-props/babel-plugin/tools';

/** The codes are stable, and `docs/types.md` explains each. */
export const PROBLEM_CODES = [
  'syntax-error',
  'unreadable-file',
  'missing-path',
  'not-a-source',
  'no-sources',
  'invalid-tsconfig',
  'invalid-out',
  'foreign-out',
  'unwritable-out',
  'out-of-date',
  'watch-failed',
  'out-not-included',
  'unknown-import-source',
  'not-utf8',
  'unexported-element',
  'missing-package',
  'too-deep',
  'folder-in-use',
  'create-failed',
] as const;

/** One of the command's own codes, or that of a declaration which the plugin refuses. */
export type ProblemCode = (typeof PROBLEM_CODES)[number] | DiagnosticCode;

/** Lines and columns count from 1, as editors count them. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
}

export interface Problem<Code extends string = ProblemCode> extends Place {
  code: Code;
  /** The cause and the fix. */
  message: string;
  /** The name that was probably meant. */
  suggestion?: string | undefined;
  /** The lines around the place. */
  frame?: string;
}

export function formatPlace({ file, line, column }: Place, cwd: string): string {
  return [path.relative(cwd, file) || '.', line, column].filter((part) => part !== undefined).join(':');
}

export function formatProblem(problem: Problem<string>, severity: 'error' | 'warning' | 'note', cwd: string): string {
  const heading = `${formatPlace(problem, cwd)}: ${severity}: ${problem.message} [${problem.code}]`;
  return problem.frame ? `${heading}\n${problem.frame}` : heading;
}

/** Bad input, as opposed to a fault of ours. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map((problem) => formatProblem(problem, 'error', process.cwd())).join('\n\n'));
    this.problems = problems;
  }
}

export function refuse(code: ProblemCode, file: string, message: string): never {
  throw new InputError([{ code, file, message }]);
}

/** Any other error is thrown again. */
export function problemsOf(error: unknown): Problem[] {
  if (error instanceof InputError) return error.problems;
  throw error;
}

/** Undefined in place of bad input. */
export function unlessRefused<Result>(job: () => Result): Result | undefined {
  try {
    return job();
  } catch (error) {
    problemsOf(error);
    return undefined;
  }
}

/** "permission denied", from "EACCES: permission denied, open '/…'". */
export function reasonOf(error: unknown): string {
  const { message } = error as Error;
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message.replace(/\.$/, '');
}
