import type { types as t } from '@babel/core';
import { keyName, labelOf, ownName, unwrap, walk, type ClassModel } from '@bindable-props/babel-plugin/tools';
import type { Finding } from './finding.js';
import { readsIn } from './untracked-read.js';

interface Container {
  readonly noun: string;
  readonly mutators: RegExp;
  readonly observable: string;
}

const ARRAY: Container = {
  noun: 'array',
  mutators: /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/,
  observable: 'ObservableCollection',
};
const CONTAINERS: Map<string, Container> = new Map([
  ['Array', ARRAY],
  ['Map', { noun: 'map', mutators: /^(set|delete|clear)$/, observable: 'ObservableMap' }],
  ['Set', { noun: 'set', mutators: /^(add|delete|clear)$/, observable: 'ObservableSet' }],
]);

function isArrayType(type: t.Node): boolean {
  if (type.type === 'TSUnionType') return type.types.some(isArrayType);
  return (
    type.type === 'TSArrayType' || (type.type === 'TSTypeReference' && (type.typeName as t.Identifier).name === 'Array')
  );
}

/** A member of type `Map` or `Set` may hold an observable one, so for those only the initializer tells. */
function containerOf({ value, typeAnnotation }: t.ClassProperty): Container | undefined {
  const start = value && unwrap(value);
  if (start?.type === 'NewExpression') return CONTAINERS.get((start.callee as t.Identifier).name);
  const type = typeAnnotation?.type === 'TSTypeAnnotation' && typeAnnotation.typeAnnotation;
  return start?.type === 'ArrayExpression' || (type && isArrayType(type)) ? ARRAY : undefined;
}

type Call = [name: string, method: t.Node];

/** The calls in a member that change one of the containers, unless the member also assigns or announces it. */
function mutationsIn(member: t.Node, containers: Map<string, Container>): Call[] {
  const calls: Call[] = [];
  const assigned: Set<string | undefined> = new Set();
  let announces = false;
  walk(member, (node): void => {
    if (node.type === 'AssignmentExpression') assigned.add(ownName(node.left));
    if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return;
    if (node.callee.type !== 'MemberExpression' && node.callee.type !== 'OptionalMemberExpression') return;
    const { object, property, computed } = node.callee;
    const name = ownName(unwrap(object)) ?? '';
    announces ||= ownName(node.callee) === 'onPropertyChanged';
    if (containers.get(name)?.mutators.test(keyName(property, computed) ?? '')) calls.push([name, property]);
  });
  return announces ? [] : calls.filter(([name]) => !assigned.has(name));
}

/** The calls that change in place what a bindable property holds, or a fixed array that a computed property reads. */
export function findSilentMutations(owner: ClassModel): Finding[] {
  const isProperty = (name: string): boolean => owner.properties.some((property) => property.name === name);
  const containers: Map<string, Container> = new Map();
  for (const { name, node, isStatic } of owner.members) {
    const container = !isStatic && node.type === 'ClassProperty' && containerOf(node);
    // A fixed map or set is most often a cache. Any other plain field is for `untracked-read`.
    if (container && (isProperty(name) || (container === ARRAY && node.readonly))) containers.set(name, container);
  }
  // What a getter changes itself is its own log.
  const read = owner.computed.flatMap(({ member }) => {
    const changed = mutationsIn(member, containers).map(([name]) => name);
    return readsIn(member).flatMap(([name]) => (changed.includes(name) ? [] : name));
  });
  // Nothing follows an object while its constructor fills it.
  const members = owner.path.node.body.body.filter((member) => (member as t.ClassMethod).kind !== 'constructor');
  return (containers.size ? members : [])
    .flatMap((member) => mutationsIn(member, containers))
    .filter(([name]) => isProperty(name) || read.includes(name))
    .map(([name, { start, end }]): Finding => {
      const { noun, observable } = containers.get(name)!;
      const fix = isProperty(name) ? `Assign a new ${noun}, or use an ${observable}.` : `Use an ${observable}.`;
      const message = `${labelOf(owner, name)}: This changes the ${noun} in place, so no binding hears of it. ${fix}`;
      return { start: start!, end: end!, message, offer: undefined };
    });
}
