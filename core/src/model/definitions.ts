// The calls that define an element or register a converter.
import type { NodePath, types as t } from '@babel/core';
import { keyName, unwrap } from '@bindable-props/babel-plugin/tools';
import type { SourceFacts } from './facts.js';
import type { ModuleScope } from './module-scope.js';
import type { References } from './references.js';

export function isCustomTag(name: string): boolean {
  return /^[a-z][^\sA-Z/>]*$/.test(name) && name.includes('-');
}

/** The text that an argument is sure to have: a literal, a constant, or a static field such as `Stars.tag`. */
function textOf(path: NodePath): string | undefined {
  const { confident, value } = path.evaluate();
  if (confident) return typeof value === 'string' ? value : undefined;
  if (unwrap(path.node) !== path.node) return textOf(path.get('expression') as NodePath);
  if (!path.isMemberExpression()) return undefined;
  const { object, property, computed } = path.node;
  const owner =
    object.type === 'Identifier' ? path.scope.getBinding(object.name)?.path : path.findParent((each) => each.isClass());
  const field = (owner?.isClass() ? (owner as NodePath<t.Class>).get('body').get('body') : []).find(
    ({ node }) =>
      node.type === 'ClassProperty' && node.static && keyName(node.key, node.computed) === keyName(property, computed),
  );
  return (field?.node as t.ClassProperty | undefined)?.value ? textOf(field!.get('value') as NodePath) : undefined;
}

function calleeName(call: t.CallExpression, { imports }: ModuleScope): string {
  const callee = unwrap(call.callee);
  if (callee.type === 'MemberExpression') return keyName(callee.property, callee.computed) ?? '';
  return callee.type === 'Identifier' ? (imports.get(callee.name)?.imported ?? callee.name) : '';
}

/** A project often has a helper of its own around `customElements.define`. */
export function mayDefine(call: t.CallExpression, scope: ModuleScope): boolean {
  return /^(define|register|customElement$)/.test(calleeName(call, scope));
}

/** Code that means the same at the end of the file as `value` does where it stands. */
function portable(value: t.Node, path: NodePath, text: string): string | undefined {
  const node = value.type === 'ThisExpression' ? path.findParent((each) => each.isClass())?.node : value;
  const named = node?.type === 'ClassDeclaration' ? node.id : node;
  if (named?.type !== 'Identifier')
    return named && path.scope.path.isProgram() ? text.slice(named.start!, named.end!) : undefined;
  const { scope } = path;
  const declared = scope.getBinding(named.name)?.path.node;
  return declared === scope.getProgramParent().getBinding(named.name)?.path.node ? named.name : undefined;
}

/** Adds what the call defines or registers to `facts`. */
export function readDefinition(
  path: NodePath<t.CallExpression>,
  scope: ModuleScope,
  references: References,
  facts: SourceFacts,
): void {
  if (!mayDefine(path.node, scope)) return;
  const callee = calleeName(path.node, scope);
  const [first, second] = path.get('arguments');
  const name = first && textOf(first);
  if (callee === 'registerConverter') {
    if (name === undefined) facts.hasHiddenConverters = true;
    else facts.converters.push(name);
    return;
  }
  const decorated = path.parentPath.isDecorator() ? path.parentPath.parentPath : undefined;
  const value = decorated?.isClass() ? decorated.node : second?.node;
  if (!value) return;
  const isDefinition = callee === 'define' || callee === 'defineElement';
  if (name === undefined && isDefinition) facts.hasHiddenTags = true;
  if (name === undefined || !isCustomTag(name)) return;
  const owner = references.to(decorated?.isClass() ? decorated : second!);
  // Any other helper may take a name and a function, as one that registers a command does.
  if (!isDefinition && (!owner || 'function' in owner || 'parameter' in owner)) return;
  const expression = portable(value, decorated?.parentPath ?? path, facts.text);
  facts.definitions.push({ tag: name, file: facts.file, at: first!.node.start!, owner, expression });
}
