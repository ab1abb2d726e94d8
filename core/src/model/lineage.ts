import type { AttachedFacts, ClassFacts, PropertyFacts, Root } from './facts.js';
import { follow, type Value, type World } from './follow.js';

/** TypeScript's time grows with the square of a chain's length. */
export const MOST_BASES: number = 500;

/** A class with its bases, as far as sources and manifests show them. */
export interface Lineage {
  classes: ClassFacts[];
  /** The last base of an element, if it is one whose members are all known. */
  root: Root | undefined;
  /** Whether it is known to be a bindable object. */
  isBindable: boolean;
  /** Whether all its bases are known, be it an element or a view model. */
  isWhole: boolean;
  /** A subclass's declaration stands for its base's. */
  properties: PropertyFacts[];
}

function mergeProperties(classes: readonly ClassFacts[]): PropertyFacts[] {
  const properties: Map<string, PropertyFacts> = new Map();
  for (const property of classes.toReversed().flatMap((each) => each.properties)) {
    // A redeclaration keeps the mode, unless it gives one.
    const mode = property.mode || properties.get(property.name)?.mode;
    properties.set(property.name, mode === property.mode ? property : { ...property, mode });
  }
  return [...properties.values()];
}

/** A chain that is too long, or that leads in a circle, ends one class past the limit. */
export function lineageFrom(world: World, start: Value | undefined): Lineage {
  const classes: ClassFacts[] = [];
  let isBindable = false;
  let value = start;
  while (value && classes.length <= MOST_BASES + 1) {
    if (value.kind === 'bindable') [isBindable, value] = [true, value.base];
    else if (value.kind !== 'class' || (!value.given.size && classes.includes(value.owner))) break;
    else {
      classes.push(value.owner);
      value = follow(world, value.owner.file, value.owner.base, value.given);
    }
  }
  const { published } = classes.at(-1) ?? {};
  const last = value?.kind === 'ours' || (value?.kind === 'global' && value.name === 'HTMLElement') ? value.name : '';
  const root = published?.root ?? (['ContentView', 'Behavior', 'HTMLElement'] as const).find((name) => name === last);
  return {
    classes,
    root,
    isBindable: isBindable || value?.kind === 'ours' || !!published?.isBindable,
    isWhole: !!root || last === 'BindableObject',
    properties: mergeProperties(classes),
  };
}

/** Whether it is a `ContentView`, and so has a template and attributes. */
export function isControl(lineage: Lineage | undefined): boolean {
  return lineage?.root === 'ContentView' || lineage?.root === 'Behavior';
}

/** The attached properties of the class and its bases. A subclass's come first. */
export function attachedOf({ classes }: Lineage): AttachedFacts[] {
  return classes.flatMap(({ attached }) => attached);
}
