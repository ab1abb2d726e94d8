export { affectsCheck, MarkupChecker, type CheckOptions, type CheckResult } from './checker.js';
export { generate, type GenerateOptions } from './generate/generate.js';
export { Knowledge } from './generate/knowledge.js';
export { ERROR_CODES, WARNING_CODES, type Check, type Generated, type Mapping } from './generate/output.js';
export { formatResult, type Report, type ReportOptions } from './report.js';
