// For development builds only.
import { tagOf } from '../core/native.js';
import { hasBindableClass } from '../targets/stand-in.js';
import { isFromOtherCopy } from './regions.js';

let hasWarned: boolean = false;

export function warnIfFromOtherCopy(element: Element): void {
  const hasOtherRuntime = 'BindingContextProperty' in element.constructor && !hasBindableClass(element);
  if (hasWarned || !(hasOtherRuntime || isFromOtherCopy(element))) return;
  hasWarned = true;
  console.warn(
    `<${tagOf(element)}> comes from a second copy of @bindable-props, so it is bound as another library's element is. ` +
      'Have its library take the packages as peer dependencies, and install one version of each. [second-copy]',
  );
}
