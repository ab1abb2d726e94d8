import { formatProblem, type Problem } from '../findings/problems.js';
import type { CheckResult } from './result.js';

export interface ReportOptions {
  /** Say where and why a binding is not checked. */
  verbose?: boolean | undefined;
  /** Fail on warnings, and on bindings that are not checked. */
  strict?: boolean | undefined;
  cwd?: string;
}

export interface Report {
  /** The messages, in the order of their places. Syntax errors come first, since they cause others. */
  lines: string[];
  summary: string | undefined;
  hasFailed: boolean;
}

/** A message may quote markup, which must not steer a terminal or pass for another message. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, (character) =>
    JSON.stringify(character)
      .slice(1, -1)
      .replace(/\p{Cc}/u, '?'),
  );
}

export function formatResult(
  { errors, warnings, unchecked, counts }: CheckResult,
  options: ReportOptions = {},
): Report {
  const { verbose, strict, cwd = process.cwd() } = options;
  const entries: [Problem<string>, 'error' | 'warning' | 'note'][] = [];
  for (const problem of errors) entries.push([problem, 'error']);
  for (const problem of warnings) entries.push([problem, 'warning']);
  // A failure must say what has failed.
  for (const problem of verbose || strict ? unchecked : [])
    entries.push([{ ...problem, message: `This binding is not checked: ${problem.message}.` }, 'note']);
  const rankOf = ({ code }: Problem<string>): number => (code === 'syntax-error' ? 0 : 1);
  entries.sort(
    ([first], [second]) =>
      rankOf(first) - rankOf(second) ||
      (first.file === second.file ? 0 : first.file < second.file ? -1 : 1) ||
      (first.line ?? 0) - (second.line ?? 0) ||
      (first.column ?? 0) - (second.column ?? 0),
  );
  return {
    lines: entries.map(([problem, severity]) =>
      formatProblem({ ...problem, message: printable(problem.message) }, severity, cwd),
    ),
    summary:
      counts && `Checked ${counts.bindings} bindings in ${counts.files} files; ${unchecked.length} are not checked.`,
    hasFailed: errors.length > 0 || (!!strict && warnings.length + unchecked.length > 0),
  };
}
