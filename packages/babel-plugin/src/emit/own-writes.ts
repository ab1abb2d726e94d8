import type { NodePath } from '@babel/core';
import type { ClassContext } from './context.js';

/** A local variable that hides the class's name, where generated code needs that name, is given another. */
function revealClass({ owner, className }: ClassContext, scope: NodePath['scope']): void {
  for (let level = scope; level !== owner.path.scope; level = level.parent) {
    if (level.hasOwnBinding(className)) level.rename(className);
  }
}

/** Sends the class's own assignments to its read-only properties through their keys. */
export function rewriteOwnWrites(context: ClassContext): void {
  const { build } = context;
  for (const property of context.owner.properties) {
    for (const { node, parent, parentPath, scope } of property.ownWrites) {
      revealClass(context, scope);
      const statement = parentPath.parent;
      if (
        parent.type === 'AssignmentExpression' &&
        parent.operator === '=' &&
        statement.type === 'ExpressionStatement'
      ) {
        statement.expression = build.expression`${node.object}.setValue(${context.key(property)}, ${parent.right})`;
        statement.expression.loc = parent.loc;
      } else {
        const view = build.expression`${context.runtime('writableView', scope)}(${node.object}, ${context.key(property)})`;
        Object.assign(node, build.member(view, 'value'));
      }
    }
  }
}
