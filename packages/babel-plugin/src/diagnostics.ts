import type { BabelFile, types as t } from '@babel/core';

/** The codes are stable, and `docs/errors.md` explains each. */
export const DIAGNOSTIC_CODES = [
  'decorator-as-value',
  'type-only-import',
  'wrong-member',
  'conflicting-decorators',
  'invalid-arguments',
  'unreadable-options',
  'unknown-option',
  'repeated-option',
  'inapplicable-option',
  'invalid-option',
  'missing-name',
  'invalid-name',
  'name-collision',
  'reserved-name',
  'no-base-class',
  'default-twice',
  'default-type',
  'shared-default',
  'unknown-method',
  'unknown-member',
  'circular-dependency',
  'hides-accessor',
  'invalid-redeclaration',
  'argument-order',
  'getter-without-value',
  'command-parameters',
] as const;

export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number];

export interface Diagnostic {
  code: DiagnosticCode;
  node: t.Node;
  /** Such as `Slider.value`. */
  member: string;
  cause: string;
  fix: string;
  /** The name that was probably meant. `fix` offers it too. */
  suggestion?: string | undefined;
}

export type Report = (
  code: DiagnosticCode,
  node: t.Node,
  member: string,
  cause: string,
  fix: string,
  suggestion?: string,
) => void;

/** What the plugin throws. `code` and `loc` are those of the first diagnostic. Lines count from 1, columns from 0. */
export interface BuildError extends SyntaxError {
  code: DiagnosticCode;
  loc: { line: number; column: number };
  diagnostics: {
    code: DiagnosticCode;
    member: string;
    message: string;
    suggestion?: string;
    line: number;
    column: number;
  }[];
}

export function toBuildError(file: BabelFile, found: Diagnostic[]): BuildError {
  const diagnostics = found.map(({ code, node, member, cause, fix, suggestion }) => {
    const { line = 1, column = 0 } = node.loc?.start ?? {};
    return { code, member, message: `${member}: ${cause} ${fix}`, ...(suggestion && { suggestion }), line, column };
  });
  const framed = diagnostics.map(
    ({ code, message, line, column }, index) =>
      file.hub.buildError(found[index]!.node, `${message} [${code}] (${line}:${column + 1})`, SyntaxError).message,
  );
  const heading = found.length > 1 ? [`${found.length} errors in bindable declarations.`] : [];
  const { code, line, column } = diagnostics[0]!;
  return Object.assign(new SyntaxError([...heading, ...framed].join('\n\n')), {
    code,
    loc: { line, column },
    diagnostics,
  });
}
