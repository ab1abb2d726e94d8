import type { NodePath, types as t } from '@babel/core';
import { typeParameterNames } from './ast.js';

type Scope = NodePath['scope'];

const TYPESCRIPT_VALUES: RegExp = /^TS(Enum|Module|ImportEquals)Declaration$/;
const TYPES: RegExp = /^(TS(Enum|TypeAlias|Interface)|Class)Declaration$/;

const declarationsByBlock: WeakMap<t.Node, Map<string, t.Node[]>> = new WeakMap();

/** What a block's statements declare under a name. Babel's scopes do not have all of TypeScript's own. */
function declarationsIn(block: t.Node, name: string, kinds: RegExp): t.Node[] {
  let table = declarationsByBlock.get(block);
  if (!table) {
    declarationsByBlock.set(block, (table = new Map()));
    const { body } = block as { body?: t.Node | t.Node[] };
    for (const statement of Array.isArray(body) ? body : body?.type === 'BlockStatement' ? body.body : []) {
      const node =
        (statement.type.startsWith('Export') && (statement as t.ExportNamedDeclaration).declaration) || statement;
      const declared = (node as t.TSEnumDeclaration).id?.name;
      if (declared) table.set(declared, [...(table.get(declared) ?? []), node]);
    }
  }
  return table.get(name)?.filter((node) => kinds.test(node.type)) ?? [];
}

/** The nearest declarations of a type's name, and their scope. For a type parameter, the list that has it. */
export function findTypeDeclarations(name: string, scope: Scope): { nodes: t.Node[]; scope: Scope } {
  const { block, parent } = scope;
  if (typeParameterNames(block as t.Class).includes(name))
    return { nodes: [(block as t.Class).typeParameters!], scope };
  const nodes = declarationsIn(block, name, TYPES);
  return nodes.length || !parent ? { nodes, scope } : findTypeDeclarations(name, parent);
}

/** Whether `name` is an enum, a namespace or an alias that is declared inside `outer`, on the way there from `scope`. */
export function isTypeScriptValue(name: string, scope: Scope | undefined, outer?: Scope): boolean {
  if (!scope || scope === outer) return false;
  return (
    declarationsIn(scope.block, name, TYPESCRIPT_VALUES).length > 0 || isTypeScriptValue(name, scope.parent, outer)
  );
}

/** Whether the file gives `name` a meaning of its own, which hides the global one. */
export function isDeclared(name: string, scope: Scope): boolean {
  return !!scope.getBinding(name) || isTypeScriptValue(name, scope);
}
