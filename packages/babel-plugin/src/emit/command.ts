import type { types as t } from '@babel/core';
import { annotationOf } from '../ast.js';
import { findMember, findProperty, lineageOf } from '../hierarchy.js';
import type { ClassMember, CommandModel, Member } from '../model.js';
import type { ClassContext } from './context.js';
import { forwardTo } from './forwarding.js';

function callOwn(context: ClassContext, method: Member, parameters: string[]): t.Expression {
  return forwardTo(context, context.build.self(), method, parameters, parameters);
}

function emitCanExecute(context: ClassContext, name: string): t.Expression {
  const { build, owner } = context;
  const parameter = context.parameter('parameter');
  const member = findMember(owner, name, false);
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

/** That of the method's first parameter, or else that of `canExecute`'s. */
function parameterType(context: ClassContext, command: CommandModel, method: Member): t.TSType {
  const { build, owner } = context;
  const guard = command.canExecute && findMember(owner, command.canExecute.name, false);
  const source = [method, guard].find((member) => member?.parameters?.length);
  if (!source) return build.t.tsUnknownKeyword();
  const first = source.parameters![0]!;
  const annotation = annotationOf(first);
  const isRepeatable =
    source === method && first.type === 'Identifier' && !first.optional && !command.method.typeParameters;
  if (annotation && isRepeatable) return build.copy(annotation);
  const parameters = build.typeNamed('Parameters', [build.memberType(context.classType(false), source.name)]);
  return build.memberType(parameters, 0);
}

/** `get saveCommand()`. It is public even if the method is not: a view must reach it. */
export function emitCommand(context: ClassContext, command: CommandModel): ClassMember {
  const { build } = context;
  const method = context.owner.members.find((member) => member.node === command.method)!;
  const parameters = ['parameter', ...(command.isAsync ? ['signal'] : [])].map((name) => context.parameter(name));
  const create: t.Expression = build.construct(
    context.runtime(command.isAsync ? 'AsyncCommand' : 'Command'),
    [
      callOwn(context, method, parameters),
      ...(command.canExecute ? [emitCanExecute(context, command.canExecute.name)] : []),
    ],
    [parameterType(context, command, method)],
  );
  const cached = build.call(context.runtime('cachedCommand'), [
    build.self(),
    build.string(command.name),
    build.arrow([], create),
  ]);
  const isOverride =
    !!command.method.override &&
    lineageOf(context.owner)
      .slice(1)
      .some((base) => base.commands.some(({ name }) => name === command.name));
  return build.method('get', command.name, [], [build.returns(cached)], { isOverride, docComment: command.docComment });
}
