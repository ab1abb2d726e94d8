import type { NodePath, types as t } from '@babel/core';
import { keyName, unwrap } from '@bindable-props/babel-plugin/tools';
import type { ModuleScope } from '../declarations/module-scope.js';
import type { ClassReference } from './facts.js';

/** The class that an expression names, if the file shows that. */
export function referenceTo(expression: t.Node, at: NodePath, { imports }: ModuleScope): ClassReference | undefined {
  const node = unwrap(expression);
  if (node.type === 'ClassExpression') return { start: node.start! };
  if (node.type === 'ThisExpression') {
    const owner = at.findParent((path) => path.isClass());
    return owner ? { start: owner.node.start! } : undefined;
  }
  const root = node.type === 'MemberExpression' ? node.object : node;
  if (root.type !== 'Identifier') return undefined;
  const binding = at.scope.getBinding(root.name);
  const imported = binding?.kind === 'module' ? imports.get(root.name) : undefined;
  if (node.type === 'MemberExpression') {
    const name = imported && !imported.imported ? keyName(node.property, node.computed) : undefined;
    return name ? { specifier: imported!.specifier, name } : undefined;
  }
  if (imported?.imported) return { specifier: imported.specifier, name: imported.imported };
  if (!binding) return { global: root.name };
  const declared = binding.path.node;
  const value = declared.type === 'VariableDeclarator' && declared.init ? unwrap(declared.init) : declared;
  return binding.constant && /^Class/.test(value.type) ? { start: value.start! } : undefined;
}
