import type { types as t } from '@babel/core';
import {
  keyName,
  labelOf,
  lineageOf,
  ownName,
  walk,
  writtenName,
  type ClassModel,
  type Member,
} from '@bindable-props/babel-plugin/tools';
import { spanOfNode, type Finding } from '../findings/finding.js';
import { isPlainField } from '../model/members.js';

/** An observable collection is changed in place, and announces that. It is silent only if it is replaced. */
function holdsCollection({ node, name }: Member, { path }: ClassModel): boolean {
  const { value } = node as t.ClassProperty;
  const callee = value?.type === 'NewExpression' && value.callee.type === 'Identifier' ? value.callee.name : '';
  let isReplaced = false;
  walk(path.node.body, (each): void => {
    isReplaced ||= each.type === 'AssignmentExpression' && ownName(each.left) === name;
  });
  return /^Observable(Collection|Map|Set)$/.test(callee) && !isReplaced;
}

function canChangeSilently(owner: ClassModel, name: string): boolean {
  const levels = name.startsWith('#') ? [owner] : lineageOf(owner);
  const members = levels.flatMap((level) => level.members).filter((each) => each.name === name && !each.isStatic);
  const isProperty = levels.some(({ properties }) => properties.some((property) => property.name === name));
  // A member that is only assigned may be a property of a base class in another file.
  const isShown =
    members.some(({ node }) => node.type !== 'MemberExpression') || levels.at(-1)!.base === 'BindableObject';
  if (members.some((member) => levels.every((level) => holdsCollection(member, level)))) return false;
  return !isProperty && isShown && members.length > 0 && members.every(isPlainField) && name !== 'bindingContext';
}

/** The reads of `this` in a getter, as pairs of a name and its node. */
export function readsIn(getter: t.ClassMethod): [string, t.Node][] {
  const reads: [string, t.Node][] = [];
  const written: Set<string | undefined> = new Set();
  walk(getter.body, (node): boolean => {
    written.add(writtenName(node));
    const name = ownName(node);
    if (name) reads.push([name, (node as t.MemberExpression).property]);
    if (
      node.type === 'VariableDeclarator' &&
      node.init?.type === 'ThisExpression' &&
      node.id.type === 'ObjectPattern'
    ) {
      for (const { key, computed } of node.id.properties.filter((each) => each.type === 'ObjectProperty'))
        reads.push([keyName(key, computed) ?? '', key]);
    }
    const isUntracked =
      node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'untracked';
    // These have a `this` of their own.
    return !isUntracked && !/^(Function(Expression|Declaration)|ObjectMethod|ClassBody)$/.test(node.type);
  });
  // What the getter writes is its own cache or counter.
  return reads.filter(([name]) => !written.has(name));
}

/** The fields that a computed property reads, and whose changes it will never hear of. */
export function findUntrackedReads(owner: ClassModel): Finding[] {
  return owner.computed.flatMap(({ name: getter, member }) =>
    readsIn(member)
      .filter(([name]) => canChangeSilently(owner, name))
      .map(([name, node]): Finding => ({
        code: 'untracked-read',
        span: spanOfNode(node),
        message: `${labelOf(owner, getter)}: It reads "${name}", a plain field, so it is not computed again when that changes. Mark the field @bindableProp, or readonly if it never changes.`,
      })),
  );
}
