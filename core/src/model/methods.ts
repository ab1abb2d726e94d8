// What the methods of a class do: which names they announce, and which members they assign.
import type { types as t } from '@babel/core';
import { keyName, ownName, stringValue, walk, writtenName, type ClassModel } from '@bindable-props/babel-plugin/tools';
import type { Announcements, ClassFacts } from './facts.js';

interface Deeds {
  readonly assigns: string[];
  /** The methods that it calls on `this`. */
  readonly calls: string[];
}

type MethodFacts = Pick<ClassFacts, 'announcements' | 'commandWrites'>;

function calleeName({ callee }: t.CallExpression | t.OptionalCallExpression): string | undefined {
  const isMember = callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression';
  return isMember ? keyName(callee.property, callee.computed) : undefined;
}

function textsIn(root: t.Node): string[] {
  const texts: string[] = [];
  walk(root, (node): void => void (node.type === 'StringLiteral' && texts.push(node.value)));
  return texts;
}

function writesOfCommands({ commands }: ClassModel, deeds: Map<string, Deeds>): string[] {
  const reached = new Set(commands.map(({ methodName }) => methodName));
  for (const method of reached) deeds.get(method)?.calls.forEach((each) => reached.add(each));
  return [...new Set([...reached].flatMap((method) => deeds.get(method)?.assigns ?? []))];
}

export function readMethods(owner: ClassModel): MethodFacts {
  const names: string[] = [];
  const forwarders: string[] = [];
  const passed: Announcements['passed'][number][] = [];
  const deeds: Map<string, Deeds> = new Map();

  for (const member of owner.path.node.body.body) {
    const method = ('key' in member && keyName(member.key, 'computed' in member && member.computed)) || '';
    const { assigns, calls } = deeds.get(method) ?? deeds.set(method, { assigns: [], calls: [] }).get(method)!;
    walk(member, (node): void => {
      const assigned = writtenName(node);
      if (assigned) assigns.push(assigned);
      if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return;
      const [first] = node.arguments;
      const text = first && stringValue(first);
      const own = ownName(node.callee);
      if (calleeName(node) !== 'onPropertyChanged') {
        if (!own) return;
        calls.push(own);
        if (own === 'setValue' && text) assigns.push(text);
        for (const value of node.arguments.flatMap((each) => stringValue(each) ?? []))
          passed.push({ method: own, text: value });
      } else if (text !== undefined) names.push(text);
      else if (method !== 'onPropertyChanged') {
        // The name comes from a parameter, or from a list in the method itself.
        forwarders.push(method);
        names.push(...textsIn(member));
      }
    });
  }
  return {
    announcements: { names, forwarders, passed },
    commandWrites: writesOfCommands(owner, deeds),
  };
}
