import { Binding, BindingGroup, BindingMode } from '@bindable-props/runtime';
import { isComposing } from '../core/keys.js';
import { isPartOfMove } from '../targets/focus.js';
import { Operand } from '../targets/operand.js';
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
    if (keys.length && (isComposing(event) || !keys.includes(key))) return;
    const has = (modifier: string): boolean => modifiers.includes(modifier);
    if (HELD.some((held) => (keyboard[`${held}Key`] ? has('exact') && !has(held) : has(held)))) return;
    if (has('self') && event.target !== this.element) return;
    if (has('prevent')) event.preventDefault();
    if (has('stop')) event.stopPropagation();
    this.run(this.#argumentsOf(event));
  }

  /** The value at the path of `EventArgs`, if there is one. A binding reads it, so a wrong step is reported as always. */
  #argumentsOf(event: Event): [parameter: unknown] | undefined {
    const path = this.attribute.markup.operand;
    if (!path) return undefined;
    const operand = new Operand(this.element, this.attribute);
    operand.bind(path.binding, BindingMode.OneTime, new BindingGroup(), event, false);
    operand.unbind();
    return [operand.latest === Binding.UnsetValue ? undefined : operand.latest];
  }
}
