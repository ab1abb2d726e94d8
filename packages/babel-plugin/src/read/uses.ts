import type { NodePath, types as t } from '@babel/core';
import { isWrapper, keyName } from '../ast.js';
import type { Report } from '../diagnostics.js';
import type { ImportedName } from '../model.js';
import { isDecoratorName, type DecoratorName } from '../names.js';

/** One of our decorators, where it is applied. */
export interface DecoratorUse {
  name: DecoratorName;
  node: t.Decorator;
  /** Empty without parentheses, too. */
  arguments: t.Node[];
  /** The class or member that it is on. */
  target: NodePath;
  through: ImportedName;
}

function outsideWrappers(path: NodePath): NodePath {
  return isWrapper(path.parent) && path.key === 'expression' ? outsideWrappers(path.parentPath!) : path;
}

/** Types and re-exports mention a decorator without running it. */
function isHarmless(reference: NodePath): boolean {
  return (
    reference.isExportDeclaration() || /^(TSTypeQuery|TSQualifiedName|ExportSpecifier)$/.test(reference.parent.type)
  );
}

function readUse(reference: NodePath, through: ImportedName, report: Report): DecoratorUse | undefined {
  let name = through.imported;
  let expression = reference;
  if (!name && reference.parent.type === 'MemberExpression' && reference.key === 'object') {
    name = keyName(reference.parent.property, reference.parent.computed);
    expression = reference.parentPath!;
  }
  if (!isDecoratorName(name) || isHarmless(reference)) return undefined;

  let outer = outsideWrappers(expression);
  const call = outer.key === 'callee' && outer.parent.type === 'CallExpression' ? outer.parent : undefined;
  if (call) outer = outsideWrappers(outer.parentPath!);
  if (outer.parent.type !== 'Decorator') {
    report(
      'decorator-as-value',
      expression.node,
      name,
      'It is used as a value, but it exists only at build time.',
      `Write @${name} directly on a class or member. To rename it, use import { ${name} as … }.`,
    );
    return undefined;
  }
  if (through.isTypeOnly) {
    report(
      'type-only-import',
      through.node,
      name,
      'It is imported as a type, but used as a decorator.',
      'Remove "type" from the import.',
    );
  }
  return { name, node: outer.parent, arguments: call?.arguments ?? [], target: outer.parentPath!.parentPath!, through };
}

/** Follows the bindings of the imports, so that an alias is found and a stranger of the same name is not. */
export function findUses(program: NodePath<t.Program>, imports: ImportedName[], report: Report): DecoratorUse[] {
  return imports
    .filter(({ imported }) => !imported || isDecoratorName(imported))
    .flatMap((through) =>
      [...new Set(program.scope.getBinding(through.local)?.referencePaths)].flatMap(
        (reference) => readUse(reference, through, report) ?? [],
      ),
    )
    .sort((first, second) => (first.node.start ?? 0) - (second.node.start ?? 0));
}
