// Puts the generated members in their places.
import type { types as t } from '@babel/core';
import { keyName } from '../ast.js';
import type { ClassMember, PropertyModel } from '../model.js';
import { emitAccessors } from './accessors.js';
import { emitAttachedAccessors } from './attached.js';
import { emitCommand } from './command.js';
import { emitComputed } from './computed.js';
import type { ClassContext } from './context.js';
import { emitDecoratedField } from './decorated-field.js';
import { emitDescriptor } from './descriptor.js';
import { planLayout, staysAccessorField, type Layout } from './layout.js';
import { locate } from './locations.js';
import { emitInheritedChecks, emitReactions } from './reactions.js';
import { lastStaticNeeded, optionsOf } from './static-order.js';

/** A comment between two members is attached to both, and would be printed with the first if the second moved. */
function separateComments(members: ClassMember[]): void {
  members.forEach((member, index): void => {
    const next = members[index + 1];
    if (!member.trailingComments || !next?.leadingComments) return;
    const isOnSameLine = (comment: t.Comment): boolean =>
      comment.loc?.start.line === member.loc?.end.line && !comment.value.startsWith('*');
    member.trailingComments = member.trailingComments.filter(isOnSameLine);
    next.leadingComments = next.leadingComments.filter((comment) => !isOnSameLine(comment));
  });
}

function emitInstanceMembers(context: ClassContext, property: PropertyModel, layout: Layout): ClassMember[] {
  if (property.isAttached || property.hasOwnAccessors) return [];
  const members = staysAccessorField(context, property)
    ? [emitDecoratedField(context, property)]
    : emitAccessors(context, property, layout);
  const [first] = members as [ClassMember];
  const { leadingComments, trailingComments } = property.field ?? {};
  const remarks = leadingComments?.filter((comment) => comment !== property.docComment) ?? [];
  if (remarks.length) first.leadingComments = [...remarks, ...(first.leadingComments ?? [])];
  if (trailingComments?.length) first.trailingComments = trailingComments;
  return members;
}

/** `declare cardTitle: string` and its like stand for generated members, which now take their place. */
function findTypeOnlyTwins({ owner }: ClassContext, generated: ClassMember[]): t.Node[] {
  const declared = owner.members.filter(({ node }) => node.type === 'ClassProperty' && node.declare);
  return declared
    .filter(({ name, isStatic }) =>
      generated.some(
        (made) => made.type === 'ClassMethod' && made.static === isStatic && keyName(made.key, false) === name,
      ),
    )
    .map(({ node }) => node);
}

export function emitClass(context: ClassContext): void {
  const { owner } = context;
  const { node } = owner.path;
  const written = node.body.body;
  const layout = planLayout(context);
  separateComments(written);

  // Statics come first, so that the user's own statics can use them and make instances.
  const statics: ClassMember[] = [];
  const fields: ClassMember[] = layout.quietWords.map((name) =>
    context.build.field(name, context.build.t.numericLiteral(0)),
  );
  const after: Map<t.Node, ClassMember[]> = new Map(written.map((member) => [member, []]));
  const replaced: Set<t.Node | undefined> = new Set();
  let position = -1;
  for (const property of owner.properties) {
    position = Math.max(position, lastStaticNeeded(context, optionsOf(property)));
    (after.get(written[position]!) ?? statics).push(
      ...emitDescriptor(context, property, layout),
      ...(property.isAttached ? emitAttachedAccessors(context, property) : []),
    );
    (after.get(property.field!) ?? fields).push(...emitInstanceMembers(context, property, layout));
    replaced.add(property.field).add(property.placeholder).add(property.keyPlaceholder);
  }
  position = Math.max(
    position,
    lastStaticNeeded(
      context,
      owner.computed.flatMap(({ equals, keepAlive }) => [equals, keepAlive]),
    ),
  );
  const computed = emitComputed(context);
  (after.get(written[position]!) ?? statics).push(...computed.statics, ...emitReactions(context));
  for (const command of owner.commands) after.get(command.method)!.push(emitCommand(context, command));
  fields.push(...emitInheritedChecks(context));

  for (const twin of findTypeOnlyTwins(context, [...statics, ...fields, ...[...after.values()].flat()]))
    replaced.add(twin);
  for (const decorated of [node, ...written] as t.ClassProperty[]) {
    const others = context.foreignDecorators(decorated);
    if (decorated.decorators) decorated.decorators = others.length ? others : null;
  }
  for (const member of [...statics, ...fields]) locate(member, node.body);
  for (const [origin, members] of after) for (const member of members) locate(member, origin);
  node.body.body = [
    ...statics,
    ...fields,
    ...written.flatMap((member) => [...(replaced.has(member) ? [] : [member]), ...after.get(member)!]),
    ...computed.lastFields,
  ];
}
