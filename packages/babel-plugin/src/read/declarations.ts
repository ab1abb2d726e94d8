// Sends each decorator to the reader for what it is on.
import type { types as t } from '@babel/core';
import { keyName } from '../ast.js';
import type { DecoratorName } from '../names.js';
import { complainAbout, type ReadContext } from './context.js';
import { readAllFields, readIgnored } from './forms/all-fields.js';
import { readCommand } from './forms/command.js';
import { readComputed } from './forms/computed.js';
import { readField } from './forms/field.js';
import { readGetter } from './forms/getter.js';
import { readNamed } from './forms/named.js';
import { readChangeHandler, readDependent } from './forms/reactions.js';
import { readStatic } from './forms/static.js';
import { findOwnWrites } from './own-writes.js';
import { findPlaceholders } from './placeholders.js';
import type { DecoratorUse } from './uses.js';

type TargetKind = 'class' | 'field' | 'method' | 'static method' | 'getter' | 'static field';

type Readers = Partial<Record<TargetKind, (context: ReadContext, use: DecoratorUse) => void>>;

const PROPERTY_READERS: Readers = {
  field: readField,
  class: readNamed,
  method: readNamed,
  getter: readGetter,
  'static field': readStatic,
};

const READERS: Record<DecoratorName, Readers> = {
  bindableProp: PROPERTY_READERS,
  bindableReadOnlyProp: PROPERTY_READERS,
  bindableAttachedProp: { 'static field': readStatic },
  bindableAttachedReadOnlyProp: { 'static field': readStatic },
  allBindableProps: { class: readAllFields },
  ignoredProp: { field: readIgnored, 'static field': readIgnored },
  propertyChangedFor: { method: readChangeHandler, 'static method': readChangeHandler },
  computedProp: { getter: readComputed },
  dependsOn: { getter: readDependent },
  relayCommand: { method: readCommand },
};

/** What a decorator is on, in the words of an error message. */
function describeTarget(node: t.Node): string {
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') return 'class';
  const member = node as t.ClassMethod | t.ClassProperty;
  const kinds: Record<string, string> = { get: 'getter', set: 'setter', method: 'method', constructor: 'constructor' };
  const kind = 'kind' in member ? kinds[member.kind]! : 'field';
  if (keyName(member.key, member.computed)?.startsWith('#')) return `#private ${kind}`;
  if (member.computed) return `computed ${kind}`;
  if (member.abstract) return `abstract ${kind}`;
  if (node.type === 'TSDeclareMethod') return 'overload signature';
  if ('generator' in member && member.generator) return 'generator';
  return member.static ? `static ${kind}` : kind;
}

function adviceFor(target: string, readers: Readers): string {
  if (target.startsWith('#')) return 'Bindings find a member by its name: drop the #, and use "private" instead.';
  if (target.startsWith('computed')) return 'Give it a plain name, from which the generated names can be made.';
  if (target.startsWith('abstract')) return 'Remove "abstract", or decorate the member in the subclass.';
  return `Put it on a ${Object.keys(readers).join(' or a ')}.`;
}

/** Two decorators that each say what a member is. A class or a method may declare any number of properties. */
function isConflict(use: DecoratorUse, earlier: DecoratorUse, kind: string): boolean {
  const isRepeatable = ({ name }: DecoratorUse): boolean =>
    name === 'dependsOn' || name === 'propertyChangedFor' || READERS[name][kind as TargetKind] === readNamed;
  if (earlier.target !== use.target) return false;
  return kind === 'getter'
    ? use.name !== 'dependsOn' && earlier.name !== 'dependsOn'
    : !isRepeatable(use) && !isRepeatable(earlier);
}

export function readDeclarations(context: ReadContext, uses: DecoratorUse[]): void {
  const accepted: DecoratorUse[] = [];
  for (const use of uses) {
    const complain = complainAbout(context, use);
    const kind = describeTarget(use.target.node);
    const readers = READERS[use.name];
    const read = Object.hasOwn(readers, kind) ? readers[kind as TargetKind] : undefined;
    const rival = accepted.find((earlier) => isConflict(use, earlier, kind));
    if (!read) {
      const article = /^[ao]/.test(kind) ? 'an' : 'a';
      complain('wrong-member', use.node, `@${use.name} cannot be on ${article} ${kind}.`, adviceFor(kind, readers));
    } else if (rival) {
      complain('conflicting-decorators', use.node, `It already has @${rival.name}.`, 'Keep one of the two.');
    } else {
      accepted.push(use);
      read(context, use);
    }
  }
  // `@allBindableProps` reads its fields ahead of the decorated ones among them.
  context.owner.properties.sort((first, second) => (first.nameNode.start ?? 0) - (second.nameNode.start ?? 0));
  findPlaceholders(context.owner);
  findOwnWrites(context.owner);
}
