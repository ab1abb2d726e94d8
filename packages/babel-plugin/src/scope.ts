import type { NodePath, types as t } from '@babel/core';

type Scope = NodePath['scope'];

const TYPESCRIPT_VALUES: RegExp = /^TS(Enum|Module|ImportEquals)Declaration$/;

const namesByBlock: WeakMap<t.Node, Set<string>> = new WeakMap();

/** The values that TypeScript's own statements declare in a block. Babel's scopes do not have them all. */
function typeScriptNamesIn(block: t.Node): Set<string> {
  let names = namesByBlock.get(block);
  if (names) return names;
  const { body } = block as { body?: t.Node | t.Node[] };
  const statements = Array.isArray(body) ? body : body?.type === 'BlockStatement' ? body.body : [];
  const declarations = statements.map((node) => (node.type === 'ExportNamedDeclaration' && node.declaration) || node);
  names = new Set(
    declarations
      .filter((node): node is t.TSEnumDeclaration => TYPESCRIPT_VALUES.test(node.type))
      .map(({ id }) => id.name),
  );
  namesByBlock.set(block, names);
  return names;
}

/** Whether `name` is an enum, a namespace or an alias that is declared inside `outer`, on the way there from `scope`. */
export function isTypeScriptValue(name: string, scope: Scope | undefined, outer?: Scope): boolean {
  if (!scope || scope === outer) return false;
  return typeScriptNamesIn(scope.block).has(name) || isTypeScriptValue(name, scope.parent, outer);
}

/** Whether the file gives `name` a meaning of its own, which hides the global one. */
export function isDeclared(name: string, scope: Scope): boolean {
  return !!scope.getBinding(name) || isTypeScriptValue(name, scope);
}
