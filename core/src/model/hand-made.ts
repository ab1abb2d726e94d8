// Properties that a class declares with `BindableProperty.Create`, and not with a decorator.
import type { NodePath, types as t } from '@babel/core';
import { BINDING_MODES, keyName, stringValue, unwrap } from '@bindable-props/babel-plugin/tools';
import { docBefore } from './docs.js';
import type { ClassReference, PropertyFacts } from './facts.js';
import type { References } from './references.js';

export interface HandMade {
  /** The offset of the declaring class. */
  readonly owner: number;
  /** Undefined if its name is worked out at run time. */
  readonly property: PropertyFacts | undefined;
  /** Only for an attached property: the static member that holds its descriptor, or nothing if none does. */
  readonly descriptor: string | undefined;
}

export const TYPE_NAMES: Readonly<Record<string, string | undefined>> = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  BigInt: 'bigint',
};

/** Whether a specifier is the runtime, or a module that stands for it. */
type IsRuntime = (specifier: string) => boolean;

/** The `name` of `Owner.name`, where `Owner` is that export of the runtime. */
function memberOfExport(
  reference: ClassReference | undefined,
  owner: string,
  isRuntime: IsRuntime,
): string | undefined {
  if (!reference || !('object' in reference)) return undefined;
  const { object, member } = reference;
  return 'specifier' in object && object.name === owner && isRuntime(object.specifier) ? member : undefined;
}

/** The expression that gives the mode, among positional or named options. Null if one may be hidden. */
function findMode(options: NodePath[]): NodePath | null | undefined {
  const [first, second] = options;
  if (options.slice(0, 2).some((each) => each.isSpreadElement())) return null;
  if (second || !first) return second;
  // Anything but a literal may be an object of options.
  if (!first.isObjectExpression())
    return /Literal$|^(Array|Unary|New)Expression$/.test(unwrap(first.node).type) ? undefined : null;
  const entries = first.get('properties');
  if (entries.some((each) => each.isSpreadElement())) return null;
  const entry = entries.find(
    ({ node }) => node.type === 'ObjectProperty' && keyName(node.key, node.computed) === 'defaultBindingMode',
  );
  return entry?.get('value') as NodePath | undefined;
}

function readMode(options: NodePath[], references: References, isRuntime: IsRuntime): PropertyFacts['mode'] {
  const value = findMode(options);
  if (value === null) return 'unknown';
  if (!value || value.isNullLiteral() || value.isIdentifier({ name: 'undefined' })) return undefined;
  const mode = BINDING_MODES.indexOf(memberOfExport(references.to(value), 'BindingMode', isRuntime) ?? '');
  return mode < 0 ? 'unknown' : mode || undefined;
}

const FACTORIES: readonly unknown[] = ['Create', 'CreateReadOnly', 'CreateAttached', 'CreateAttachedReadOnly'];

export function factoryOf({ callee }: t.CallExpression): string | undefined {
  const name = callee.type === 'MemberExpression' ? keyName(callee.property, callee.computed) : undefined;
  return FACTORIES.includes(name) ? name : undefined;
}

/** Undefined if the call is something else, or if it is for a class of another file. */
export function readHandMade(
  call: NodePath<t.CallExpression>,
  references: References,
  isRuntime: IsRuntime,
): HandMade | undefined {
  const factory = factoryOf(call.node);
  if (!factory) return undefined;
  if (!memberOfExport(references.to(call.get('callee')), 'BindableProperty', isRuntime)) return undefined;
  const [first, second, third, ...options] = call.get('arguments');
  const owner = third && references.to(third);
  if (!owner || !('start' in owner)) return undefined;
  const name = stringValue(first!.node);
  const [isReadOnly, isAttached] = [factory.endsWith('ReadOnly'), factory.startsWith('CreateAttached')];
  const field = call.parent.type === 'ClassProperty' && call.parent.static ? call.parent : undefined;
  const mode = readMode(options, references, isRuntime);
  const type = TYPE_NAMES[second?.isIdentifier() ? second.node.name : ''];
  return {
    owner: owner.start,
    property: name
      ? { name, isReadOnly, isPublic: true, isHandMade: true, mode, type, doc: field && docBefore(field) }
      : undefined,
    // The call for a read-only one gives its key.
    descriptor: isAttached ? (field && !isReadOnly && keyName(field.key, field.computed)) || '' : undefined,
  };
}
