import { BindingGroup } from '@bindable-props/runtime';
import { bindCopy, type Copy } from '../templates/copy.js';
import type { Plan } from '../templates/plan.js';
import { observers, onMutations, startObserver } from '../tree/observers.js';
import { unstarted, type Unstarted } from '../tree/regions.js';
import { sync } from '../tree/sync.js';

/** A control has stamped its template. Unless something changes that first, it is bound by its plan. */
export function addTemplate(root: ShadowRoot, plan: Plan, copy: Copy): void {
  const template: Unstarted = {
    isChanged: false,
    start(region, isSurveyed): void {
      unstarted.delete(root);
      if (isSurveyed) return;
      if (observers.get(root)!.takeRecords().length || template.isChanged) sync(root);
      else bindCopy(plan, copy, region, new BindingGroup());
    },
  };
  unstarted.set(root, template);
  observe(root);
}

/** Apart, so that the observer does not hold the copy. */
function observe(root: ShadowRoot): void {
  startObserver(root, (records): void => {
    const template = unstarted.get(root);
    if (template) template.isChanged = true;
    else onMutations(records);
  });
}
