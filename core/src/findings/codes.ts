// The codes of findings. They are stable, and `docs/codes.md` lists them all.
import { DIAGNOSTIC_CODES, type DiagnosticCode } from '@bindable-props/babel-plugin/tools';

/** The errors in markup. An editor shows a code's place in its list as a number, so add new ones only at the end. */
export const ERROR_CODES = [
  'missing-member',
  'unknown-target',
  'unsafe-target',
  'invalid-markup',
  'invalid-path',
  'invalid-format',
  'invalid-command',
  'invalid-list',
  'wrong-type',
  'read-only',
  'invalid-attribute',
  'unknown-type',
  'invalid-template',
] as const;

export const WARNING_CODES = [
  'not-observable',
  'near-name',
  'undefined-element',
  'unknown-converter',
  'invalid-html',
  'likely-mistake',
  'hook-names',
  'untracked-read',
  'silent-mutation',
] as const;

/** `unchecked` stands for a binding about which a fact is missing. */
export type CheckCode = (typeof ERROR_CODES)[number] | (typeof WARNING_CODES)[number] | 'unchecked';

/** `template-paths` is what ESLint can say of a template without types. The check says `missing-member` instead. */
export type FindingCode = CheckCode | DiagnosticCode | 'template-paths' | 'unknown-import-source';

export function isCompilerCode(code: string): code is DiagnosticCode {
  return (DIAGNOSTIC_CODES as readonly string[]).includes(code);
}

export function isError(code: FindingCode): boolean {
  return (ERROR_CODES as readonly string[]).includes(code) || isCompilerCode(code);
}
