import type { types as t } from '@babel/core';
import { keyName, labelOf, unwrap, walk, type ClassModel } from '@bindable-props/babel-plugin/tools';
import type { Finding } from './finding.js';
import { ownName } from './untracked-read.js';

const MUTATORS: RegExp = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;

function startsAsArray({ members }: ClassModel, name: string): boolean {
  const { value } = (members.find((member) => member.name === name && !member.isStatic)?.node ?? {}) as t.ClassProperty;
  return !!value && unwrap(value).type === 'ArrayExpression';
}

/** The calls that change a bindable property's array in place, in a member that neither assigns nor announces it. */
export function findSilentMutations(owner: ClassModel): Finding[] {
  const arrays = owner.properties.map(({ name }) => name).filter((name) => startsAsArray(owner, name));
  // Nothing follows an object while its constructor fills it.
  const members = owner.path.node.body.body.filter((member) => (member as t.ClassMethod).kind !== 'constructor');
  return (arrays.length ? members : []).flatMap((member): Finding[] => {
    const calls: [name: string, method: t.Node][] = [];
    const announced: Set<string | undefined> = new Set();
    walk(member, (node): void => {
      if (node.type === 'AssignmentExpression') announced.add(ownName(node.left));
      if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return;
      const { object, property, computed } = node.callee;
      const name = ownName(unwrap(object));
      if (ownName(node.callee) === 'onPropertyChanged') arrays.forEach((each) => announced.add(each));
      if (name && arrays.includes(name) && MUTATORS.test(keyName(property, computed) ?? ''))
        calls.push([name, property]);
    });
    return calls
      .filter(([name]) => !announced.has(name))
      .map(([name, { start, end }]) => ({
        start: start!,
        end: end!,
        message: `${labelOf(owner, name)}: This changes the array in place, so no binding hears of it. Assign a new array, or use an ObservableCollection.`,
        offer: undefined,
      }));
  });
}
