// The state of one `ContentView`, and the steps by which it comes alive.
import type { BindingGroup } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { report } from '../core/errors.js';
import { hotClient } from '../core/hot-client.js';
import { native, rootOf } from '../core/native.js';
import { startAfresh } from '../forms/edited.js';
import { Field } from '../forms/field.js';
import type { Directive } from '../markup/directive.js';
import { attachmentsOf, boundAs, type Attachment, type Region } from '../targets/attachments.js';
import { controlAround, controlOf, isRenewed, type ControlPart } from '../targets/control-part.js';
import type { Target } from '../targets/target.js';
import { bindReading } from '../tree/bind-reading.js';
import { descend, enter, hasOwnContext, isDefined, scopes, within } from '../tree/regions.js';
import { contextOf, sync } from '../tree/sync.js';
import { applyAttachedIn, watchAttachedIn } from './attached-attributes.js';
import type { Control, ControlClass } from './control-class.js';
import { readingsFor } from './copied-attributes.js';
import { FormPart } from './form-part.js';
import { createInternals } from './internals.js';
import type { ItemHost } from './item-host.js';
import { ItemSlot } from './item-slot.js';
import { takenNameError } from './named-elements.js';
import { drawNested } from './nesting.js';
import { runCommandOf } from './own-edits.js';
import { noteHost } from './renewal.js';
import { Shadow } from './shadow.js';

/** The bindings that the markup around a control has given it, without those of its `x:Host`. */
export function outerAttachmentsOf(element: Element): Attachment[] {
  return attachmentsOf(element).filter(({ region }) => region?.templateHost !== element);
}

export class Part implements ControlPart {
  readonly #element: Control;
  readonly #class: ControlClass;
  readonly shadow: Shadow;
  formPart: FormPart | undefined;
  slots: ItemHost | undefined;
  onBound?: () => void;
  #internals: ElementInternals | undefined;
  #isStarted: boolean = false;
  /** Whether a template has just bound it, and is about to insert it. */
  #isPlaced: boolean = false;

  constructor(element: Control, controlClass: ControlClass) {
    this.#element = element;
    this.#class = controlClass;
    this.shadow = new Shadow(element, controlClass);
  }

  /** The rest of the construction, for when the element has its part. */
  build(): void {
    const { hasShadow, formProperty } = this.#class;
    if (hasShadow) this.shadow.stamp();
    if (formProperty) this.formPart = new FormPart(this.#element, formProperty, this.internals, this.shadow);
  }

  get root(): ShadowRoot | undefined {
    return this.shadow.root;
  }

  get internals(): ElementInternals {
    return (this.#internals ??= createInternals(this.#element));
  }

  get ItemSlot(): typeof ItemSlot {
    return ItemSlot;
  }

  get isRenewed(): boolean {
    return outerAttachmentsOf(this.#element).some(({ region }) => isRenewed(region));
  }

  drawNested(template: Target, value: unknown, draw: () => void): void {
    drawNested(template, value, draw);
  }

  runCommand(execute: () => unknown): unknown {
    return runCommandOf(this.#element, execute);
  }

  startAfresh(): void {
    // A field without a binding is the control's own affair.
    const isConcerned = (element: Element): boolean => !!(controlOf(element) ?? boundAs(element, Field).length);
    if (this.root) startAfresh(this.root, [...this.root.querySelectorAll('*')].filter(isConcerned));
  }

  startTemplate(region: Region, isSurveyed: boolean): void {
    const element = this.#element;
    const isFirst = !this.#isStarted;
    if (isFirst) {
      this.#isStarted = true;
      const { type, template } = this.#class;
      // A field comes into being after the template was read, and hides the element of its name.
      for (const name of template.names)
        if (Object.hasOwn(element, name)) report(element, name, takenNameError(type, name));
      const removeDefaults = template.host?.apply(element);
      if (DEV) noteHost(element, template.host, removeDefaults);
    }
    // A survey that is under way would not know of the new elements, so a replacement then waits for the connection.
    if (isFirst && !isSurveyed) this.shadow.followReplacement();
    this.shadow.bind(region, isSurveyed);
  }

  bindInCopy(place: object, around: Region, group: BindingGroup): void {
    const element = this.#element;
    const isAsMade = isDefined(element) && !scopes.has(element) && !hasOwnContext(element);
    const readings = isAsMade && readingsFor(element, place);
    if (!readings) return sync(element);
    contextOf(element, around)!.inherit(around.parent);
    const own = within(around, element);
    for (const reading of readings) {
      // A hook may have had the element bound meanwhile.
      if (attachmentsOf(element).some(({ attribute, region }) => region && attribute.name === reading.result.name))
        continue;
      bindReading(element, reading, own, group, element);
      // Each control has its own.
      (reading.result as Directive).original = undefined;
    }
    if (readings.length) this.onBound?.();
    if (this.root) this.startTemplate(enter(this.root, descend(element, own, element)), false);
    else if (element.shadowRoot) sync(element.shadowRoot);
    for (let child = element.firstElementChild; child; child = native(child).nextElementSibling) sync(child);
    this.#isPlaced = !element.isConnected;
  }

  onConnected(): void {
    const element = this.#element;
    if (DEV) hotClient()?.onConnected(element);
    if (this.#class.hasAttachedProperties) {
      const root = rootOf(element);
      if (!controlAround(root)) watchAttachedIn(root);
      applyAttachedIn(element);
    }
    if (!this.#isPlaced) sync(element);
    this.#isPlaced = false;
    this.shadow.followReplacement();
    this.shadow.observe();
    this.formPart?.onConnected();
  }

  onDisconnected(): void {
    const element = this.#element;
    // A row ends its bindings before it goes, and then only an own context or a child can still have any.
    const isIdle =
      !element.bindingParent && !element.firstElementChild && !outerAttachmentsOf(element).some(({ region }) => region);
    if (!isIdle) sync(element);
    this.formPart?.onDisconnected();
  }
}

export function partOf(control: Node): Part {
  return controlOf(control) as Part;
}
