import type { NodePath, PluginPass, types as t } from '@babel/core';

/**
 * Babel 7 lowers a decorated class with static fields to `new class { static [class A {}]; … }`, and its TypeScript
 * plugin then deletes that field, class and all, for having no value: "_initClass is not a function". Our statics
 * would bring this upon every class that has a decorator, so the field is given a value.
 */
export function keepDecoratedClass({ node }: NodePath<t.NewExpression>, state: PluginPass): void {
  if (node.callee.type !== 'ClassExpression' || !state.get('hasEmitted')) return;
  for (const member of node.callee.body.body) {
    if (member.type === 'ClassProperty' && member.static && member.computed && !member.loc) {
      member.value ??= { type: 'NullLiteral' };
    }
  }
}
