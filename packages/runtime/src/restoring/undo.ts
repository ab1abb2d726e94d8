// How `restore` takes everything back when a value is refused.
import { attempt } from '../core/errors.js';
import { areSame, isSame } from '../core/values.js';
import { readProperty } from '../properties/access.js';
import { isBindable } from '../properties/snapshot.js';
import { stateOf } from '../properties/state.js';
import { remember } from '../properties/write.js';
import { contentsOf, isCollection, isPlain, propertiesOf, type Collection, type Data } from './data.js';

type Step = [putBack: () => void, isBack: () => boolean];

function collectionStep(collection: Collection): Step {
  const [items, contents] = [[...collection], contentsOf(collection)];
  return [(): void => collection.replaceAll(items), (): boolean => areSame(contents, contentsOf(collection))];
}

/** Adds a step for each field and property, and returns their values. */
function addMembers(steps: Step[], owner: Data): [name: string, value: unknown][] {
  const fields = Object.entries(owner);
  for (const [name, value] of fields) {
    const isBack = (): boolean => isSame(owner[name], value);
    steps.push([(): void => void (isBack() || (owner[name] = value)), isBack]);
  }
  const properties = propertiesOf(owner).map((property): [string, unknown] => {
    const value = readProperty(owner, property);
    steps.push([remember(stateOf(owner), property), (): boolean => isSame(readProperty(owner, property), value)]);
    return [property.propertyName, value];
  });
  return [...fields, ...properties];
}

/**
 * A hook may change more than the data names, so the values of the objects in other members are covered too. It goes
 * no further there, since such a member may lead to a parent and its whole list.
 */
function addObject(steps: Step[], owner: object, data: unknown): void {
  if (isCollection(owner)) steps.push(collectionStep(owner));
  if (!isBindable(owner)) return;
  for (const [name, value] of addMembers(steps, owner as Data)) {
    const given = isPlain(data) && data[name];
    if (isCollection(value)) steps.push(collectionStep(value));
    else if (isBindable(value) && isPlain(given)) addObject(steps, value, given);
    else if (isBindable(value)) addMembers(steps, value as Data);
  }
}

/** Returns what gives an object its present values again, after `data` has been restored into it. */
export function prepareUndo(owner: object, data: unknown): () => void {
  const steps: Step[] = [];
  addObject(steps, owner, data);
  // Putting one value back may set off a hook that changes another.
  return (): void => {
    let due = steps;
    for (let round = 0; due.length && round <= steps.length; round++) {
      for (const [putBack] of due) attempt(putBack, undefined);
      due = steps.filter(([, isBack]) => !isBack());
    }
  };
}
