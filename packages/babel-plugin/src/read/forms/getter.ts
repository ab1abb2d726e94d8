// `@bindableProp get text() { return this.getValue(…); }`
import type { types as t } from '@babel/core';
import { docCommentOf, findNode, returnTypeOf } from '../../ast.js';
import { stemOf } from '../../names.js';
import { complainAbout, targetName, type ReadContext } from '../context.js';
import { readPropertyOptions } from '../options.js';
import { addProperty } from '../property.js';
import type { DecoratorUse } from '../uses.js';

export function readGetter(context: ReadContext, use: DecoratorUse): void {
  const getter = use.target.node as t.ClassMethod;
  const name = targetName(use)!;
  // Any call may lead to getValue; a getter without one cannot.
  if (!findNode(getter.body, (node) => node.type.endsWith('CallExpression') || node.type === 'Super')) {
    complainAbout(context, use)(
      'getter-without-value',
      getter.key,
      'The getter never calls getValue, so it would not show what is written to the property.',
      `Return this.getValue(${JSON.stringify(name)}). For a computed value, use @computedProp instead.`,
    );
  }
  const options = readPropertyOptions(context, use, true);
  addProperty(context, use.name, {
    name,
    nameNode: options.name?.node ?? getter.key,
    // The property must have its accessor's name, so `name` is left with the static.
    staticName: `${stemOf(options.name?.name ?? name)}Property`,
    hasOwnAccessors: true,
    accessibility: getter.accessibility ?? undefined,
    isOverride: !!getter.override,
    docComment: docCommentOf(getter),
    type: returnTypeOf(getter),
    typedBy: { member: name, as: 'value' },
    options,
  });
}
