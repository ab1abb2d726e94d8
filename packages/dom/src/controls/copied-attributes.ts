// The `bind:` attributes of a control in a template. Its class is known, so all copies share one reading of them.
import { ownerTagOf } from '../core/names.js';
import type { Reading } from '../markup/directive.js';
import { bindAttributesOf, readAttribute } from '../tree/read-attribute.js';

interface Known {
  readonly type: unknown;
  readonly attributeCount: number;
  /** Undefined if an attribute waits for another control's definition. */
  readonly readings: Reading[] | undefined;
}

const byPlace: WeakMap<object, Known> = new WeakMap();

function read(control: Element, attributeCount: number): Known {
  const names = bindAttributesOf(control);
  const readings = names.some(ownerTagOf) ? undefined : names.map((name) => readAttribute(control, name));
  return { type: control.constructor, attributeCount, readings };
}

/** `place` is the same object for all copies. Undefined if the control has changed its own attributes while it was made. */
export function readingsFor(control: Element, place: object): Reading[] | undefined {
  const attributeCount = control.getAttributeNames().length;
  if (byPlace.get(place)?.type !== control.constructor) byPlace.set(place, read(control, attributeCount));
  const { readings, attributeCount: expected } = byPlace.get(place)!;
  const isSame =
    attributeCount === expected && readings?.every(({ result }) => control.getAttribute(result.name) === result.text);
  return isSame ? readings : undefined;
}
