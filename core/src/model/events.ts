// The events of a class: those in its type argument, those in its doc comment, and those that its code raises by name.
import type { NodePath, types as t } from '@babel/core';
import {
  annotationOf,
  findTypeDeclarations,
  keyName,
  stringValue,
  walk,
  type ClassModel,
} from '@bindable-props/babel-plugin/tools';
import { docBefore, readNamedTag, textsOf } from './docs.js';
import type { Doc, EventFacts } from './facts.js';
import { DOM } from './follow.js';
import type { ModuleScope } from './module-scope.js';

/** The members of an object type, as far as the file shows them. */
function membersOf(type: t.TSType | undefined, scope: NodePath['scope']): t.TSTypeElement[] {
  if (type?.type === 'TSTypeLiteral') return type.members;
  if (type?.type === 'TSIntersectionType') return type.types.flatMap((part) => membersOf(part, scope));
  if (type?.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return [];
  return findTypeDeclarations(type.typeName.name, scope).nodes.flatMap((node) => {
    if (node.type === 'TSInterfaceDeclaration') return node.body.body;
    const aliased = node.type === 'TSTypeAliasDeclaration' ? node.typeAnnotation : undefined;
    return aliased?.type === 'TSTypeLiteral' ? aliased.members : [];
  });
}

/** Which type argument of our base classes has the events. */
const EVENTS_AT: Record<string, number | undefined> = { ContentView: 0, Behavior: 1 };

function importedFromDom(node: t.Node | null | undefined, { imports }: ModuleScope): string | undefined {
  const found = node?.type === 'Identifier' ? imports.get(node.name) : undefined;
  return found?.specifier === DOM ? found.imported : undefined;
}

function declaredEvents({ path }: ClassModel, scope: ModuleScope, text: string): EventFacts[] {
  const { superClass, superTypeParameters } = path.node;
  const at = EVENTS_AT[importedFromDom(superClass, scope) ?? ''];
  const given = at === undefined ? undefined : (superTypeParameters?.params[at] as t.TSType | undefined);
  return membersOf(given, path.scope).flatMap((member) => {
    const name = member.type === 'TSPropertySignature' ? keyName(member.key, !!member.computed) : undefined;
    const detail = annotationOf(member);
    const type = detail ? `CustomEvent<${text.slice(detail.start!, detail.end!)}>` : 'CustomEvent';
    return name ? { name, type, doc: docBefore(member) } : [];
  });
}

function raisedEvents({ path }: ClassModel, scope: ModuleScope, text: string): EventFacts[] {
  const events: EventFacts[] = [];
  const add = (argument: t.Node | undefined, type: string): void => {
    const name = argument && stringValue(argument);
    if (name) events.push({ name, type });
  };
  walk(path.node.body, (node): void => {
    if (node.type === 'CallExpression' && importedFromDom(node.callee, scope) === 'raise')
      add(node.arguments[1], 'CustomEvent');
    else if (node.type === 'NewExpression' && node.callee.type === 'Identifier' && node.callee.name.endsWith('Event'))
      add(node.arguments[0], text.slice(node.callee.start!, (node.typeParameters ?? node.callee).end!));
  });
  return events;
}

export function readEvents(owner: ClassModel, doc: Doc | undefined, scope: ModuleScope, text: string): EventFacts[] {
  const documented = textsOf(doc, 'fires', 'event').map(readNamedTag);
  const found = [...declaredEvents(owner, scope, text), ...raisedEvents(owner, scope, text)];
  return [...new Set([...found, ...documented].flatMap(({ name }) => name || []))].map((name): EventFacts => {
    const [known, tag] = [found.find((each) => each.name === name), documented.find((each) => each.name === name)];
    const described = tag?.description ? { description: tag.description, tags: [] } : undefined;
    return { name, type: tag?.type ?? known?.type ?? 'Event', doc: known?.doc ?? described };
  });
}
