// `@relayCommand save()`
import type { types as t } from '@babel/core';
import { docCommentOf, isIdentifier, returnTypeOf } from '../../ast.js';
import { complainAbout, targetName, type ReadContext } from '../context.js';
import { readFlag, readName, readOptionsObject } from '../options.js';
import type { DecoratorUse } from '../uses.js';

const RUN_OPTIONS: string[] = ['allowConcurrentExecutions', 'cancelPrevious'];

function returnsPromise(method: t.ClassMethod): boolean {
  const type = returnTypeOf(method);
  return method.async || (type?.type === 'TSTypeReference' && isIdentifier(type.typeName, 'Promise'));
}

export function readCommand(context: ReadContext, use: DecoratorUse): void {
  const complain = complainAbout(context, use);
  const method = use.target.node as t.ClassMethod;
  const methodName = targetName(use)!;
  const options = readOptionsObject(use, ['canExecute', ...RUN_OPTIONS], complain);
  const canExecute = options.get('canExecute');
  const runOptions: Record<string, t.Expression> = {};
  for (const [name, value] of options) {
    if (!RUN_OPTIONS.includes(name)) continue;
    if (returnsPromise(method)) runOptions[name] = readFlag(name, value, context.owner.path.scope, complain);
    else {
      const cause = `${name} is for an async method, whose runs can overlap.`;
      complain('inapplicable-option', value, cause, 'Remove it, or make the method async.');
    }
  }
  context.owner.commands.push({
    name: `${methodName}Command`,
    methodName,
    method,
    isAsync: returnsPromise(method),
    canExecute:
      canExecute &&
      readName(canExecute, 'canExecute is the name of a member, which', context.owner.path.scope, complain),
    runOptions,
    docComment: docCommentOf(method),
  });
}
