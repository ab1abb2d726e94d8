// Modal dialogs and popovers: what the browser shows above the page, and a user can dismiss.
import { isOn } from '../core/values.js';
import { Field } from './field.js';

function retry(target: WeakRef<Overlay>): void {
  const overlay = target.deref();
  if (!overlay?.isWaiting || !overlay.isBound) return;
  // No event tells of an element's arrival on the page.
  if (overlay.element.isConnected) overlay.redraw();
  else requestAnimationFrame(() => retry(target));
}

abstract class Overlay extends Field<HTMLDialogElement> {
  /** Whether it is to be shown, and is not on the page yet. That is so in every new row. */
  isWaiting: boolean = false;

  abstract toggle(isShown: boolean): void;

  get events(): readonly string[] {
    return ['toggle', 'close'];
  }

  write(value: unknown): void {
    const wasWaiting = this.isWaiting;
    this.isWaiting = isOn(value) && !this.dom.isConnected;
    if (this.isWaiting) {
      if (!wasWaiting) void Promise.resolve(new WeakRef<Overlay>(this)).then(retry);
    } else if (isOn(value) !== this.state) this.toggle(isOn(value));
  }

  /** A move takes it out of the top layer, without an event. */
  onMoved(): void {
    if (this.known && this.isEdited) this.redraw();
  }
}

/** `bind:modal` */
export class ModalField extends Overlay {
  /** The events come late. A user's next key may ask to open it again before them, and find the source still true. */
  readonly #observer: MutationObserver = new MutationObserver((): unknown => this.updateOn || this.pull());

  override prepare(): void {
    super.prepare();
    this.#observer.observe(this.element, { attributeFilter: ['open'] });
  }

  override unbind(): void {
    super.unbind();
    this.#observer.disconnect();
  }

  get state(): boolean {
    return this.element.matches(':modal');
  }

  toggle(isShown: boolean): void {
    if (!isShown) return this.element.close();
    // One that is open already cannot become modal.
    this.element.open = false;
    this.element.showModal();
  }
}

/** `bind:open` on a popover. */
export class PopoverField extends Overlay {
  get state(): boolean {
    return this.dom.matches(':popover-open');
  }

  toggle(isShown: boolean): void {
    this.dom.togglePopover(isShown);
  }
}
