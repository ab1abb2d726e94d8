// A frame takes its sandbox and its permissions at the moment when it begins to load.
import { fold } from '../core/names.js';
import { tagOf } from '../core/native.js';
import { CONFINES } from '../markup/order.js';

/** The frames that were given an address in this task. */
const loading: Set<Element> = new Set();

/** Call it when `name` has been written. A frame that has begun to load without it begins again. */
export function confineFrame(frame: Element, name: string, isFirst: boolean): void {
  if (tagOf(frame) !== 'iframe') return;
  if (name === 'src') {
    loading.add(frame);
    setTimeout(() => loading.delete(frame));
  } else if (CONFINES.test(fold(name)) && (isFirst || loading.has(frame)) && frame.matches('[src], [srcdoc]')) {
    frame.after(frame);
  }
}
