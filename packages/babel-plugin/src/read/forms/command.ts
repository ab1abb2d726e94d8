// `@relayCommand save()`
import type { types as t } from '@babel/core';
import { docCommentOf, isIdentifier, returnTypeOf } from '../../ast.js';
import { literalKind } from '../../value-kinds.js';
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
  const options = readOptionsObject(use, ['canExecute', 'allowConcurrentExecutions'], complain);
  const [canExecute, concurrent] = [options.get('canExecute'), options.get('allowConcurrentExecutions')];
  const kind = concurrent && literalKind(concurrent, context.owner.path.scope);
  if (concurrent && !returnsPromise(method)) {
    const cause = 'allowConcurrentExecutions is for an async method, whose runs can overlap.';
    complain('inapplicable-option', concurrent, cause, 'Remove it, or make the method async.');
  } else if (concurrent && kind && kind !== 'Boolean' && kind !== 'nullish') {
    complain('invalid-option', concurrent, 'allowConcurrentExecutions is not a boolean.', 'Write true or false.');
  }
  context.owner.commands.push({
    name: `${methodName}Command`,
    methodName,
    method,
    isAsync: returnsPromise(method),
    canExecute:
      canExecute &&
      readName(canExecute, 'canExecute is the name of a member, which', context.owner.path.scope, complain),
    allowConcurrentExecutions: concurrent,
    docComment: docCommentOf(method),
  });
}
