// `@allBindableProps class …` and `@ignoredProp`
import type { ClassModel, Field, Member } from '../../model.js';
import { stemOf } from '../../names.js';
import { complainAbout, type ReadContext } from '../context.js';
import type { DecoratorUse } from '../uses.js';
import { addField } from './field.js';

function refuseArguments(context: ReadContext, use: DecoratorUse): void {
  if (!use.arguments[0]) return;
  complainAbout(context, use)(
    'invalid-arguments',
    use.arguments[0],
    `@${use.name} takes no arguments.`,
    'Remove them. To give a field options, put @bindableProp({ … }) on it.',
  );
}

function isCandidate(owner: ClassModel, { name, kind, isStatic, node, parameters }: Member): boolean {
  if (kind !== 'field' || isStatic || parameters) return false;
  const field = node as Field;
  if (field.key.type === 'PrivateName') return false;
  const isHandWritten = (other: Member): boolean =>
    other.isStatic && other.name === `${stemOf(name)}Property` && !!(other.node as Field).value;
  return (
    !(field.readonly || field.declare || field.abstract || field.computed) &&
    (field.accessibility ?? 'public') === 'public' &&
    !field.decorators?.some((decorator) => owner.decorators.has(decorator)) &&
    !owner.members.some(isHandWritten)
  );
}

export function readAllFields(context: ReadContext, use: DecoratorUse): void {
  refuseArguments(context, use);
  for (const member of context.owner.members) {
    if (isCandidate(context.owner, member)) addField(context, use.name, member.node as Field, { delegates: {} });
  }
}

/** Having a decorator of ours is all that it takes to be passed over. */
export function readIgnored(context: ReadContext, use: DecoratorUse): void {
  refuseArguments(context, use);
}
