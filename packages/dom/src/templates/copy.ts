import type { BindingGroup } from '@bindable-props/runtime';
import { native, pageOf, registryOf } from '../core/native.js';
import type { Region } from '../targets/attachments.js';
import { controlOf } from '../targets/control-part.js';
import { interpreter } from './interpreter.js';
import { PLAN, type Plan, type Planned } from './plan.js';

/** The nodes that a plan's steps lead to. The first is the whole copy: an element or a fragment. */
export type Copy = [root: Element, ...Element[]];

/** Returns what makes copies for the document and the registry of `home`. */
export function copierFor(plan: Plan, home: Element | ShadowRoot): () => Copy {
  const { steps, parts } = plan;
  const page = native(pageOf(home));
  const customElementRegistry = registryOf(home);
  const isScoped = customElementRegistry !== page.defaultView?.customElements && !!customElementRegistry;
  const model = (!isScoped && plan.localModel) || plan.model;
  return (): Copy => {
    const nodes = new Array<Element>(steps.length + 1) as Copy;
    nodes[0] = page.importNode(model as Element, isScoped ? { customElementRegistry } : true);
    // Counted loops, here and below: an iterator makes garbage until the code is optimised, which is most of a first list.
    for (let index = 0; index < steps.length; index++) {
      const from = native(nodes[steps[index]! >> 1]!);
      nodes[index + 1] = (steps[index]! & 1 ? from.firstElementChild : from.nextElementSibling)!;
    }
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index]!;
      if (part.plan) (nodes[part.place] as Planned)[PLAN] = part.plan;
    }
    return nodes;
  };
}

export function bindCopy({ parts }: Plan, copy: Copy, region: Region, group: BindingGroup): void {
  // A binding runs code that may remove the copy.
  for (let index = 0; index < parts.length && region.isLive; index++) {
    const part = parts[index]!;
    const { readings } = part;
    const element = copy[part.place]!;
    if (readings) {
      for (let each = 0; each < readings.length; each++)
        interpreter.bindReading(element, readings[each]!, region, group);
    } else if (controlOf(element)) controlOf(element)!.bindInCopy(part, region, group);
    else interpreter.sync(element);
  }
}
