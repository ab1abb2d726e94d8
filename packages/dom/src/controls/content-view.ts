import {
  Bindable,
  ON_SOURCE_WRITE,
  type Audience,
  type BindableMixin,
  type BindableProperty,
  type BindingGroup,
  type SourceWrite,
} from '@bindable-props/runtime';
import { kebabCase } from '../core/names.js';
import type { Region } from '../targets/attachments.js';
import { ANY_CONTROL, BIND_ATTACHED, CONTROL } from '../targets/control-part.js';
import { hasOwnContext } from '../tree/regions.js';
import { sync } from '../tree/sync.js';
import { registerAttached } from './attached-attributes.js';
import { bindAttached } from './attached-target.js';
import { applyAttribute, attributesOf } from './attributes.js';
import { controlClassOf } from './control-class.js';
import { takeEarlyValues, type EarlyValues } from './early-values.js';
import type { DeclaresEvents } from './events.js';
import { Part } from './part.js';
import { Reflection } from './reflection.js';
import { endEdit, onSourceWrite } from './refusals.js';
import type { ControlStyles } from './styles.js';
import type { ControlTemplate } from './template.js';

// Without a DOM, as on a server, a module that declares controls can still be loaded.
const BindableElement: typeof HTMLElement & BindableMixin = /* @__PURE__ */ Bindable(
  globalThis.HTMLElement ?? (class {} as typeof HTMLElement),
);

type Listener<Target, Raised> = (this: Target, event: Raised) => unknown;

export interface ContentView<Events extends object = object> extends DeclaresEvents<Events> {
  addEventListener<Name extends keyof Events & string>(
    type: Name,
    listener: Listener<HTMLElement, CustomEvent<Events[Name]>>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: Listener<HTMLElement, HTMLElementEventMap[Name]>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof Events & string>(
    type: Name,
    listener: Listener<HTMLElement, CustomEvent<Events[Name]>>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: Listener<HTMLElement, HTMLElementEventMap[Name]>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

/**
 * The base of controls that are custom elements. Each bindable property is also a kebab-case attribute, and the
 * control inherits its context from the elements around it. Overrides of its callbacks must call `super`.
 * `Events` maps the names of the events that it raises to the types of their `detail`.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars
export class ContentView<Events extends object = object> extends BindableElement {
  /**
   * Stamped into each control's shadow root before the subclass's fields are initialized. Its `bind:` attributes read
   * the control itself. It is parsed as HTML, so never build it from data.
   */
  declare static template?: ControlTemplate;
  /** Adopted by the shadow root. All instances share the sheets. */
  declare static styles?: ControlStyles;
  /** How the shadow root is made, such as `{ delegatesFocus: true }`. It is open unless this says otherwise. */
  declare static shadowRootOptions?: Partial<ShadowRootInit>;

  /** The property whose value the control gives to its form. It makes the control a field of that form. */
  declare static formProperty?: string;

  /** The properties that are written back to their attributes, so that CSS can select by them. */
  declare static reflectedProperties?: readonly string[];

  /** @internal The browser asks for this. It is not declared, so that a subclass may have its own in any form. */
  static get formAssociated(): boolean {
    return this.formProperty !== undefined;
  }

  /** @internal */
  static set formAssociated(value: boolean) {
    Object.defineProperty(this, 'formAssociated', { value, writable: true, configurable: true });
  }

  static get observedAttributes(): string[] {
    // The browser asks for this while it defines the class, and only afterwards tells under which tag.
    queueMicrotask((): void => {
      const tag = globalThis.customElements?.getName?.(this);
      if (tag) registerAttached(tag, this);
    });
    return [...attributesOf(this).keys()];
  }

  /** @internal */
  static [BIND_ATTACHED](element: Element, attribute: string, region: Region, group: BindingGroup): void {
    bindAttached(this, element, attribute, region, group);
  }

  readonly #part!: Part;
  readonly #earlyValues: EarlyValues | undefined;
  /** The attributes that an upgrade is about to report, and whose properties were set after they were parsed. */
  readonly #overridden: Set<string> | undefined;
  readonly #reflection: Reflection | undefined;
  #isWatchingContext: boolean = false;

  constructor() {
    super();
    if (!globalThis.HTMLElement) return;
    const controlClass = controlClassOf(new.target, this.localName);
    this.#part = new Part(this, controlClass);
    this.#earlyValues = takeEarlyValues(this);
    this.#overridden =
      this.#earlyValues && new Set(this.#earlyValues.names.map(kebabCase).filter((name) => this.hasAttribute(name)));
    this.#part.build();
    if (controlClass.reflected.size) this.#reflection = new Reflection(this, controlClass.reflected);
  }

  /** Unlike an ordinary element's, it gives the same object at each call. */
  override attachInternals(): ElementInternals {
    return this.#part.internals;
  }

  connectedCallback(): void {
    this.#earlyValues?.apply();
    this.#part.onConnected();
    this.#reflection?.start();
    if (!this.#isWatchingContext) this.#watchContext();
  }

  disconnectedCallback(): void {
    // An element that is being moved is in its new place already, and is about to be connected there.
    if (this.isConnected) return;
    this.#part.onDisconnected();
    endEdit(this);
  }

  attributeChangedCallback(name: string, _oldValue: string | null, value: string | null): void {
    if (this.#reflection?.writing === name || this.#overridden?.delete(name)) return;
    applyAttribute(this, name, value);
    this.#reflection?.write(name);
  }

  adoptedCallback(): void {
    this.#part.shadow.onAdopted();
  }

  formResetCallback(): void {
    this.#part.formPart?.reset();
  }

  formStateRestoreCallback(state: string | File | FormData | null, _reason?: string): void {
    this.#part.formPart?.restore(state);
  }

  formDisabledCallback(isDisabled: boolean): void {
    this.#part.formPart?.setDisabled(isDisabled);
  }

  /** @internal */
  [ON_SOURCE_WRITE](property: BindableProperty, write: SourceWrite): Audience {
    return onSourceWrite(this, property, write);
  }

  /** @internal */
  get [CONTROL](): Part {
    return this.#part;
  }

  /** @internal */
  get [ANY_CONTROL](): true {
    return true;
  }

  /** A context of its own brings the markup in a control to life, as `bind` does. */
  #watchContext(): void {
    this.#isWatchingContext = true;
    let hadOwnContext = hasOwnContext(this);
    this.bindingContextChanged.subscribe((): void => {
      if (hadOwnContext === hasOwnContext(this)) return;
      hadOwnContext = !hadOwnContext;
      sync(this);
    });
  }
}
