// Which members of a class a binding can follow, and which it can write.
import type { types as t } from '@babel/core';
import { walk, type ClassModel, type Member } from '@bindable-props/babel-plugin/tools';
import type { MemberFacts, MemberTrait } from './facts.js';

type Declaration = Partial<
  Pick<t.ClassProperty, 'decorators' | 'readonly' | 'declare' | 'abstract' | 'leadingComments'>
>;

/** The names that the class passes to a call, as one does to announce a member by hand. */
function announcedNames({ path }: ClassModel): Set<string> {
  const names: Set<string> = new Set();
  walk(path.node.body, (node): void => {
    const values: t.Node[] = node.type === 'CallExpression' ? node.arguments : [];
    for (const value of values) if (value.type === 'StringLiteral') names.add(value.value);
  });
  return names;
}

function isMarked({ node }: Member): boolean {
  const { decorators, readonly, declare, abstract, leadingComments } = node as Declaration;
  const isDocumented = leadingComments?.some(({ value }) => /@readonly\b/.test(value));
  return !!(decorators?.length || readonly || declare || abstract || isDocumented);
}

/** Whether a getter is that of a property which was made by hand, or of one that it overrides. */
function readsProperty({ node }: Member, text: string): boolean {
  return /\b(getValue|super)\b/.test(text.slice(node.start!, node.end!));
}

export function readMembers(owner: ClassModel, text: string): MemberFacts[] {
  const members = owner.members.filter(({ isStatic, name }) => !isStatic && !name.startsWith('#'));
  const announced = announcedNames(owner);
  const byName: Map<string, Member[]> = new Map();
  for (const member of members) byName.set(member.name, [...(byName.get(member.name) ?? []), member]);
  const properties = new Map(owner.properties.map((property) => [property.name, property]));

  return members.map((member): MemberFacts => {
    const { name, node } = member;
    const namesakes = byName.get(name)!;
    const has = (kind: Member['kind']): boolean => namesakes.some((each) => each.kind === kind);
    const property = properties.get(name);
    const isReadOnly = property ? property.isReadOnly : has('get') && !has('set');
    const isFollowed =
      !!property ||
      announced.has(name) ||
      namesakes.some((each) => isMarked(each) || !!(each.kind === 'field' && each.parameters)) ||
      namesakes.some((each) => each.kind === 'get' && readsProperty(each, text));
    const traits: MemberTrait[] = isReadOnly ? ['read-only'] : [];
    if (!isFollowed && !has('method')) traits.push(has('get') ? 'silent-getter' : 'silent-field');
    const key: t.Node = 'key' in node ? node.key : node.type === 'MemberExpression' ? node.property : node;
    return { name, at: key.end! - 1, isWritable: !isReadOnly && !has('method'), traits };
  });
}
