import type { FindingCode } from './codes.js';

/** Offsets in a file. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What a rule has to say, apart from its code and its place. */
export interface Explanation {
  /** The cause and the fix. */
  readonly message: string;
  /** The name that was probably meant. */
  readonly suggestion?: string | undefined;
}

/** A mistake in one file. Every rule gives these, and every front end shows them. */
export interface Finding extends Explanation {
  readonly code: FindingCode;
  readonly span: Span;
  /** The text that the suggestion can take the place of, if the file has that at the finding. */
  readonly replaces?: Span | undefined;
}

export function spanOfNode({ start, end }: { start?: number | null; end?: number | null }): Span {
  return { start: start ?? 0, end: end ?? 0 };
}

export function inFileOrder(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((first, second) => first.span.start - second.span.start);
}
