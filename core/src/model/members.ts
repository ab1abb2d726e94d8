// Which members of a class a binding can follow, and which it can write.
import type { types as t } from '@babel/core';
import { ownName, walk, type ClassModel, type Member } from '@bindable-props/babel-plugin/tools';
import type { MemberFacts, MemberTrait, PropertyFacts } from './facts.js';

/** Whether the author has said something of it: that it is decorated, that it is fixed, or that it lives elsewhere. */
function isMarked({ node }: Member): boolean {
  const { decorators, readonly, declare, abstract, leadingComments } = node as t.ClassProperty;
  const isDocumented = leadingComments?.some(({ value }) => /@readonly\b/.test(value));
  return !!(decorators?.length || readonly || declare || abstract || isDocumented);
}

/** Whether it is a field that can change without a word. One that holds a function counts as a method. */
export function isPlainField(member: Member): boolean {
  return (member.kind === 'field' || member.kind === 'assigned') && !member.parameters && !isMarked(member);
}

/** Whether a getter is that of a property which was made by hand, or of one that it overrides. */
function readsProperty({ node }: Member): boolean {
  let isFound = false;
  walk(node, (each): void => void (isFound ||= each.type === 'Super' || ownName(each) === 'getValue'));
  return isFound;
}

function silenceOf(namesakes: Member[]): MemberTrait | undefined {
  if (namesakes.every(isPlainField)) return 'silent-field';
  const getter = namesakes.find(({ kind }) => kind === 'get');
  return getter && !namesakes.some(isMarked) && !readsProperty(getter) ? 'silent-getter' : undefined;
}

export function readMembers(owner: ClassModel, declared: readonly PropertyFacts[]): MemberFacts[] {
  const members = owner.members.filter(({ isStatic, name }) => !isStatic && !name.startsWith('#'));
  const byName: Map<string, Member[]> = new Map();
  for (const member of members) byName.set(member.name, [...(byName.get(member.name) ?? []), member]);
  const properties = new Map(declared.map((property) => [property.name, property]));

  return members.map(({ name, node }): MemberFacts => {
    const namesakes = byName.get(name)!;
    const has = (kind: Member['kind']): boolean => namesakes.some((each) => each.kind === kind);
    const property = properties.get(name);
    const isReadOnly = property ? property.isReadOnly : has('get') && !has('set');
    const silence = property ? undefined : silenceOf(namesakes);
    const traits: MemberTrait[] = [...(isReadOnly ? (['read-only'] as const) : []), ...(silence ? [silence] : [])];
    const key: t.Node = 'key' in node ? node.key : node.type === 'MemberExpression' ? node.property : node;
    const isAmbient = namesakes.every((each) => (each.node as t.ClassProperty).declare);
    return {
      name,
      at: key.end! - 1,
      isWritable: !isReadOnly && !has('method'),
      hasSetter: has('set'),
      isAmbient,
      traits,
    };
  });
}
