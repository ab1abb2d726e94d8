import { isError } from '../findings/codes.js';
import type { Finding } from '../findings/finding.js';
import type { Problem } from '../findings/problems.js';
import type { Source } from '../model/compile.js';
import { positionsIn } from '../project/text.js';

export interface CheckResult {
  errors: Problem<string>[];
  warnings: Problem<string>[];
  /** One for each binding that is not checked. Its message is the reason. */
  unchecked: Problem<string>[];
  /** How many bindings were checked, and how many files have any. Undefined if the check could not run. */
  counts: { bindings: number; files: number } | undefined;
}

export function record(result: CheckResult, { file, text }: Source, findings: readonly Finding[]): void {
  const positionOf = findings.length ? positionsIn(text) : undefined;
  for (const { code, span, message, suggestion } of findings) {
    const list = code === 'unchecked' ? result.unchecked : isError(code) ? result.errors : result.warnings;
    list.push({ code, file, ...positionOf!(span.start), message, ...(suggestion && { suggestion }) });
  }
}
