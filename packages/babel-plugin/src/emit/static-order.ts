// Descriptors come first in their class, unless their options need the value of one of its other statics.
import type { types as t } from '@babel/core';
import { isFunctionLiteral, isIdentifier, keyName, unwrap, walk } from '../ast.js';
import type { ClassMember, PropertyModel } from '../model.js';
import type { ClassContext } from './context.js';

/** What running some code does with the class's statics. */
interface StaticUse {
  reads: Set<string | undefined>;
  writes: Set<string | undefined>;
  /** Whether it hands the class to a function, which may write any. */
  passesClass: boolean;
}

/** Follows calls into the class's own static methods and getters. */
function findStaticUse({ owner, className }: ClassContext, roots: (t.Node | null | undefined)[]): StaticUse {
  const use: StaticUse = { reads: new Set(), writes: new Set(), passesClass: false };
  const isClass = (node: t.Node): boolean =>
    unwrap(node).type === 'ThisExpression' || isIdentifier(unwrap(node), className);
  const nameOf = (node: t.Node): string | undefined =>
    node.type === 'MemberExpression' && isClass(node.object) ? keyName(node.property, node.computed) : undefined;
  const visit = (node: t.Node): boolean => {
    if (node.type === 'AssignmentExpression') use.writes.add(nameOf(unwrap(node.left)));
    if (node.type === 'CallExpression' && node.arguments.some(isClass)) use.passesClass = true;
    const name = nameOf(node);
    if (name !== undefined && !use.reads.has(name)) {
      use.reads.add(name);
      for (const member of owner.members) {
        if (member.isStatic && member.name === name && 'body' in member.node) walk(member.node.body as t.Node, visit);
      }
    }
    return !isFunctionLiteral(node);
  };
  for (const root of roots) if (root) walk(root, visit);
  use.writes.delete(undefined);
  return use;
}

/** The expressions of a property that are evaluated with its descriptor. */
export function optionsOf({ options }: PropertyModel): (t.Expression | undefined)[] {
  const { defaultValue, defaultBindingMode, returnType, declaringType, equals, delegates } = options;
  const given = Object.values(delegates).map((delegate) =>
    'expression' in delegate ? delegate.expression : undefined,
  );
  return [defaultValue, defaultBindingMode, returnType, declaringType, equals, ...given];
}

/** The index of the last member that may give a value to a static that the options read; -1 if there is none. */
export function lastStaticNeeded(context: ClassContext, options: (t.Expression | undefined)[]): number {
  const { reads } = findStaticUse(context, options);
  if (!reads.size) return -1;
  const fields = context.owner.members.filter(({ isStatic, kind }) => isStatic && kind === 'field');
  const isEmpty = (name: string | undefined): boolean =>
    context.owner.members.every(
      (member) =>
        member.name !== name || !member.isStatic || (!member.parameters && !(member.node as t.ClassProperty).value),
    );

  const provides = (member: ClassMember): boolean => {
    const field = fields.find(({ node }) => node === member);
    if (field && reads.has(field.name)) return true;
    if (!field && member.type !== 'StaticBlock') return false;
    const { writes, passesClass } = findStaticUse(context, [field ? (member as t.ClassProperty).value : member]);
    return [...reads].some((name) => writes.has(name) || (passesClass && isEmpty(name)));
  };
  return context.owner.path.node.body.body.findLastIndex(provides);
}
