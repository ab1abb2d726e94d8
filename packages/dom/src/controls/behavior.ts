import { BindableProperty, type BindablePropertyKey } from '@bindable-props/runtime';
import { report } from '../core/errors.js';
import { isElement, native, rootOf } from '../core/native.js';
import { bindAttributesOf } from '../tree/read-attribute.js';
import { parentOf } from '../tree/regions.js';
import { ContentView } from './content-view.js';
import { outerAttachmentsOf, partOf } from './part.js';
import type { ControlStyles } from './styles.js';
import type { ControlTemplate } from './template.js';

/** A page's elements are defined before `bind` is called. A behavior should start with its values, and its control's. */
function awaitsBinding(element: Element | undefined): boolean {
  if (!element) return false;
  const isUnbound = !outerAttachmentsOf(element).length && bindAttributesOf(element).length > 0;
  return isUnbound || awaitsBinding(parentOf(rootOf(element)) as Element | undefined);
}

/**
 * An invisible element that adds a feature to another: `<div><x-fold bind:is-open="showDetails"></x-fold></div>`.
 * It has bindable properties and a context like any control.
 */
export class Behavior<
  Associated extends Element = HTMLElement,
  Events extends object = object,
> extends ContentView<Events> {
  static override template: ControlTemplate = '';
  static override styles: ControlStyles = ':host { display: none !important }';

  static readonly ForProperty: BindableProperty<string> = BindableProperty.Create('for', String, this, {
    defaultValue: '',
    propertyChanged: (behavior) => behavior.#associate(),
  });
  static readonly #associatedKey: BindablePropertyKey<Element | null> = BindableProperty.CreateReadOnly<Element | null>(
    'associatedElement',
    Object,
    this,
    null,
  );
  static readonly AssociatedElementProperty: BindableProperty<Element | null> = this.#associatedKey.bindableProperty;

  /** The element that `for` names may come later, or be replaced. */
  #observer: MutationObserver | undefined;
  #isOnPage: boolean = false;

  constructor() {
    super();
    if (!globalThis.HTMLElement) return;
    partOf(this).onBound = (): void => {
      if (!awaitsBinding(this)) this.#start();
    };
  }

  /** The id of the element to attach to, in the same document or shadow root. Without it, the parent. */
  get for(): string {
    return this.getValue(Behavior.ForProperty);
  }

  set for(id: string) {
    this.setValue(Behavior.ForProperty, id);
  }

  /** Null while it is not attached. */
  get associatedElement(): Associated | null {
    return this.getValue(Behavior.AssociatedElementProperty) as Associated | null;
  }

  /** Runs once the behavior is on the page with its bindings set, and its element is there. */
  onAttachedTo(_element: Associated): void {}

  /** Undo here what `onAttachedTo` did. */
  onDetachingFrom(_element: Associated): void {}

  override connectedCallback(): void {
    super.connectedCallback();
    if (awaitsBinding(this)) queueMicrotask(() => this.#start());
    else this.#start();
  }

  #start(): void {
    this.#isOnPage = this.isConnected;
    this.#associate();
  }

  override disconnectedCallback(): void {
    // One that is being moved is about to be connected again, and may well keep its element.
    this.#isOnPage = this.isConnected;
    if (!this.#isOnPage) this.#associate();
    super.disconnectedCallback();
  }

  #associate(): void {
    const id = this.#isOnPage && this.for;
    const root = this.getRootNode() as Document;
    this.#observer?.disconnect();
    if (id) {
      this.#observer ??= new MutationObserver(() => this.#associate());
      this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: ['id'] });
    }
    const parent = this.#isOnPage ? parentOf(this) : undefined;
    const next = (
      id ? native(root).getElementById(id) : parent && isElement(parent) ? parent : null
    ) as Associated | null;
    const last = this.associatedElement;
    if (next === last) return;
    if (last) this.#call('onDetachingFrom', last);
    this.setValue(Behavior.#associatedKey, next);
    if (next) this.#call('onAttachedTo', next);
  }

  #call(hook: 'onAttachedTo' | 'onDetachingFrom', element: Associated): void {
    try {
      this[hook](element);
    } catch (error) {
      report(this, hook, error);
    }
  }
}
