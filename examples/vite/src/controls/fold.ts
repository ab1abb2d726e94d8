import { Behavior } from '@bindable-props/dom';
import { bindableProp } from '@bindable-props/runtime';

/** Folds the element that it stands in, and unfolds it, as a view model says. */
export class Fold extends Behavior {
  @bindableProp isOpen: boolean = true;

  #animation: Animation | undefined;

  override onAttachedTo(pane: HTMLElement): void {
    pane.hidden = !this.isOpen;
  }

  override onDetachingFrom(pane: HTMLElement): void {
    this.#animation?.cancel();
    pane.hidden = false;
  }

  onIsOpenChanged(isOpen: boolean): void {
    const pane = this.associatedElement;
    if (!pane) return;
    // From where it is, so that it can turn round half way.
    const from = pane.offsetHeight;
    this.#animation?.cancel();
    pane.hidden = false;
    const height = [`${from}px`, `${isOpen ? pane.offsetHeight : 0}px`];
    const duration = matchMedia('(prefers-reduced-motion)').matches ? 0 : 250;
    this.#animation = pane.animate({ height, overflow: ['clip', 'clip'] }, { duration, easing: 'ease' });
    this.#animation.onfinish = (): void => void (pane.hidden = !isOpen);
  }
}

customElements.define('x-fold', Fold);
