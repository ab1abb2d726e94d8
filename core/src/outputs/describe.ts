// From one source to its part of the declaration file.
import type { types as t } from '@babel/core';
import type { ClassModel, Settings } from '@bindable-props/babel-plugin/tools';
import { inspect, type Source } from '../model/compile.js';
import type { Place, Problem } from '../findings/problems.js';
import { importedName, relativeSpecifier } from '../project/paths.js';
import { findWarnings } from '../rules/file-warnings.js';
import { generatedMembers, type GeneratedMember } from '../model/generated/members.js';
import { readModuleScope } from '../model/module-scope.js';
import { block, printMember, printPlaceholder } from '../model/generated/print.js';
import { exportPath, isWritten, typeParametersOf, whyUnreachable } from '../model/generated/reach.js';
import { inAugmentation, inClassBody, runtimeSpecifier, type ModuleContext } from '../model/generated/spelling.js';
import { isBindingName, quote } from '../model/generated/syntax.js';

/** A class with members that the declaration file cannot give it. */
export interface UnreachableClass extends Place {
  name: string;
  /** Such as "it is a default export". */
  reason: string;
  /** The lines to paste into the class. */
  placeholders: string[];
  /** The members that no line can stand for, which happens only in JavaScript. */
  untyped: string[];
}

export interface Description {
  /** The `declare module` block. Empty if there is nothing to declare. */
  lines: string[];
  /** The runtime's types that the block uses, and where the source gets the runtime from. */
  needed: string[];
  runtime: string | undefined;
  unreachable: UnreachableClass[];
  warnings: Problem[];
}

function augment(context: ModuleContext, owner: ClassModel, names: string[], members: GeneratedMember[]): string[] {
  const name = names.at(-1)!;
  const parameters = typeParametersOf(owner, context.model.isTypeScript);
  const spelling = inAugmentation(context, owner, name, parameters);
  const side = (isStatic: boolean): string[] =>
    members.filter((member) => member.isStatic === isStatic).flatMap((member) => printMember(member, spelling));
  const lines = [
    ...block(`namespace ${name}`, side(true)),
    ...block(`interface ${name}${parameters.length ? `<${parameters.join(', ')}>` : ''}`, side(false)),
  ];
  return names.length > 1 ? block(`namespace ${names.slice(0, -1).join('.')}`, lines) : lines;
}

function advise(
  context: ModuleContext,
  owner: ClassModel,
  reason: string,
  members: GeneratedMember[],
): UnreachableClass {
  const { isTypeScript } = context.model;
  const spelling = inClassBody(context, owner, typeParametersOf(owner, isTypeScript));
  const lines = members.map((member) => printPlaceholder(member, spelling, isTypeScript));
  const { line, column } = (owner.path.node.id ?? owner.path.node.body).loc!.start;
  return {
    file: context.source.file,
    line,
    column: column + 1,
    name: owner.name ?? '(anonymous class)',
    reason,
    placeholders: lines.filter((text) => text !== undefined),
    untyped: members.filter((_, index) => !lines[index]).map(({ name }) => name),
  };
}

/** Whether the statement is a call that every test runner gives, such as `test(…)` or `describe.each(…)(…)`. */
function declaresTest(statement: t.Statement): boolean {
  let node: t.Node = statement.type === 'ExpressionStatement' ? statement.expression : statement;
  while (node.type === 'CallExpression' || node.type === 'MemberExpression')
    node = node.type === 'CallExpression' ? node.callee : node.object;
  return node.type === 'Identifier' && ['test', 'it', 'describe', 'suite'].includes(node.name);
}

/** No other file sees the classes of a test. So it needs the type of a generated member only if it names that itself. */
function mayBeUsed(member: string, { text }: Source, { body }: t.Program): boolean {
  return !body.some(declaresTest) || body.some(({ type }) => type.includes('Export')) || text.includes(member);
}

export function describe(source: Source, settings: Settings, outFolder: string): Description {
  const { program, model } = inspect(source, settings);
  const warnings = findWarnings(source, program, settings);
  if (!model?.classes.length) return { lines: [], needed: [], runtime: undefined, unreachable: [], warnings };

  const context: ModuleContext = { source, model, scope: readModuleScope(program), outFolder, needed: new Set() };
  const lines: string[] = [];
  const unreachable: UnreachableClass[] = [];
  for (const owner of model.classes.toSorted((first, second) => first.path.node.start! - second.path.node.start!)) {
    const names = exportPath(owner.path, context.scope);
    const missing = generatedMembers(owner).filter(
      ({ name, isStatic }) => !isWritten(owner, name, isStatic, model.isTypeScript),
    );
    const fits = ({ name, isStatic }: GeneratedMember): boolean => !!names && (!isStatic || isBindingName(name));
    const rest = missing.filter((member) => !fits(member));
    if (names) lines.push(...augment(context, owner, names, missing.filter(fits)));
    if (!rest.some(({ name }) => mayBeUsed(name, source, program))) continue;
    const reason = names ? 'the name of a static is not an identifier' : whyUnreachable(owner, context.scope);
    unreachable.push(advise(context, owner, reason, rest));
  }
  return {
    lines: block(`declare module ${quote(relativeSpecifier(outFolder, importedName(source.file)))}`, lines),
    needed: [...context.needed],
    runtime: runtimeSpecifier(model.classes[0]!),
    unreachable,
    warnings,
  };
}
