// `@bindableProp({ name: 'cardTitle' })` on a class, or on the method that is its changed callback
import type { types as t } from '@babel/core';
import { annotationOf, docCommentOf, findNode, isIdentifier, typeParameterNames } from '../../ast.js';
import type { Member } from '../../model.js';
import type { DiagnosticCode } from '../../diagnostics.js';
import { complainAbout, type ReadContext } from '../context.js';
import { readPropertyOptions } from '../options.js';
import { addProperty } from '../property.js';
import type { DecoratorUse } from '../uses.js';

function valueTypeOf(method: Member | undefined): t.TSType | undefined {
  const parameter = method?.parameters?.[0];
  const type = parameter?.type === 'RestElement' ? undefined : annotationOf(parameter);
  const local = method ? typeParameterNames(method.node as t.ClassMethod) : [];
  const saysNothing = (node: t.Node): boolean => local.some((name) => isIdentifier(node, name));
  return type && !/^TS(Unknown|Any)Keyword$/.test(type.type) && !findNode(type, saysNothing) ? type : undefined;
}

export function readNamed(context: ReadContext, use: DecoratorUse): void {
  const codes: DiagnosticCode[] = [];
  const report: ReadContext['report'] = (code, ...rest): void => {
    codes.push(code);
    context.report(code, ...rest);
  };
  const options = readPropertyOptions({ ...context, report }, use, true);
  if (!options.name) {
    // The name may be in the part that could not be read.
    if (codes.includes('unreadable-options')) return;
    return complainAbout(context, use)(
      'missing-name',
      use.node,
      `On a class or a method, @${use.name} has no field to take a name from.`,
      `Write @${use.name}({ name: '…' }), or move it to a field.`,
    );
  }
  const method = context.owner.members.find((member) => member.node === use.target.node);
  const type = valueTypeOf(method);
  addProperty(context, use.name, {
    name: options.name.name,
    nameNode: options.name.node,
    docComment: docCommentOf(use.node),
    type,
    typedBy: type && { member: method!.name, as: 'parameter' },
    options,
    changedMethod: method && { name: method.name, node: (method.node as t.ClassMethod).key },
  });
}
