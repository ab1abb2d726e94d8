import { isPartOfMove } from '../targets/focus.js';
import { Invoker } from './invoker.js';

const HELD = ['ctrl', 'shift', 'alt', 'meta'] as const;

/** `bind:on.keydown.enter.prevent` */
export class EventCommandTarget extends Invoker {
  override prepare(): void {
    const { type, modifiers } = this.attribute.event!;
    // On the body, a listener for wheel and touch events cannot cancel them unless it says so.
    this.listen([type.text], modifiers.includes('prevent') ? { passive: false } : undefined);
  }

  handleEvent(event: Event): void {
    if (isPartOfMove(event)) return;
    const { keys, modifiers } = this.attribute.event!;
    const keyboard = event as KeyboardEvent;
    const key = keyboard.key === ' ' ? 'space' : keyboard.key?.toLowerCase();
    // The Enter that ends a composition is the IME's.
    if (keys.length && (keyboard.isComposing || !keys.includes(key))) return;
    if (HELD.some((held) => modifiers.includes(held) && !keyboard[`${held}Key`])) return;
    if (modifiers.includes('prevent')) event.preventDefault();
    this.run();
  }
}
