// `@dependsOn('a', 'b') get sum()` and `@propertyChangedFor('a', 'b') update()`
import type { types as t } from '@babel/core';
import type { ReactionModel } from '../../model.js';
import { complainAbout, targetName, type ReadContext } from '../context.js';
import { readName } from '../options.js';
import type { DecoratorUse } from '../uses.js';

function addReaction(context: ReadContext, use: DecoratorUse, reactions: ReactionModel[]): void {
  const complain = complainAbout(context, use);
  if (!use.arguments.length) {
    complain('invalid-arguments', use.node, `@${use.name} names nothing.`, `Write @${use.name}('first', 'second').`);
  }
  const triggers = use.arguments.flatMap(
    (argument) => readName(argument, 'Each name', context.owner.path.scope, complain) ?? [],
  );
  const member = use.target.node as t.ClassMethod;
  const earlier = reactions.find((reaction) => reaction.member === member);
  if (earlier) earlier.triggers.push(...triggers);
  else reactions.push({ name: targetName(use)!, member, triggers });
}

export function readDependent(context: ReadContext, use: DecoratorUse): void {
  addReaction(context, use, context.owner.dependents);
}

export function readChangeHandler(context: ReadContext, use: DecoratorUse): void {
  addReaction(context, use, context.owner.changeHandlers);
}
