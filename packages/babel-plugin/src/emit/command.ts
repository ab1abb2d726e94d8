import type { types as t } from '@babel/core';
import { annotationOf } from '../ast.js';
import { findMember, findProperty, lineageOf } from '../hierarchy.js';
import type { ClassMember, CommandModel, Member } from '../model.js';
import type { ClassContext } from './context.js';
import { forwardTo } from './forwarding.js';

function callOwn(context: ClassContext, method: Member, parameters: string[]): t.Expression {
  return forwardTo(context, context.build.t.thisExpression(), method, parameters, parameters);
}

function emitCanExecute(context: ClassContext, name: string): t.Expression {
  const { build, owner } = context;
  const parameter = context.parameter('parameter');
  const member = findMember(owner, name, false);
  if (member?.kind === 'method') return callOwn(context, member, [parameter]);
  if (findProperty(owner, name)?.builtIn === 'Boolean') {
    return build.expression`() => !!${build.member(build.t.thisExpression(), name)}`;
  }
  // A getter, a field or an inherited member may hold a value or a function.
  return build.expression`${parameter} => ${context.runtime('askCanExecute')}(this, "${name}", ${parameter})`;
}

function mayBeGetter({ owner }: ClassContext, name: string): boolean {
  const member = findMember(owner, name, false);
  const isAbstract = !!(member?.node as t.ClassProperty | undefined)?.abstract;
  return !findProperty(owner, name) && (!member || isAbstract || member.kind === 'get' || member.kind === 'set');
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
  const values = [callOwn(context, method, parameters)];
  if (command.canExecute) values.push(emitCanExecute(context, command.canExecute.name));
  if (Object.keys(command.runOptions).length) values.push(build.object(command.runOptions));
  let create = build.expression`new ${context.runtime(command.isAsync ? 'AsyncCommand' : 'Command')}(${values})`;
  build.withTypeArguments(create, [parameterType(context, command, method)]);
  if (command.canExecute && mayBeGetter(context, command.canExecute.name)) {
    const follow = context.runtime('followCanExecute');
    create = build.expression`${follow}(this, "${command.name}", "${command.canExecute.name}", ${create})`;
  }
  const getter = build.method`class {
    get ${build.key(command.name)}() {
      return ${context.runtime('cachedCommand')}(this, "${command.name}", () => ${create});
    }
  }`;
  const isOverride =
    !!command.method.override &&
    lineageOf(context.owner)
      .slice(1)
      .some((base) => base.commands.some(({ name }) => name === command.name));
  return build.modify(getter, { isOverride, docComment: command.docComment });
}
