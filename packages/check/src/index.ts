export { affectsCheck, MarkupChecker, type CheckOptions } from '#core/checking/checker.js';
export type { CheckResult } from '#core/checking/result.js';
export { ERROR_CODES, WARNING_CODES } from '#core/findings/codes.js';
export { generate, type GenerateOptions } from '#core/rules/markup/generate.js';
export { Knowledge } from '#core/rules/markup/knowledge.js';
export type { Check, Generated, Mapping } from '#core/rules/markup/output.js';
export { formatResult, type Report, type ReportOptions } from '#core/checking/report.js';
