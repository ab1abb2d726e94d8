// How `restore` takes everything back when a value is refused.
import { attempt } from '../core/errors.js';
import { isSame } from '../core/values.js';
import { readProperty } from '../properties/access.js';
import { stateOf } from '../properties/state.js';
import { remember } from '../properties/write.js';
import { isBindable, isCollection, propertiesOf, type Data } from './data.js';

type Step = () => void;

/**
 * Returns what gives an object its present values again. A hook may change more than the data names, so it covers the
 * objects and collections in its members too. The items of lists are left out, since there may be very many.
 */
export function prepareUndo(root: object): () => void {
  const steps: Step[] = [];
  const owners: Set<object> = new Set([root]);
  const reach = (value: unknown): void => void ((isBindable(value) || isCollection(value)) && owners.add(value));
  for (const owner of owners) {
    if (isCollection(owner)) steps.push(owner.replaceAll.bind(owner, [...owner]));
    if (!isBindable(owner)) continue;
    for (const property of propertiesOf(owner)) {
      steps.push(remember(stateOf(owner), property));
      reach(readProperty(owner, property));
    }
    for (const [name, value] of Object.entries(owner)) {
      steps.push((): void => void (isSame((owner as Data)[name], value) || ((owner as Data)[name] = value)));
      reach(value);
    }
  }
  // Putting one value back may set off a hook that changes another, so all are put back twice.
  return (): void => [...steps, ...steps].forEach((step) => attempt(step, undefined));
}
