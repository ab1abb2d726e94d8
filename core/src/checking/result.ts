import { isError } from '../findings/codes.js';
import type { Finding } from '../findings/finding.js';
import type { Problem } from '../findings/problems.js';
import type { Source } from '../model/compile.js';
import type { Survey } from '../model/survey.js';
import { positionsIn } from '../project/text.js';
import { judge, type Hearing } from './judge.js';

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

/** Judges the markup file by file, since two controls may import one template. */
export function recordMarkup(result: CheckResult, hearings: readonly Hearing[], { sources }: Survey): void {
  const byFile: Map<string, Hearing[]> = new Map();
  for (const hearing of hearings) {
    const { file } = hearing.inquiry.unit.source;
    byFile.set(file, [...(byFile.get(file) ?? []), hearing]);
  }
  for (const file of [...byFile.keys()].sort()) {
    const own = byFile.get(file)!;
    const { findings, checked, hasBindings } = judge(own, sources.get(file)?.excuses);
    record(result, own[0]!.inquiry.unit.source, findings);
    result.counts!.bindings += checked;
    if (hasBindings) result.counts!.files++;
  }
}
