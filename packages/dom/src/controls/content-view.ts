import { Bindable, type BindableMixin } from '@bindable-props/runtime';
import { kebabCase } from '../names.js';
import { hasOwnContext, templateRoots } from '../tree/regions.js';
import { sync } from '../tree/sync.js';
import { applyAttribute, attributesOf } from './attributes.js';
import { takeEarlyValues, type EarlyValues } from './early-values.js';
import { stamp, type ControlStyles, type ControlTemplate } from './template.js';

// Without a DOM, as on a server, a module that declares controls can still be loaded.
const BindableElement: typeof HTMLElement & BindableMixin = /* @__PURE__ */ Bindable(
  globalThis.HTMLElement ?? (class {} as typeof HTMLElement),
);

/**
 * The base of controls that are custom elements. Each bindable property is also a kebab-case attribute, and the
 * control inherits its context from the elements around it. Overrides of the three callbacks must call `super`.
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

  static get observedAttributes(): string[] {
    return [...attributesOf(this).keys()];
  }

  readonly #earlyValues: EarlyValues | undefined;
  /** The attributes that an upgrade is about to report, and whose properties were set after they were parsed. */
  readonly #overridden: Set<string> | undefined;
  #isWatchingContext: boolean = false;

  constructor() {
    super();
    if (!globalThis.HTMLElement) return;
    this.#earlyValues = takeEarlyValues(this);
    this.#overridden =
      this.#earlyValues && new Set(this.#earlyValues.names.map(kebabCase).filter((name) => this.hasAttribute(name)));

    const type = new.target;
    if (type.template === undefined && type.styles === undefined) return;
    const root = this.attachShadow({ mode: 'open', ...type.shadowRootOptions });
    templateRoots.set(this, root);
    stamp(type, root);
  }

  connectedCallback(): void {
    this.#earlyValues?.apply();
    sync(this);
    if (!this.#isWatchingContext) this.#watchContext();
  }

  disconnectedCallback(): void {
    // An element that is being moved is in its new place already, and is about to be connected there.
    if (!this.isConnected) sync(this);
  }

  attributeChangedCallback(name: string, _oldValue: string | null, value: string | null): void {
    if (!this.#overridden?.delete(name)) applyAttribute(this, name, value);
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
