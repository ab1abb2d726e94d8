import type { NodePath, types as t } from '@babel/core';
import { isIdentifier, keyName, stringValue, unwrap } from '../ast.js';
import type { ImportedName } from '../model.js';

type IsSource = (specifier: string) => boolean;

function fromImport(statement: t.ImportDeclaration): ImportedName[] {
  return statement.specifiers
    .filter((node) => node.type !== 'ImportDefaultSpecifier')
    .map((node) => ({
      statement,
      specifier: statement.source.value,
      local: node.local.name,
      imported: node.type === 'ImportSpecifier' ? keyName(node.imported, false) : undefined,
      isTypeOnly: statement.importKind === 'type' || (node.type === 'ImportSpecifier' && node.importKind === 'type'),
      node,
    }));
}

function fromRequire(statement: t.VariableDeclaration, node: t.VariableDeclarator, isSource: IsSource): ImportedName[] {
  const call = node.init ? unwrap(node.init) : undefined;
  if (call?.type !== 'CallExpression' || !isIdentifier(call.callee, 'require') || !call.arguments[0]) return [];
  const specifier = stringValue(call.arguments[0]);
  if (specifier === undefined || !isSource(specifier)) return [];

  const common = { statement, specifier, isTypeOnly: false };
  if (node.id.type === 'Identifier') return [{ ...common, local: node.id.name, imported: undefined, node }];
  return (node.id.type === 'ObjectPattern' ? node.id.properties : []).flatMap((property) =>
    property.type === 'ObjectProperty' && property.value.type === 'Identifier' && !property.computed
      ? [{ ...common, local: property.value.name, imported: keyName(property.key, false), node: property }]
      : [],
  );
}

/** The names that the file's top level takes from the runtime, by `import` or by `require`. */
export function readImports(program: t.Program, isSource: IsSource): ImportedName[] {
  return program.body.flatMap((statement): ImportedName[] => {
    if (statement.type === 'ImportDeclaration') return isSource(statement.source.value) ? fromImport(statement) : [];
    if (statement.type === 'VariableDeclaration') {
      return statement.declarations.flatMap((declarator) => fromRequire(statement, declarator, isSource));
    }
    if (statement.type !== 'TSImportEqualsDeclaration') return [];
    const { moduleReference: reference, id, importKind } = statement;
    if (reference.type !== 'TSExternalModuleReference' || !isSource(reference.expression.value)) return [];
    const specifier = reference.expression.value;
    return [
      { statement, specifier, local: id.name, imported: undefined, isTypeOnly: importKind === 'type', node: statement },
    ];
  });
}

/** The runtime export that an expression names, such as `Base` or `runtime.BindableObject`, and its import. */
export function resolveExport(
  expression: t.Node,
  scope: NodePath['scope'],
  imports: ImportedName[],
): { name: string; through: ImportedName } | undefined {
  const node = unwrap(expression);
  const root = node.type === 'MemberExpression' ? node.object : node;
  if (root.type !== 'Identifier') return undefined;
  const through = imports.find(({ local }) => local === root.name);
  if (!through || scope.getBinding(root.name) !== scope.getProgramParent().getBinding(root.name)) return undefined;
  if (node.type !== 'MemberExpression') return through.imported ? { name: through.imported, through } : undefined;
  const name = through.imported ? undefined : keyName(node.property, node.computed);
  return name ? { name, through } : undefined;
}
