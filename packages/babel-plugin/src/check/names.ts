import type { types as t } from '@babel/core';
import type { Report } from '../diagnostics.js';
import { labelOf, type ClassModel, type Member, type PropertyModel } from '../model.js';
import { BINDABLE_OBJECT_MEMBERS, hookName, stemOf } from '../names.js';

/** A member that the plugin will add. */
interface Claim {
  name: string;
  isStatic: boolean;
  /** The declaration that it comes from, and where that is named. */
  origin: string;
  node: t.Node;
  /** Whether a member of this name that the user wrote is part of the declaration. */
  owns(member: Member): boolean;
}

const RESERVED_INSTANCE: Set<string> = new Set([...BINDABLE_OBJECT_MEMBERS, '__proto__']);

/** `declare text: string` only tells TypeScript of a generated member. */
function isTypeOnly({ node }: Member): boolean {
  return node.type === 'ClassProperty' && !!node.declare && !node.decorators?.length;
}

function claimsOf(property: PropertyModel): Claim[] {
  const { name, staticName, nameNode: node } = property;
  const claim = (claimed: string, isStatic: boolean, owns: Claim['owns'] = isTypeOnly): Claim => ({
    name: claimed,
    isStatic,
    origin: name,
    node,
    owns,
  });
  const claims = [claim(staticName, true, (member) => member.node === property.placeholder)];
  if (property.keyPlaceholder) {
    claims.push(claim(`${staticName}Key`, true, (member) => member.node === property.keyPlaceholder));
  }
  if (property.isAttached) {
    claims.push(claim(`get${stemOf(name)}`, true));
    if (!property.isReadOnly) claims.push(claim(`set${stemOf(name)}`, true));
    return claims;
  }
  const ownsAccessor = (member: Member): boolean =>
    property.hasOwnAccessors ? member.kind === 'get' || member.kind === 'set' : isTypeOnly(member);
  return [claim(name, false, (member) => member.node === property.field || ownsAccessor(member)), ...claims];
}

/** Returns whether the name is usable. */
function checkPropertyName(owner: ClassModel, property: PropertyModel, report: Report): boolean {
  const { name, nameNode, staticName } = property;
  const invalid = [name, property.options.name?.name].find((each) => each?.trim() === '' || each?.startsWith('#'));
  if (invalid !== undefined) {
    const cause = `${JSON.stringify(invalid)} cannot be a property's name.`;
    report('invalid-name', nameNode, labelOf(owner), cause, 'Use a name that is not blank and does not begin with #.');
    return false;
  }
  const generated = property.isAttached ? [] : [name, hookName(name, 'propertyChanged')];
  const reserved =
    generated.find((member) => RESERVED_INSTANCE.has(member)) ??
    (staticName === 'BindingContextProperty' ? staticName : undefined);
  if (reserved === undefined) return true;
  report(
    'reserved-name',
    nameNode,
    labelOf(owner, name),
    `It needs the name "${reserved}", which BindableObject uses itself.`,
    'Rename the property.',
  );
  return false;
}

export function checkNames(owner: ClassModel, report: Report): void {
  const claims = [
    ...owner.properties.filter((property) => checkPropertyName(owner, property, report)).flatMap(claimsOf),
    ...owner.commands.map(({ name, methodName, method }) => ({
      name,
      isStatic: false,
      origin: methodName,
      node: method.key,
      owns: isTypeOnly,
    })),
  ];
  const keyOf = ({ name, isStatic }: Claim | Member): string => `${isStatic ? 'static ' : ''}"${name}"`;
  const written: Map<string, Member[]> = new Map();
  for (const member of owner.members) {
    // An assignment goes to the generated setter. A parameter property declares a member.
    if (member.node.type !== 'MemberExpression')
      written.set(keyOf(member), [...(written.get(keyOf(member)) ?? []), member]);
  }

  const claimed: Map<string, Claim> = new Map();
  for (const claim of claims) {
    const key = keyOf(claim);
    const rival: Claim | undefined = claimed.get(key);
    const member: Member | undefined = written.get(key)?.find((other) => !claim.owns(other));
    claimed.set(key, claim);
    if (!rival && !member) continue;
    report(
      'name-collision',
      claim.node,
      labelOf(owner, claim.origin),
      rival
        ? `It generates ${key}, and so does "${rival.origin}" on line ${rival.node.loc?.start.line}.`
        : `It generates ${key}, which the class has already on line ${member!.node.loc?.start.line}.`,
      claim.isStatic && !rival
        ? 'Rename or remove one of them. To give the static a type, declare it without a value.'
        : 'Rename or remove one of them.',
    );
  }
}
