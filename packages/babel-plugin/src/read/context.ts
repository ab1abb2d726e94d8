import type { types as t } from '@babel/core';
import { keyName } from '../ast.js';
import type { DiagnosticCode, Report } from '../diagnostics.js';
import { labelOf, type ClassModel, type ImportedName } from '../model.js';
import type { DecoratorUse } from './uses.js';

/** The class that is being read. */
export interface ReadContext {
  owner: ClassModel;
  imports: ImportedName[];
  report: Report;
}

/** Reports a mistake in one use of a decorator. */
export type Complain = (code: DiagnosticCode, node: t.Node, cause: string, fix: string, suggestion?: string) => void;

export function targetName({ target }: DecoratorUse): string | undefined {
  const { key, computed } = target.node as Partial<t.ClassProperty>;
  return key && keyName(key, computed);
}

export function complainAbout({ owner, report }: ReadContext, use: DecoratorUse): Complain {
  return (code, node, ...explanation): void => report(code, node, labelOf(owner, targetName(use)), ...explanation);
}
