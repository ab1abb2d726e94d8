// `@relayCommand save()`
import type { types as t } from '@babel/core';
import { docCommentOf, isIdentifier, returnTypeOf } from '../../ast.js';
import { complainAbout, targetName, type ReadContext } from '../context.js';
import { readName, readOptionsObject } from '../options.js';
import type { DecoratorUse } from '../uses.js';

function returnsPromise(method: t.ClassMethod): boolean {
  const type = returnTypeOf(method);
  return method.async || (type?.type === 'TSTypeReference' && isIdentifier(type.typeName, 'Promise'));
}

export function readCommand(context: ReadContext, use: DecoratorUse): void {
  const complain = complainAbout(context, use);
  const method = use.target.node as t.ClassMethod;
  const methodName = targetName(use)!;
  const canExecute = readOptionsObject(use, ['canExecute'], complain).get('canExecute');
  context.owner.commands.push({
    name: `${methodName}Command`,
    methodName,
    method,
    isAsync: returnsPromise(method),
    canExecute:
      canExecute &&
      readName(canExecute, 'canExecute is the name of a member, which', context.owner.path.scope, complain),
    docComment: docCommentOf(method),
  });
}
