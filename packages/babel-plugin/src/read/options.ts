import type { NodePath, types as t } from '@babel/core';
import { findNode, isFunctionLiteral, keyName, unwrap } from '../ast.js';
import {
  DELEGATE_OPTIONS,
  type Delegate,
  type DelegateOption,
  type NameReference,
  type PropertyOptions,
} from '../model.js';
import { BINDING_MODES } from '../names.js';
import { didYouMean, nearestName } from '../suggest.js';
import { constantString, literalKind } from '../value-kinds.js';
import { complainAbout, type Complain, type ReadContext } from './context.js';
import { resolveExport } from './imports.js';
import type { DecoratorUse } from './uses.js';

const PROPERTY_OPTIONS: string[] = [
  'name',
  'defaultValue',
  'defaultBindingMode',
  'returnType',
  'declaringType',
  ...DELEGATE_OPTIONS,
  'equals',
];

function valueOf(property: t.ObjectProperty | t.ObjectMethod): t.Expression {
  if (property.type === 'ObjectProperty') return property.value as t.Expression;
  const { params, body, async, generator, returnType, typeParameters, loc, start, end } = property;
  return { type: 'FunctionExpression', params, body, async, generator, returnType, typeParameters, loc, start, end };
}

/** Options move into a static initializer, where these words mean something else or nothing. */
function findContextualWord(value: t.Node): t.Node | undefined {
  const hasOwnThis = (node: t.Node): boolean =>
    /^(Function(Expression|Declaration)|ObjectMethod|ClassBody)$/.test(node.type);
  // In `call.arguments` and `{ arguments: 1 }` the word is only a name.
  const names: Set<t.Node> = new Set();
  const isOwnWord = (node: t.Node): boolean => {
    if ('property' in node && 'computed' in node && !node.computed) names.add(node.property);
    if ('key' in node && 'computed' in node && !node.computed) names.add(node.key);
    if (node.type === 'MetaProperty') return node.meta.name === 'new';
    if (node.type === 'Identifier') return node.name === 'arguments' && !names.has(node);
    return node.type === 'ThisExpression' || node.type === 'Super';
  };
  return (
    findNode(value, isOwnWord, hasOwnThis) ??
    findNode(
      value,
      (node) => node.type === 'AwaitExpression' || node.type === 'YieldExpression',
      (node) => hasOwnThis(node) || isFunctionLiteral(node),
    )
  );
}

/** The entries of a decorator's one object literal, without those that are reported. */
export function readOptionsObject(use: DecoratorUse, known: string[], complain: Complain): Map<string, t.Expression> {
  const entries: Map<string, t.Expression> = new Map();
  const [argument, extra] = use.arguments;
  if (extra) complain('invalid-arguments', extra, `@${use.name} takes one argument.`, 'Put all options in one object.');
  if (!argument) return entries;
  const unreadable = (node: t.Node, what: string): void =>
    complain(
      'unreadable-options',
      node,
      `The options are read at build time, and ${what} cannot be.`,
      'Write each option out by name in an object literal. Its value may be any expression.',
    );

  const object = unwrap(argument);
  if (object.type !== 'ObjectExpression') {
    unreadable(argument, 'anything but an object literal');
    return entries;
  }
  for (const property of object.properties) {
    if (property.type === 'SpreadElement') {
      unreadable(property, 'a spread');
      continue;
    }
    const name = keyName(property.key, property.computed);
    const value = valueOf(property);
    const word = findContextualWord(value);
    if (name === undefined) unreadable(property.key, 'a computed key');
    else if (property.type === 'ObjectMethod' && property.kind !== 'method') unreadable(property.key, 'an accessor');
    else if (!known.includes(name)) {
      const fix = didYouMean(name, known).trim() || `The options are ${known.join(', ')}.`;
      complain(
        'unknown-option',
        property.key,
        `"${name}" is not an option of @${use.name}.`,
        fix,
        nearestName(name, known),
      );
    } else if (entries.has(name)) complain('repeated-option', property.key, `${name} is given twice.`, 'Remove one.');
    else if (word) {
      complain(
        'unreadable-options',
        word,
        'Options belong to the class, so they cannot use this, super, arguments, new.target, await or yield.',
        "Use the delegate's first parameter or name a method; or keep the value in a const before the class.",
      );
    } else entries.set(name, value);
  }
  return entries;
}

/** A name must be text that the file shows. */
export function readName(
  node: t.Node,
  what: string,
  scope: NodePath['scope'],
  complain: Complain,
): NameReference | undefined {
  const name = constantString(node, scope);
  if (name !== undefined) return { name, node };
  complain('unreadable-options', node, `${what} must be known at build time.`, 'Write it as a string literal.');
  return undefined;
}

function readDelegate(
  option: DelegateOption,
  value: t.Expression,
  scope: NodePath['scope'],
  complain: Complain,
): Delegate | undefined {
  const name = constantString(value, scope);
  if (name !== undefined) return { name, node: value };
  const kind = literalKind(value, scope);
  if (kind === 'nullish') return undefined;
  const inner = unwrap(value);
  if (kind && kind !== 'Function') {
    complain(
      'invalid-option',
      value,
      `${option} is not a function.`,
      "Give a function, or a method's name as a string.",
    );
  } else if (isFunctionLiteral(inner) && inner.async && (option === 'validateValue' || option === 'coerceValue')) {
    complain('invalid-option', value, `${option} is async, but a write cannot wait for it.`, 'Make it synchronous.');
  }
  return { expression: value };
}

export function readEquals(
  value: t.Expression,
  scope: NodePath['scope'],
  complain: Complain,
): t.Expression | undefined {
  const kind = literalKind(value, scope);
  const inner = unwrap(value);
  if (kind === 'nullish') return undefined;
  if (kind && kind !== 'Function') {
    complain('invalid-option', value, 'equals is not a function.', 'Give one such as (a, b) => a.id === b.id.');
  } else if (isFunctionLiteral(inner) && inner.async) {
    complain('invalid-option', value, 'equals is async, but its answer is needed at once.', 'Make it synchronous.');
  }
  return value;
}

export function readFlag(
  name: string,
  value: t.Expression,
  scope: NodePath['scope'],
  complain: Complain,
): t.Expression {
  const kind = literalKind(value, scope);
  if (kind && kind !== 'Boolean' && kind !== 'nullish')
    complain('invalid-option', value, `${name} is not a boolean.`, 'Write true or false.');
  return value;
}

function readMode({ owner, imports }: ReadContext, value: t.Expression, complain: Complain): number | undefined {
  const { scope } = owner.path;
  const node = unwrap(value);
  const isMember =
    node.type === 'MemberExpression' && resolveExport(node.object, scope, imports)?.name === 'BindingMode';
  const name =
    isMember && node.type === 'MemberExpression' ? keyName(node.property, node.computed) : constantString(node, scope);
  if (isMember && name !== undefined && BINDING_MODES.includes(name)) return BINDING_MODES.indexOf(name);

  const kind = literalKind(node, scope);
  const isWrongNumber = node.type === 'NumericLiteral' && !BINDING_MODES[node.value];
  if (name !== undefined || isWrongNumber || (kind && kind !== 'Number' && kind !== 'nullish')) {
    complain(
      'invalid-option',
      value,
      'defaultBindingMode is not a member of BindingMode.',
      `${didYouMean(name ?? '', BINDING_MODES)}Use BindingMode.TwoWay, OneWay, OneWayToSource or OneTime.`,
      nearestName(name ?? '', BINDING_MODES),
    );
  }
  return undefined;
}

export function readPropertyOptions(context: ReadContext, use: DecoratorUse, takesName: boolean): PropertyOptions {
  const complain = complainAbout(context, use);
  const { scope } = context.owner.path;
  const options: PropertyOptions = { delegates: {} };
  for (const [name, value] of readOptionsObject(use, PROPERTY_OPTIONS, complain)) {
    if (name === 'defaultValue') options.defaultValue = value;
    else if (name === 'equals') options.equals = readEquals(value, scope, complain);
    else if (name === 'name' && takesName) options.name = readName(value, 'name', scope, complain);
    else if (name === 'name') {
      complain(
        'inapplicable-option',
        value,
        'The member gives the property its name.',
        'Remove name, or rename the member.',
      );
    } else if (name === 'defaultBindingMode') {
      options.defaultBindingMode = value;
      options.knownMode = readMode(context, value, complain);
    } else if (name === 'returnType' || name === 'declaringType') {
      const kind = literalKind(value, scope);
      if (!kind) options[name] = value;
      else complain('invalid-option', value, `${name} is not a class.`, 'Name the class itself, without quotes.');
    } else {
      const delegate = readDelegate(name as DelegateOption, value, scope, complain);
      if (delegate) options.delegates[name as DelegateOption] = delegate;
    }
  }
  return options;
}
