// Decides where each property's value is kept.
import type { types as t } from '@babel/core';
import { isFunctionLiteral, unwrap } from '../ast.js';
import type { PropertyModel } from '../model.js';
import { constantKind } from '../value-kinds.js';
import type { ClassContext } from './context.js';

/** The quiet bits must stay a small integer, which is 31 bits with its sign where pointers are compressed. */
const GROUP_SIZE = 30;

export interface Backing {
  name: string;
  /** The private field that has its quiet bit, and which bit that is. */
  quiet: string;
  index: number;
  /** Whether the accessor can be used before the field exists. */
  isGuarded: boolean;
}

export interface Layout {
  quietWords: string[];
  /** A property that is not here keeps its value in the runtime's own store. */
  backings: Map<PropertyModel, Backing>;
}

/** Whether other decorators need the field to stay one member. Legacy ones are content with a getter. */
export function staysAccessorField(context: ClassContext, property: PropertyModel): boolean {
  return !context.file.hasLegacyDecorators && context.foreignDecorators(property.field).length > 0;
}

/** Whether evaluating an initializer can run nobody's code. */
function isInert(context: ClassContext, expression: t.Node | null | undefined): boolean {
  if (!expression) return true;
  const node = unwrap(expression);
  if (node.type === 'ArrayExpression') return node.elements.every((element) => isInert(context, element));
  if (node.type === 'ObjectExpression') {
    return node.properties.every(
      (part) => part.type === 'ObjectProperty' && !part.computed && isInert(context, part.value),
    );
  }
  return node.type === 'Identifier' || isFunctionLiteral(node) || !!constantKind(node, context.scope);
}

/** The fields that are defined before any code could look at the object. */
function findSafeFields(context: ClassContext): Set<t.Node> {
  const members = context.owner.path.node.body.body;
  const fields = members.filter(
    (member): member is t.ClassProperty => member.type.endsWith('Property') && !(member as t.ClassProperty).static,
  );
  const firstActive = fields.findIndex((field) => !isInert(context, field.value));
  return new Set(firstActive < 0 ? fields : fields.slice(0, firstActive));
}

export function planLayout(context: ClassContext): Layout {
  const { owner } = context;
  // Another decorator on a member may add an initializer, which runs ahead of the fields as a base constructor does.
  const hasActiveBase =
    owner.base !== 'BindableObject' ||
    owner.path.node.body.body.some((member) => context.foreignDecorators(member).length);
  const safeFields = findSafeFields(context);
  const backed = owner.properties.filter(
    (property) =>
      !property.isAttached &&
      !property.hasOwnAccessors &&
      !property.options.delegates.defaultValueCreator &&
      // Another decorator may wrap the getter, and then its field would not tell the value.
      !context.foreignDecorators(property.field).length,
  );
  // The users' names first, so that a property called `quiet` gets `#quiet`.
  const names = backed.map((property) => context.privateName(property.name));
  const quietWords = Array.from({ length: Math.ceil(backed.length / GROUP_SIZE) }, () => context.privateName('quiet'));
  const backings = backed.map((property, position): [PropertyModel, Backing] => [
    property,
    {
      name: names[position]!,
      index: position % GROUP_SIZE,
      quiet: quietWords[Math.floor(position / GROUP_SIZE)]!,
      isGuarded: hasActiveBase || (!!property.field && !safeFields.has(property.field)),
    },
  ]);
  return { quietWords, backings: new Map(backings) };
}
