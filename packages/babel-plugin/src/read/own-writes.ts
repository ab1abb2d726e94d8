import type { NodePath, types as t } from '@babel/core';
import { isWrapper, keyName, unwrap } from '../ast.js';
import type { ClassModel, PropertyModel } from '../model.js';

function isAssigned({ parent, parentPath, key }: NodePath): boolean {
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return key === 'left';
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'ObjectProperty':
      return key === 'value' && parentPath!.parent.type === 'ObjectPattern';
    default:
      return isWrapper(parent) && isAssigned(parentPath!);
  }
}

/** Whether `this`, at `path`, is an instance of the class. */
function isInInstanceOf(path: NodePath, owner: t.Class): boolean {
  const step = path.find(
    ({ parentPath, key }) =>
      key !== 'key' &&
      (parentPath?.parent.type === 'ClassBody' ||
        (!!parentPath?.isFunction() && !parentPath.isArrowFunctionExpression())),
  );
  const member = step?.parentPath;
  return member?.parent === owner.body && !member.isStaticBlock() && !(member.node as t.ClassMethod).static;
}

/** Finds each `this.name = …` that the class makes to a read-only property of its own. */
export function findOwnWrites(owner: ClassModel): void {
  const hasSetter = (name: string): boolean =>
    owner.members.some((member) => member.kind === 'set' && !member.isStatic && member.name === name);
  const readOnly: Map<string | undefined, PropertyModel> = new Map(
    owner.properties
      .filter((property) => property.isReadOnly && !property.isAttached && !hasSetter(property.name))
      .map((property) => [property.name, property]),
  );
  if (!readOnly.size) return;

  owner.path.get('body').traverse({
    MemberExpression(path: NodePath<t.MemberExpression>): void {
      const { object, property: key, computed } = path.node;
      if (unwrap(object).type !== 'ThisExpression' || key.type === 'PrivateName') return;
      const property = readOnly.get(keyName(key, computed));
      if (property && isAssigned(path) && isInInstanceOf(path, owner.path.node)) property.ownWrites.push(path);
    },
  });
}
