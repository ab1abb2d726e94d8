import type { types as t } from '@babel/core';
import type { ClassModel } from '../model.js';

/** Pairs each property with the statics that have its generated names and no value. */
export function findPlaceholders(owner: ClassModel): void {
  const empty: Map<string, t.ClassProperty> = new Map();
  for (const { name, isStatic, node } of owner.members) {
    if (!isStatic || node.type !== 'ClassProperty' || node.value) continue;
    // One with a decorator of ours declares a property of its own.
    if (!node.decorators?.some((decorator) => owner.decorators.has(decorator))) empty.set(name, node);
  }
  for (const property of owner.properties) {
    property.placeholder ??= empty.get(property.staticName);
    if (property.isReadOnly) property.keyPlaceholder ??= empty.get(`${property.staticName}Key`);
  }
}
