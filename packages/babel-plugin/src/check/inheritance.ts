import type { Report } from '../diagnostics.js';
import { descendantsOf, findProperty, lineageOf } from '../hierarchy.js';
import { labelOf, type ClassModel, type ComputedModel, type Field, type Member, type PropertyModel } from '../model.js';

export function checkBase(owner: ClassModel, report: Report): void {
  const [needsBase] = [
    ...owner.properties.filter((property) => !property.isAttached),
    ...owner.computed,
    ...owner.dependents,
    ...owner.changeHandlers,
    ...owner.commands.filter((command) => command.canExecute),
  ];
  const lineage = lineageOf(owner);
  const root = lineage.at(-1)!;
  if (!needsBase || root.base !== 'none' || lineage.slice(1).some((level) => level.isOpen)) return;

  const { id, superClass } = owner.path.node;
  const foreign = root.path.node.superClass;
  report(
    'no-base-class',
    superClass ?? id ?? [...owner.decorators][0]!,
    labelOf(owner, needsBase.name),
    'The class has no bindable base, which holds values and announces changes.',
    `Make ${labelOf(root)} extend ${foreign?.type === 'Identifier' ? `Bindable(${foreign.name})` : 'BindableObject'}.`,
  );
}

export function checkRedeclarations(owner: ClassModel, report: Report): void {
  if (typeof owner.base !== 'object') return;
  for (const property of owner.properties) {
    const inherited = findProperty(owner.base, property.name);
    if (!inherited || property.isAttached || inherited.isReadOnly === property.isReadOnly) continue;
    report(
      'invalid-redeclaration',
      property.nameNode,
      labelOf(owner, property.name),
      `It redeclares a ${inherited.isReadOnly ? 'read-only' : 'writable'} property as the opposite.`,
      `Use @${inherited.isReadOnly ? 'bindableReadOnlyProp' : 'bindableProp'} as the base class does, or another name.`,
    );
  }
}

/** The fields that a class is sure to define on its objects. */
function plainFieldsOf({ members, properties }: ClassModel): Member[] {
  return members.filter(({ kind, isStatic, node }): boolean => {
    const field = node as Field;
    if (kind !== 'field' || isStatic || field.declare || field.abstract) return false;
    // Whether a field with only a type exists at all depends on the user's settings; the runtime checks those.
    if (!field.value && field.typeAnnotation) return false;
    return !properties.some((property) => property.field === field);
  });
}

function ownProperty({ properties, computed }: ClassModel, name: string): PropertyModel | ComputedModel | undefined {
  return [...properties.filter((property) => !property.isAttached), ...computed].find((each) => each.name === name);
}

/** A field is on the object itself, so it hides an accessor of a subclass too. */
export function checkInheritedFields(owner: ClassModel, report: Report): void {
  for (const base of lineageOf(owner).slice(1)) {
    for (const { name, node } of plainFieldsOf(base)) {
      const property = ownProperty(owner, name);
      if (!property || node.type === 'ClassAccessorProperty') continue;
      report(
        'hides-accessor',
        'nameNode' in property ? property.nameNode : property.member.key,
        labelOf(owner, name),
        `The plain field ${labelOf(base, name)} hides this bindable accessor, so its changes would go unnoticed.`,
        'Put @bindableProp on that field too.',
      );
    }
  }
}

export function checkHiddenAccessors(owner: ClassModel, report: Report): void {
  for (const subclass of descendantsOf(owner)) {
    for (const { name, node } of plainFieldsOf(subclass)) {
      if (!ownProperty(owner, name)) continue;
      report(
        'hides-accessor',
        (node as Field).key,
        labelOf(subclass, name),
        `This plain field hides the bindable accessor of ${labelOf(owner)}, so its changes would go unnoticed.`,
        'Put @bindableProp on it to give the property a new default, or assign it in the constructor.',
      );
    }
  }
}
