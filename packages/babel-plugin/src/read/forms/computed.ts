// `@computedProp get total()`
import type { types as t } from '@babel/core';
import { complainAbout, targetName, type ReadContext } from '../context.js';
import { readEquals, readOptionsObject } from '../options.js';
import type { DecoratorUse } from '../uses.js';

export function readComputed(context: ReadContext, use: DecoratorUse): void {
  const complain = complainAbout(context, use);
  const equals = readOptionsObject(use, ['equals'], complain).get('equals');
  context.owner.computed.push({
    name: targetName(use)!,
    member: use.target.node as t.ClassMethod,
    equals: equals && readEquals(equals, context.owner.path.scope, complain),
  });
}
