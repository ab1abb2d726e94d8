// Questions about a class and the base classes that the same file shows.
import type { ClassModel, Member, PropertyModel } from './model.js';
import { BINDABLE_OBJECT_MEMBERS } from './names.js';

/** The class itself, then its bases in this file. */
export function lineageOf(owner: ClassModel): ClassModel[] {
  const lineage: ClassModel[] = [];
  for (let level: ClassModel['base'] = owner; typeof level === 'object'; level = level.base) lineage.push(level);
  return lineage;
}

export function descendantsOf(owner: ClassModel): ClassModel[] {
  const descendants = [...owner.subclasses];
  // The list grows while it is gone through.
  for (const { subclasses } of descendants) descendants.push(...subclasses);
  return descendants;
}

export function findMember(owner: ClassModel, name: string, isStatic: boolean): Member | undefined {
  // A private name is not inherited.
  return (name.startsWith('#') ? [owner] : lineageOf(owner))
    .flatMap((level) => level.members)
    .find((member) => member.name === name && member.isStatic === isStatic);
}

export function findProperty(owner: ClassModel, name: string): PropertyModel | undefined {
  return lineageOf(owner)
    .flatMap((level) => level.properties)
    .find((property) => property.name === name && !property.isAttached);
}

/** Every name that the file shows the class's instances to have. */
export function instanceNames(owner: ClassModel): string[] {
  return lineageOf(owner)
    .flatMap((level) => [
      ...level.members.filter((member) => !member.isStatic),
      ...level.properties.filter((property) => !property.isAttached),
      ...level.commands,
    ])
    .map(({ name }) => name)
    .concat(BINDABLE_OBJECT_MEMBERS);
}

/** Whether a name that the file does not show on the class could be there all the same. */
export function mayHave(owner: ClassModel, name: string): boolean {
  return (
    !name.startsWith('#') &&
    (lineageOf(owner).some((level) => level.isOpen || level.base === 'unknown') ||
      descendantsOf(owner).some((subclass) => instanceNames(subclass).includes(name)))
  );
}
