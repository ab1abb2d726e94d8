// Modal dialogs and popovers: what the browser shows above the page, and a user can dismiss.
import { native, pageOf } from '../core/native.js';
import { isOn } from '../core/values.js';
import { focusOwnerOn, giveFocusBack } from '../targets/disabled.js';
import { innermostActive, shownOverlays } from '../targets/focus.js';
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
  /** What had the focus before. The browser forgets that if the overlay is moved or removed, or if that is disabled. */
  #opener: Element | undefined;

  abstract setShown(isShown: boolean): void;

  get events(): readonly string[] {
    return ['beforetoggle', 'toggle', 'close'];
  }

  write(value: unknown): void {
    const isShown = isOn(value);
    const wasWaiting = this.isWaiting;
    this.isWaiting = isShown && !this.dom.isConnected;
    if (this.isWaiting) {
      if (!wasWaiting) void Promise.resolve(new WeakRef<Overlay>(this)).then(retry);
    } else if (isShown !== this.state) {
      this.#beforeToggle(isShown);
      this.setShown(isShown);
      this.returnFocus();
    } else if (isShown) shownOverlays.add(this);
  }

  #beforeToggle(isShown: boolean): void {
    if (isShown) {
      shownOverlays.add(this);
      this.#opener ??= focusOwnerOn(this.element);
      return;
    }
    shownOverlays.delete(this);
    // A popover that does not have the focus has none to give back.
    if (this.dom.isConnected && !this.dom.matches(':modal, :focus-within')) this.#opener = undefined;
  }

  /** It does nothing while the overlay is shown. */
  returnFocus(): void {
    const opener = this.#opener;
    if (this.state || !opener) return;
    this.#opener = undefined;
    // The browser takes the focus from a hidden element only when it next draws the page.
    if (this.dom.matches(':focus-within')) innermostActive(pageOf(this.element))?.blur();
    giveFocusBack(opener);
  }

  override handleEvent(event: Event): void {
    if (event.type !== 'beforetoggle') {
      this.returnFocus();
      return this.isBound ? super.handleEvent(event) : undefined;
    }
    this.#beforeToggle(!this.state);
    // `toggle` comes after the click that has dismissed the overlay, and that click may ask to show it again.
    if (this.state) native(pageOf(this.element)).addEventListener('click', this, { capture: true, once: true });
  }

  onMoved(): void {
    if (!this.dom.isConnected) shownOverlays.delete(this);
    else if (this.known && this.isEdited) this.redraw();
  }

  /** It may be about to be removed. */
  override unbind(): void {
    super.unbind();
    this.#beforeToggle(false);
    if (this.#opener) queueMicrotask(() => this.returnFocus());
  }
}

/** `bind:modal` */
export class ModalField extends Overlay {
  /** The events come late. A user's next key may ask to open it again before them, and find the source still true. */
  readonly #observer: MutationObserver = new MutationObserver((): void => {
    this.returnFocus();
    if (!this.updateOn) this.pull();
  });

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

  setShown(isShown: boolean): void {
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

  setShown(isShown: boolean): void {
    this.dom.togglePopover(isShown);
  }
}
