import type { types as t } from '@babel/core';
import {
  keyName,
  labelOf,
  ownName,
  stringValue,
  unwrap,
  walk,
  type ClassModel,
} from '@bindable-props/babel-plugin/tools';
import { spanOfNode, type Finding } from '../findings/finding.js';
import { plainDataIn, type PlainData } from '../model/plain-data.js';
import { readsIn } from './untracked-read.js';

type Access = t.MemberExpression | t.OptionalMemberExpression;

const KINDS: Record<PlainData['kind'], { mutators: string[]; observable: string }> = {
  array: {
    mutators: ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'],
    observable: 'an ObservableCollection',
  },
  map: { mutators: ['set', 'delete', 'clear'], observable: 'an ObservableMap' },
  set: { mutators: ['add', 'delete', 'clear'], observable: 'an ObservableSet' },
  object: { mutators: [], observable: 'a BindableObject' },
};

/** Plain data, and the member of `this` that leads to it. */
interface Held {
  readonly name: string;
  readonly data: PlainData;
}

interface Mutation extends Held {
  readonly node: t.Node;
}

function isAccess(node: t.Node): node is Access {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

function heldAt(given: t.Node, fields: Map<string, PlainData>): Held | undefined {
  const node = unwrap(given);
  if (!isAccess(node)) return undefined;
  const name = ownName(node);
  if (name !== undefined) return fields.has(name) ? { name, data: fields.get(name)! } : undefined;
  const outer = heldAt(node.object, fields);
  const data = outer?.data.at(keyName(node.property, node.computed));
  return data && { name: outer!.name, data };
}

function writtenBy(node: t.Node): t.Node | undefined {
  if (node.type === 'AssignmentExpression') return unwrap(node.left);
  const isWrite = node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete');
  return isWrite ? unwrap(node.argument) : undefined;
}

function mutationAt(node: t.Node, fields: Map<string, PlainData>): Mutation | undefined {
  const written = writtenBy(node);
  const isCall = node.type === 'CallExpression' || node.type === 'OptionalCallExpression';
  const access = isCall ? node.callee : written;
  if (!access || !isAccess(access)) return undefined;
  const key = keyName(access.property, access.computed) ?? '';
  const isAssign = isCall && key === 'assign' && access.object.type === 'Identifier' && access.object.name === 'Object';
  const held = heldAt(isAssign ? (node.arguments[0] ?? node) : access.object, fields);
  const changes = held && (!isCall || isAssign || KINDS[held.data.kind].mutators.includes(key));
  return changes ? { ...held, node: access.property } : undefined;
}

/** The changes in place that a member makes, apart from those to a field that it also assigns or announces. */
function mutationsIn(member: t.Node, fields: Map<string, PlainData>): Mutation[] {
  const mutations: Mutation[] = [];
  const told: Set<string | undefined> = new Set();
  let mayAnnounceAny = false;
  walk(member, (node): void => {
    if (node.type === 'AssignmentExpression') told.add(ownName(node.left));
    if (node.type === 'CallExpression' && ownName(node.callee) === 'onPropertyChanged') {
      const name = node.arguments[0] && stringValue(node.arguments[0]);
      mayAnnounceAny ||= !name;
      told.add(name);
    }
    const mutation = mutationAt(node, fields);
    if (mutation) mutations.push(mutation);
  });
  return mayAnnounceAny ? [] : mutations.filter(({ name }) => !told.has(name));
}

/** The changes in place to what a bindable property holds, or to a fixed array that a computed property reads. */
export function findSilentMutations(owner: ClassModel): Finding[] {
  const isProperty = (name: string): boolean => owner.properties.some((property) => property.name === name);
  const fields: Map<string, PlainData> = new Map();
  for (const { name, node, isStatic } of owner.members) {
    const data = !isStatic && node.type === 'ClassProperty' && plainDataIn(node, owner.path.scope);
    // A fixed map, set or object is most often a cache. Any other plain field is for `untracked-read`.
    if (data && (isProperty(name) || (data.kind === 'array' && node.readonly))) fields.set(name, data);
  }
  if (!fields.size) return [];
  // What a getter changes itself is its own log.
  const read = owner.computed.flatMap(({ member }) => {
    const changed = mutationsIn(member, fields).map(({ name }) => name);
    return readsIn(member).flatMap(([name]) => (changed.includes(name) ? [] : name));
  });
  // Nothing follows an object while its constructor fills it.
  return owner.path.node.body.body
    .filter((member) => (member as t.ClassMethod).kind !== 'constructor')
    .flatMap((member) => mutationsIn(member, fields))
    .filter(({ name }) => isProperty(name) || read.includes(name))
    .map(({ name, data, node }): Finding => {
      const { observable } = KINDS[data.kind];
      const fix = isProperty(name)
        ? `Assign a new ${fields.get(name)!.kind}, or use ${observable}.`
        : `Use ${observable}.`;
      const message = `${labelOf(owner, name)}: This changes the ${data.kind} in place, so no binding hears of it. ${fix}`;
      return { code: 'silent-mutation', span: spanOfNode(node), message };
    });
}
