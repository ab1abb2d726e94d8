import { useSyncExternalStore } from 'react';
import { Reading } from './reading.js';
import { argumentError } from './store.js';

const subscribeToNothing = (): (() => void) => (): void => {};
const yes = (): boolean => true;
const no = (): boolean => false;

/**
 * The result of `compute`, which runs at each render and may use props. The component renders again when a change of
 * a bindable property, a collection or a computed property that it has read gives another result.
 */
export function useComputed<Value>(compute: () => Value): Value {
  if (typeof compute !== 'function') throw argumentError('useComputed', compute, 'a function');
  // A server follows nothing. After hydration this changes, and so the component renders again.
  const reading = useSyncExternalStore(subscribeToNothing, yes, no) ? new Reading(compute) : undefined;
  useSyncExternalStore<unknown>(reading?.subscribe ?? subscribeToNothing, reading?.getSnapshot ?? no, no);
  return reading ? (reading.value as Value) : compute();
}
