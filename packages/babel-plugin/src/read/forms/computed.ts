// `@computedProp get total()`
import type { types as t } from '@babel/core';
import { complainAbout, targetName, type ReadContext } from '../context.js';
import { readEquals, readFlag, readOptionsObject } from '../options.js';
import type { DecoratorUse } from '../uses.js';

export function readComputed(context: ReadContext, use: DecoratorUse): void {
  const complain = complainAbout(context, use);
  const options = readOptionsObject(use, ['equals', 'keepAlive'], complain);
  const [equals, keepAlive] = [options.get('equals'), options.get('keepAlive')];
  context.owner.computed.push({
    name: targetName(use)!,
    member: use.target.node as t.ClassMethod,
    equals: equals && readEquals(equals, context.owner.path.scope, complain),
    keepAlive: keepAlive && readFlag('keepAlive', keepAlive, context.owner.path.scope, complain),
  });
}
