import type { NodePath, types as t } from '@babel/core';
import type { ClassMember, ComputedModel } from '../model.js';
import type { ClassContext } from './context.js';

function emitRule({ build }: ClassContext, { name, equals, keepAlive }: ComputedModel): t.Expression {
  if (keepAlive) return build.expression`["${name}", ${equals ?? build.expression`void 0`}, ${keepAlive}]`;
  return equals ? build.expression`["${name}", ${equals}]` : build.expression`["${name}"]`;
}

/** Puts statements wherever the constructor ends without a throw, and without answering with another object. */
function endWith(context: ClassContext, path: NodePath<t.ClassMethod>, emit: () => t.Statement[]): void {
  const exits: NodePath<t.ReturnStatement>[] = [];
  path.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement: (exit) => void (exit.node.argument || exits.push(exit)),
  });
  for (const { container, key, node } of exits)
    (container as unknown as Record<string | number, t.Node>)[key!] = context.build.t.blockStatement([...emit(), node]);
  const { body } = path.node.body;
  if (!/^(Return|Throw)Statement$/.test(`${body.at(-1)?.type}`)) body.push(...emit());
}

/**
 * One static has the runtime take the getters over; they stay as they were written. A constructor may follow a getter
 * before the fields that it reads have their values, so the runtime is told when they do.
 */
export function emitComputed(context: ClassContext): { statics: ClassMember[]; lastFields: ClassMember[] } {
  const { build, owner } = context;
  if (!owner.computed.length) return { statics: [], lastFields: [] };
  const [isMade, fieldsReady] = ['isMade', 'fieldsReady'].map((name) => context.privateName(name)) as [string, string];
  const flag = (): t.Node => build.key(isMade);
  const announce = (): t.Expression => build.expression`${context.runtime('onFieldsReady')}(this)`;
  const maker = owner.path
    .get('body')
    .get('body')
    .find((member): member is NodePath<t.ClassMethod> => member.isClassMethod({ kind: 'constructor' }));
  if (maker) endWith(context, maker, () => [build.statement`this.${flag()} = true;`, build.statement`${announce()};`]);

  const rules = build.t.arrayExpression(owner.computed.map((each) => emitRule(context, each)));
  const [object, parameter] = [context.parameter('owner'), build.id(context.parameter('owner'))];
  const test = build.expression`${parameter} => ${flag()} in ${object} && ${object}.${flag()}`;
  const declare = build.expression`${context.runtime('declareComputed')}(${context.classValue()}, ${rules}, ${test})`;
  const modifiers = { isStatic: true, isReadonly: true, type: build.t.tsUnknownKeyword() };
  return {
    statics: [build.field(context.staticName('computedOf'), context.droppable(declare), modifiers)],
    lastFields: [build.field(isMade, build.t.booleanLiteral(!maker)), build.field(fieldsReady, announce())],
  };
}
