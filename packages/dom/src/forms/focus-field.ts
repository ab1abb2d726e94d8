import { hasFocus } from '../core/native.js';
import { isOn } from '../core/values.js';
import { focus, focusWaiting, isPartOfMove, type FocusHolder } from '../targets/focus.js';
import { Field } from './field.js';

/** `bind:focused` */
export class FocusField extends Field<HTMLElement> implements FocusHolder {
  #isLeaving: boolean = false;

  get events(): readonly string[] {
    return ['focus', 'blur'];
  }

  /** It stays true while another window has the focus. */
  get state(): boolean {
    return !this.#isLeaving && hasFocus(this.element);
  }

  write(value: unknown): void {
    if (focus.waiting === this) focus.waiting = undefined;
    // So that the event which this raises is not taken for the user's.
    this.known = isOn(value);
    if (!this.known) return this.state ? this.dom.blur() : undefined;
    if (!this.state) this.dom.focus();
    if (this.state) return;
    focus.waiting = this;
    queueMicrotask(focusWaiting);
  }

  leave(): void {
    this.#isLeaving = true;
    this.pull();
  }

  override handleEvent(event: Event): void {
    focus.holder = this.state ? new WeakRef(this) : undefined;
    if (isPartOfMove(event)) return;
    // The source has asked for this delayed focus, so it is not written back.
    if (focus.waiting === this && this.state) this.known = true;
    super.handleEvent(event);
  }

  /** Submitting or resetting a form says nothing about the focus. */
  override commit(): void {}
}
