import type { BindingGroup } from '@bindable-props/runtime';
import { convertersVersion } from '../markup/converters.js';
import type { Attribute } from '../markup/directive.js';
import type { Region } from '../targets/attachments.js';
import type { Target } from '../targets/target.js';
import { bindReading, bindTarget } from '../tree/bind-reading.js';

/** Binds a target that only controls have. A mistake is reported as that of any other attribute is. */
export function bindOwnTarget(
  element: Element,
  { name, text }: Attribute,
  create: () => Target,
  region: Region,
  group: BindingGroup,
): void {
  try {
    bindTarget(create(), region, group);
  } catch (error) {
    bindReading(element, { result: { name, text, error }, version: convertersVersion }, region, group);
  }
}
