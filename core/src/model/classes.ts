import type { NodePath, types as t } from '@babel/core';
import {
  stringValue,
  templateOf,
  unwrap,
  type ClassModel,
  type PropertyModel,
} from '@bindable-props/babel-plugin/tools';
import { spanOfNode } from '../findings/finding.js';
import type { Source } from './compile.js';
import { readDoc } from './docs.js';
import { readEvents } from './events.js';
import type { AttachedFacts, ClassFacts, Placeholder, PropertyFacts, Trigger } from './facts.js';
import { generatedMembers } from './generated/members.js';
import { printPlaceholder } from './generated/print.js';
import { isWritten, typeParametersOf } from './generated/reach.js';
import { inClassBody, type ModuleContext } from './generated/spelling.js';
import { TYPE_NAMES, type HandMade } from './hand-made.js';
import { readHooks, readSealedCallbacks } from './hooks.js';
import { readMembers } from './members.js';
import { readMethods } from './methods.js';
import type { ModuleScope } from './module-scope.js';
import type { References } from './references.js';
import { readSignatures } from './signatures.js';

/** What the classes of one file have in common. */
export interface Surroundings {
  readonly source: Source;
  readonly scope: ModuleScope;
  readonly references: References;
  readonly handMade: readonly HandMade[];
  /** Undefined unless the file uses the decorators. */
  readonly context: ModuleContext | undefined;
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
    doc: readDoc(property.docComment),
  };
}

function readPlaceholders(owner: ClassModel, context: ModuleContext): Placeholder[] {
  const { isTypeScript } = context.model;
  const spelling = inClassBody(context, owner, typeParametersOf(owner, isTypeScript));
  return generatedMembers(owner)
    .filter(({ name, isStatic }) => !isWritten(owner, name, isStatic, isTypeScript))
    .map((member) => ({
      text: `/*${member.doc.replaceAll('*/', '*\\/')}*/ ${printPlaceholder(member, spelling, true)!}`,
      origin: spanOfNode(member.origin),
    }));
}

function readTriggers({ dependents, changeHandlers, commands }: ClassModel): Trigger[] {
  const read = (usedBy: string, member: string, given: readonly { name: string; node: t.Node }[]): Trigger[] =>
    given.map(({ name, node }) => ({ name, span: spanOfNode(node), usedBy, member }));
  return [
    ...dependents.flatMap(({ name, triggers }) => read('@dependsOn', name, triggers)),
    ...changeHandlers.flatMap(({ name, triggers }) => read('@propertyChangedFor', name, triggers)),
    ...commands.flatMap(({ methodName, canExecute }) => read('canExecute', methodName, canExecute ? [canExecute] : [])),
  ];
}

function staticValue({ members }: ClassModel, name: string): t.Node | undefined {
  const { value } = (members.find((each) => each.isStatic && each.name === name)?.node ?? {}) as t.ClassProperty;
  return value ? unwrap(value) : undefined;
}

export function readClass(owner: ClassModel, surroundings: Surroundings): ClassFacts {
  const { source, scope, references, context } = surroundings;
  const { path, name, members } = owner;
  const { node, parent } = path;
  const statement = path.getStatementParent()!;
  const isTopLevel = path.parentPath.scope.path.isProgram();
  const isDefault = parent.type === 'ExportDefaultDeclaration';
  const [reflected, formProperty] = ['reflectedProperties', 'formProperty'].map((each) => staticValue(owner, each));
  const handMade = surroundings.handMade.filter((each) => each.owner === node.start);
  const properties = [
    ...owner.properties.filter(({ isAttached }) => !isAttached).map((each) => readProperty(each, source)),
    ...handMade.flatMap(({ property, descriptor }) => (descriptor === undefined && property) || []),
  ];
  const attached: AttachedFacts[] = [
    ...owner.properties.flatMap((each) =>
      each.isAttached ? { ...readProperty(each, source), descriptor: each.staticName } : [],
    ),
    ...handMade.flatMap(({ property, descriptor }) => (property && descriptor ? { ...property, descriptor } : [])),
  ];
  const holders: (t.Node | undefined)[] = [statement.parentPath!.node, statement.node, node.decorators?.[0]];
  const doc = readDoc(holders.flatMap((holder) => holder?.leadingComments ?? []).at(-1));
  return {
    file: source.file,
    name,
    start: node.start!,
    bodyEnd: node.body.end! - 1,
    exportName: (isTopLevel && name ? scope.exports.get(name) : undefined) ?? (isDefault ? 'default' : undefined),
    typeParameters: typeParametersOf(owner, !!node.typeParameters),
    doc,
    isAbstract: !!(node as t.ClassDeclaration).abstract,
    isOpen: owner.isOpen,
    base: node.superClass ? (references.to(path.get('superClass') as NodePath) ?? 'unknown') : undefined,
    properties,
    attached,
    signatures: readSignatures(owner, source.text),
    events: readEvents(owner, doc, scope, source.text),
    members: readMembers(owner, properties),
    commands: owner.commands.map((command) => command.name),
    ...readMethods(owner),
    hooks: readHooks(owner),
    sealedCallbacks: readSealedCallbacks(owner),
    triggers: readTriggers(owner),
    placeholders: context ? readPlaceholders(owner, context) : [],
    template: templateOf(owner),
    hasHiddenProperties: handMade.some(({ property, descriptor }) => !property && descriptor === undefined),
    isFormField: members.some((member) => member.isStatic && /^form(Property|Associated)$/.test(member.name)),
    formProperty: formProperty && stringValue(formProperty),
    reflected:
      reflected?.type === 'ArrayExpression'
        ? reflected.elements.flatMap((each) => (each && stringValue(each)) ?? [])
        : [],
  };
}
