import type { types as t } from '@babel/core';
import { annotationOf } from '../ast.js';
import { findMember, findProperty } from '../hierarchy.js';
import type { ClassMember, CommandModel, Member } from '../model.js';
import type { ClassContext } from './context.js';
import { fitArguments, forwarder } from './delegates.js';

function callOwn(context: ClassContext, method: Member, parameters: string[]): t.Expression {
  const { build } = context;
  const passed: string[] = fitArguments(context, method, parameters);
  const call = build.call(
    build.member(build.self(), method.name),
    passed.map((name) => build.id(name)),
  );
  return forwarder(context, parameters, passed, call);
}

function emitCanExecute(context: ClassContext, name: string): t.Expression {
  const { build, owner } = context;
  const parameter: string = context.parameter('parameter');
  const member: Member | undefined = findMember(owner, name, false);
  if (member?.kind === 'method') return callOwn(context, member, [parameter]);
  if (findProperty(owner, name)?.builtIn === 'Boolean')
    return build.arrow(
      [],
      build.t.unaryExpression('!', build.t.unaryExpression('!', build.member(build.self(), name))),
    );
  // A getter, a field or an inherited member may hold a value or a function.
  const values: t.Expression[] = [build.self(), build.string(name), build.id(parameter)];
  return build.arrow([parameter], build.call(context.runtime('askCanExecute'), values));
}

function parameterType(context: ClassContext, command: CommandModel, first: t.Node | undefined): t.TSType {
  const { build } = context;
  if (!first) return build.t.tsUnknownKeyword();
  const annotation: t.TSType | undefined = annotationOf(first);
  if (annotation && first.type === 'Identifier' && !first.optional && !command.method.typeParameters)
    return build.copy(annotation);
  const parameters = build.typeNamed('Parameters', [build.memberType(context.classType(false), command.methodName)]);
  return build.memberType(parameters, 0);
}

/** `get saveCommand()`. It is public even if the method is not: a view must reach it. */
export function emitCommand(context: ClassContext, command: CommandModel): ClassMember {
  const { build } = context;
  const method: Member = context.owner.members.find((member) => member.node === command.method)!;
  const parameters: string[] = ['parameter', ...(command.isAsync ? ['signal'] : [])].map((name) =>
    context.parameter(name),
  );
  const create: t.Expression = build.construct(
    context.runtime(command.isAsync ? 'AsyncCommand' : 'Command'),
    [
      callOwn(context, method, parameters),
      ...(command.canExecute ? [emitCanExecute(context, command.canExecute.name)] : []),
    ],
    [parameterType(context, command, method.parameters![0])],
  );
  const cached = build.call(context.runtime('cachedCommand'), [
    build.self(),
    build.string(command.name),
    build.arrow([], create),
  ]);
  return build.method('get', command.name, [], [build.returns(cached)], { docComment: command.docComment });
}
