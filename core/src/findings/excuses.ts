// `bindable-props-ignore CODE`, in a comment of JavaScript or of HTML.
import { isCompilerCode } from './codes.js';
import type { Finding, Span } from './finding.js';

export interface Excuse {
  readonly codes: readonly string[];
  /** A finding is excused if it begins here. */
  readonly span: Span;
}

/** The codes that a comment excuses. A reason may follow them, after `--`. */
export function codesExcusedBy(comment: string): string[] {
  const [word, ...rest] = comment
    .split(/\s--/)[0]!
    .split(/[\s,*]+/)
    .filter(Boolean);
  return word === 'bindable-props-ignore' ? rest : [];
}

/** The line after the one that has this offset. */
export function lineAfter(text: string, offset: number): Span {
  const endOfLine = (from: number): number => {
    const found = text.indexOf('\n', from);
    return found < 0 ? text.length : found;
  };
  const start = Math.min(text.length, endOfLine(offset) + 1);
  return { start, end: endOfLine(start) };
}

/** No comment excuses what the compiler refuses, since the build would fail all the same. */
export function isExcused({ code, span }: Pick<Finding, 'code' | 'span'>, excuses: readonly Excuse[]): boolean {
  if (isCompilerCode(code)) return false;
  return excuses.some(
    (each) => each.codes.includes(code) && each.span.start <= span.start && span.start < each.span.end,
  );
}
