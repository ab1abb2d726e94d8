import type { types as t } from '@babel/core';
import {
  stringValue,
  templateOf,
  unwrap,
  walk,
  type ClassModel,
  type PropertyModel,
} from '@bindable-props/babel-plugin/tools';
import { generatedMembers } from '../declarations/members.js';
import { printPlaceholder } from '../declarations/print.js';
import { isWritten, typeParametersOf } from '../declarations/reach.js';
import { inClassBody, type ModuleContext } from '../declarations/spelling.js';
import type { ModuleScope } from '../declarations/module-scope.js';
import type { Source } from '../compile.js';
import type { ClassFacts, Placeholder, PropertyFacts } from './facts.js';
import { readMembers } from './members.js';
import { referenceTo } from './references.js';
import { findUserValues } from './user-values.js';

const TYPE_NAMES: Partial<Record<PropertyModel['builtIn'], string>> = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  BigInt: 'bigint',
};

/** A doc comment's text, up to its first tag. */
function descriptionOf(comment: t.Comment | undefined): string | undefined {
  if (comment?.type !== 'CommentBlock' || !comment.value.startsWith('*')) return undefined;
  const [text] = comment.value.replace(/^[ \t]*\*+ ?/gm, '').split(/^\s*@/m);
  return text!.trim() || undefined;
}

function readProperty(property: PropertyModel, { text }: Source): PropertyFacts {
  const { name, isReadOnly, accessibility = 'public', options } = property;
  const spell = (node: t.Node | undefined): string | undefined => node && text.slice(node.start!, node.end!);
  return {
    name,
    isReadOnly,
    isPublic: accessibility === 'public',
    mode: options.knownMode ?? (options.defaultBindingMode && 'unknown'),
    type: spell(property.type) ?? TYPE_NAMES[property.builtIn],
    defaultValue: spell(property.initializer ?? options.defaultValue),
    description: descriptionOf(property.docComment),
  };
}

function readPlaceholders(owner: ClassModel, context: ModuleContext): Placeholder[] {
  const { isTypeScript } = context.model;
  const spelling = inClassBody(context, owner, typeParametersOf(owner, isTypeScript));
  return generatedMembers(owner)
    .filter(({ name, isStatic }) => !isWritten(owner, name, isStatic, isTypeScript))
    .map((member) => ({
      text: `/*${member.doc.replaceAll('*/', '*\\/')}*/ ${printPlaceholder(member, spelling, true)!}`,
      origin: { start: member.origin.start!, end: member.origin.end! },
    }));
}

function readEvents({ path }: ClassModel): string[] {
  const events: Set<string> = new Set();
  walk(path.node.body, (node): void => {
    if (node.type !== 'NewExpression' || node.callee.type !== 'Identifier' || !/Event$/.test(node.callee.name)) return;
    const name = node.arguments[0] && stringValue(node.arguments[0]);
    if (name) events.add(name);
  });
  return [...events];
}

function staticValue({ members }: ClassModel, name: string): t.Node | undefined {
  const { value } = (members.find((each) => each.isStatic && each.name === name)?.node ?? {}) as t.ClassProperty;
  return value ? unwrap(value) : undefined;
}

/** `context` is there if the file uses the decorators. */
export function readClass(owner: ClassModel, source: Source, scope: ModuleScope, context?: ModuleContext): ClassFacts {
  const { path, name, members } = owner;
  const { node, parent } = path;
  const statement = path.getStatementParent()!;
  const isTopLevel = path.parentPath.scope.path.isProgram();
  const isDefault = parent.type === 'ExportDefaultDeclaration';
  const reflected = staticValue(owner, 'reflectedProperties');
  const formProperty = staticValue(owner, 'formProperty');
  const holders: (t.Node | undefined)[] = [statement.parentPath!.node, statement.node, node.decorators?.[0]];
  return {
    file: source.file,
    name,
    start: node.start!,
    bodyEnd: node.body.end! - 1,
    exportName: (isTopLevel && name ? scope.exports.get(name) : undefined) ?? (isDefault ? 'default' : undefined),
    isGeneric: !!node.typeParameters,
    description: descriptionOf(holders.flatMap((holder) => holder?.leadingComments ?? []).at(-1)),
    base: node.superClass ? (referenceTo(node.superClass, path.parentPath, scope) ?? 'unknown') : undefined,
    properties: owner.properties.filter(({ isAttached }) => !isAttached).map((each) => readProperty(each, source)),
    members: readMembers(owner, source.text),
    placeholders: context ? readPlaceholders(owner, context) : [],
    template: templateOf(owner),
    hasHandMadeProperties: members.some(
      (member) => member.isStatic && /Property$/.test(member.name) && member.name !== 'formProperty',
    ),
    isFormField: members.some((member) => member.isStatic && /^form(Property|Associated)$/.test(member.name)),
    userValues: findUserValues(owner, source.text, formProperty && stringValue(formProperty)),
    reflected:
      reflected?.type === 'ArrayExpression'
        ? reflected.elements.flatMap((each) => (each && stringValue(each)) ?? [])
        : [],
    events: readEvents(owner),
  };
}
