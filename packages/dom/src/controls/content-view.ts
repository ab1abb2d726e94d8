import {
  Bindable,
  ON_SOURCE_WRITE,
  type Audience,
  type BindableMixin,
  type BindableProperty,
  type SourceWrite,
} from '@bindable-props/runtime';
import { kebabCase } from '../core/names.js';
import { CONTROL } from '../targets/control-part.js';
import { hasOwnContext } from '../tree/regions.js';
import { sync } from '../tree/sync.js';
import { applyAttribute, attributesOf } from './attributes.js';
import { takeEarlyValues, type EarlyValues } from './early-values.js';
import { addFieldMembers } from './field-members.js';
import { FormPart } from './form-part.js';
import { Part, partOf } from './part.js';
import { reflectionOf, type Reflection } from './reflection.js';
import { endEdit, onSourceWrite } from './refusals.js';
import { adoptStyles, stamp, type ControlStyles, type ControlTemplate } from './template.js';

// Without a DOM, as on a server, a module that declares controls can still be loaded.
const BindableElement: typeof HTMLElement & BindableMixin = /* @__PURE__ */ Bindable(
  globalThis.HTMLElement ?? (class {} as typeof HTMLElement),
);

/**
 * The base of controls that are custom elements. Each bindable property is also a kebab-case attribute, and the
 * control inherits its context from the elements around it. Overrides of its callbacks must call `super`.
 */
export class ContentView extends BindableElement {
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
    return [...attributesOf(this).keys()];
  }

  readonly #part: Part = new Part(this);
  readonly #earlyValues: EarlyValues | undefined;
  /** The attributes that an upgrade is about to report, and whose properties were set after they were parsed. */
  readonly #overridden: Set<string> | undefined;
  readonly #reflection: Reflection | undefined;
  #isWatchingContext: boolean = false;

  constructor() {
    super();
    if (!globalThis.HTMLElement) return;
    const type = new.target;
    const { template, styles, formProperty } = type;
    if (formProperty !== undefined) addFieldMembers(type.prototype, (control) => partOf(control as Node).form);
    this.#earlyValues = takeEarlyValues(this);
    this.#overridden =
      this.#earlyValues && new Set(this.#earlyValues.names.map(kebabCase).filter((name) => this.hasAttribute(name)));

    const options: ShadowRootInit = {
      mode: 'open',
      delegatesFocus: formProperty !== undefined,
      ...type.shadowRootOptions,
    };
    const part = this.#part;
    if (template !== undefined || styles !== undefined) stamp(type, this, part, options);
    if (formProperty !== undefined) part.form = new FormPart(this, type, formProperty, part.root);
    this.#reflection = reflectionOf(this, type);
  }

  connectedCallback(): void {
    this.#earlyValues?.apply();
    sync(this);
    this.#part.form?.start();
    this.#reflection?.start();
    if (!this.#isWatchingContext) this.#watchContext();
  }

  disconnectedCallback(): void {
    // An element that is being moved is in its new place already, and is about to be connected there.
    if (this.isConnected) return;
    sync(this);
    endEdit(this);
  }

  attributeChangedCallback(name: string, _oldValue: string | null, value: string | null): void {
    if (this.#reflection?.writing === name || this.#overridden?.delete(name)) return;
    applyAttribute(this, name, value);
    this.#reflection?.write(name);
  }

  adoptedCallback(): void {
    const { root } = this.#part;
    if (root) adoptStyles(this.constructor, root);
  }

  formResetCallback(): void {
    this.#part.form?.reset();
  }

  formStateRestoreCallback(state: string | File | FormData | null, _reason?: string): void {
    this.#part.form?.restore(state);
  }

  formDisabledCallback(isDisabled: boolean): void {
    this.#part.form?.setDisabled(isDisabled);
  }

  /** @internal */
  [ON_SOURCE_WRITE](property: BindableProperty, write: SourceWrite): Audience {
    return onSourceWrite(this, property, write);
  }

  /** @internal */
  get [CONTROL](): Part {
    return this.#part;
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
